package trace

import (
	"math/bits"
	"sort"
)

// The search tree is not stored. Its nodes are the record's boxes, answers and inner solutions, and the search
// is depth first, so whatever hangs below a node, or below a run of siblings, is one stretch of each of those lists.

// treeIndex has what the record lacks for walking the tree downwards. It is extended when a tree is read.
type treeIndex struct {
	branches paged[branch] // by box
	// earlierChoice has, by choice point, the one before it at the same node, or none.
	earlierChoice paged[int32]
}

type branch struct {
	end        int32 // the first later box that is not below this one, or never
	lastChoice int32 // made at this node, or none
}

func (r *Recorder) indexTree() {
	x := &r.treeIndex
	for b := x.branches.len; b < r.boxes.len; b++ {
		for left := b - 1; left > r.boxes.at(b).node; left = r.boxes.at(left).node {
			x.branches.at(left).end = b
		}
		x.branches.add(branch{end: never, lastChoice: none})
	}
	for c := x.earlierChoice.len; c < r.choices.len; c++ {
		at := x.branches.at(r.choices.at(c).node)
		x.earlierChoice.add(at.lastChoice)
		at.lastChoice = c
	}
}

// A place is a moment of the search, as the index of the next box, answer and inner solution.
type place struct{ box, answer, inner int32 }

// A span is a run of siblings, with all that is below them.
type span struct {
	parent   int32
	from, to place
}

func (s span) solutions() int { return int(s.to.answer - s.from.answer) }

func (s span) nodes() int { return int(s.to.box-s.from.box+s.to.inner-s.from.inner) + s.solutions() }

// below returns the children of a span's only sibling, which is a box.
func (s span) below() span {
	s.parent = s.from.box
	s.from.box++
	return s
}

// placeAt returns the place of the first node that is reached at a time or later.
func (r *Recorder) placeAt(t int32) place {
	return place{r.siblings.countBy(t - 1), r.answersBy(t - 1), r.innerBy(t - 1)}
}

func (r *Recorder) innerBy(t int32) int32 {
	return int32(sort.Search(int(r.inner.len), func(i int) bool { return r.inner.at(int32(i)).time > t }))
}

// first returns the ID of a span's first node, and the time at which it is reached.
func (r *Recorder) first(s span) (id int, t int32) {
	t = never
	if s.from.box < s.to.box {
		id, t = nodeID(s.from.box, goalsNode), r.called(s.from.box)
	}
	if s.from.answer < s.to.answer && r.answers.at(s.from.answer).time < t {
		id, t = nodeID(s.from.answer, successNode), r.answers.at(s.from.answer).time
	}
	if s.from.inner < s.to.inner && r.inner.at(s.from.inner).time < t {
		id, t = nodeID(s.from.inner, innerNode), r.inner.at(s.from.inner).time
	}
	return id, t
}

// times returns when a span's first and last nodes are reached.
func (r *Recorder) times(s span) (first, last int32) {
	_, first = r.first(s)
	if s.from.box < s.to.box {
		last = r.called(s.to.box - 1)
	}
	if s.from.answer < s.to.answer {
		last = max(last, r.answers.at(s.to.answer-1).time)
	}
	if s.from.inner < s.to.inner {
		last = max(last, r.inner.at(s.to.inner-1).time)
	}
	return first, last
}

// nextSibling returns the first place, from one inside a span onwards, at which a sibling starts or the span ends.
func (r *Recorder) nextSibling(s span, at place) place {
	for at.box < s.to.box && r.boxes.at(at.box).node != s.parent {
		at.box = r.treeIndex.branches.at(at.box).end
	}
	return r.passLeaves(s, at, s.parent+1)
}

// passLeaves moves a place in a span past the answers and inner solutions that come before its box, as long as
// they hang from the node top or a later one.
func (r *Recorder) passLeaves(s span, at place, top int32) place {
	at.box = min(at.box, s.to.box)
	until := int32(never)
	if at.box < s.to.box {
		until = r.called(at.box)
	}
	pass := func(leaves *paged[answer], from, to int32) int32 {
		return from + int32(sort.Search(int(to-from), func(i int) bool {
			leaf := leaves.at(from + int32(i))
			return leaf.node < top || leaf.time > until
		}))
	}
	at.answer = pass(&r.answers, at.answer, s.to.answer)
	at.inner = pass(&r.inner, at.inner, s.to.inner)
	return at
}

// firstSibling returns the part of a span, which must not be empty, that is its first node and all below that.
func (r *Recorder) firstSibling(s span) span {
	id, _ := r.first(s)
	after := s.from
	switch id % nodeKinds {
	case successNode:
		after.answer++
	case innerNode:
		after.inner++
	default:
		after.box = r.treeIndex.branches.at(after.box).end
		after = r.passLeaves(s, after, s.from.box)
	}
	s.to = after
	return s
}

// halves parts a span of several siblings in two. It cuts near the roundest time, so that the cut stays as the span grows.
func (r *Recorder) halves(s span) (left, right span) {
	first, last := r.times(s)
	cut := s.to
	for cut == s.to {
		lowBits := bits.Len32(uint32(first^last)) - 1
		middle := last >> lowBits << lowBits
		cut = r.nextSibling(s, r.placeAt(middle))
		last = middle - 1
	}
	return span{s.parent, s.from, cut}, span{s.parent, cut, s.to}
}

// subtree returns a box of a span, with all that is below it.
func (r *Recorder) subtree(b int32, within span) span {
	return r.firstSibling(span{r.boxes.at(b).node, r.placeAt(r.called(b)), within.to})
}
