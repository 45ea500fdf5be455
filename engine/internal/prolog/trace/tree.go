package trace

import (
	"cmp"

	"fourport/engine/internal/sorting"
)

// A TreeFocus says what a Tree is to show.
type TreeFocus struct {
	Step int `json:"step"`
	// Rows is how many levels there is room to read. A small tree that has no more keeps its chains.
	Rows int `json:"rows"`
	// Folds and Chains are those that the user has opened, oldest first.
	Folds  []Opening   `json:"folds,omitempty"`
	Chains []OpenChain `json:"chains,omitempty"`
}

// A Tree is the shape of the search tree of the reduction model as it stands at a step, with the machine's stacks.
type Tree struct {
	// Nodes come parents first, and siblings from left to right. The first is the root.
	Nodes []Node `json:"nodes"`
	// Current is the ID of the node that the step is at.
	Current int `json:"current"`
	Stacks
}

// A Node is a list of goals still to prove, a success, a branch that has not been taken, or a fold. Its text is a Label.
type Node struct {
	// ID is the same at every step. The root's Parent is -1.
	ID     int `json:"id"`
	Parent int `json:"parent"`
	// Kind is "goals" if the search has gone on from the node or is about to. A leaf that is done with is "failed" if
	// its first goal had no solution, "raised", or "solved" if it had one, inside \+ or findall/3. A negation that has
	// failed is "failed" too, though what was proved inside it hangs below. A "success" is an answer, "open" a choice
	// still to be tried, and "pruned" one that a cut has removed. A "fold" stands for some siblings and what is below them.
	Kind string `json:"kind" ts:"'goals' | 'failed' | 'raised' | 'solved' | 'success' | 'open' | 'pruned' | 'fold'"`
	// Step is where the node is reached, or 0.
	Step int `json:"step"`
	// Chain counts the nodes without a choice that the edge from the parent holds, and Via is the ID of the first.
	Chain int `json:"chain,omitempty"`
	Via   int `json:"via,omitempty"`
	// Holds counts the nodes in a fold, and Solutions the successes among them. Branches that were not taken are not
	// counted there. Where one node has many of those, the last stands for the rest, and Holds says for how many.
	Holds     int `json:"holds,omitempty"`
	Solutions int `json:"solutions,omitempty"`
	// Opening is what opens a fold.
	Opening *Opening `json:"opening,omitempty"`
}

// An Opening names a fold, by the times of its first and last nodes.
type Opening struct {
	From int `json:"from"`
	To   int `json:"to"`
}

// An OpenChain names a chain, by the Via and the Chain of the node at its end.
type OpenChain struct {
	Via   int `json:"via"`
	Chain int `json:"chain"`
}

// A node's ID is the index of its box, answer, inner solution or choice point, or the time at which
// a fold starts, times nodeKinds, plus one of these.
const (
	goalsNode = iota
	successNode
	innerNode
	stubNode
	foldNode
	nodeKinds
)

func nodeID(index int32, kind int) int { return int(index)*nodeKinds + kind }

// maxStubs is how many open branches one node shows, and how many pruned ones.
const maxStubs = 3

type treeView struct {
	Log
	time  int32
	whole span // all below the query
	// current is the ID of the step's node, and above the box of that node's parent.
	current int
	above   int32
	// reached is the time of the current node, or of its parent if the node is not in the record yet.
	reached int32

	folding
	nodes []timedNode
}

type timedNode struct {
	Node
	order int // later than its parent's and its left siblings'
}

// Tree returns the tree at a step.
func (l Log) Tree(f TreeFocus) Tree {
	step := min(f.Step, l.Len())
	if step < 1 {
		return Tree{}
	}
	l.indexTree()
	v := l.treeAt(step)
	v.unfold(f)
	sorting.Stable(v.nodes, func(a, b timedNode) int { return cmp.Compare(a.order, b.order) })
	tree := Tree{Nodes: make([]Node, len(v.nodes)), Current: v.current, Stacks: l.stacks(v.time)}
	for i, n := range v.nodes {
		tree.Nodes[i] = n.Node
	}
	return tree
}

func (l Log) treeAt(step int) *treeView {
	v := &treeView{Log: l, time: l.time(step)}
	// An answer belongs to the step before it. An inner solution is not known for one until the step after.
	end := place{l.siblings.countBy(v.time), l.answersBy(l.time(step+1) - 1), l.innerBy(v.time - 1)}
	v.whole = span{parent: queryBox, from: place{box: queryBox + 1}, to: end}
	switch e, next := l.event(step), l.answersBy(v.time); {
	case next < end.answer:
		v.current = nodeID(next, successNode)
		v.above = l.answers.at(next).node
		v.reached = l.answers.at(next).time
	case e.kind == exitPort:
		// What is left to prove becomes the next box's node.
		v.current = nodeID(end.box, goalsNode)
		v.above = e.node()
		v.reached = l.called(v.above)
	default:
		v.current = nodeID(e.box, goalsNode)
		v.above = l.boxes.at(e.box).node
		v.reached = l.called(e.box)
	}
	return v
}

// isAwaitedAt reports whether the current node is one that is not in the record yet, and hangs from a box.
func (v *treeView) isAwaitedAt(b int32) bool {
	return b == v.above && v.current == nodeID(v.whole.to.box, goalsNode)
}

// add adds the first node of a span that has no other siblings, with the branches that were not taken from it.
func (v *treeView) add(n Node, s span) {
	id, t := v.first(s)
	n.ID = id
	n.Step = v.stepAt(t)
	switch id % nodeKinds {
	case successNode:
		n.Kind = "success"
	case innerNode:
		n.Kind = "solved"
	default:
		n.Kind = v.kindOf(s.from.box, s.nodes() == 1)
		v.addUnreached(s.from.box)
	}
	v.nodes = append(v.nodes, timedNode{n, int(t)})
}

func (v *treeView) kindOf(b int32, isLeaf bool) string {
	if !isLeaf && !v.isNegation(b) || v.isAwaitedAt(b) {
		return "goals"
	}
	switch e := v.events.at(v.portAt(b, v.time)); {
	case e.kind == failPort && e.solutions == 0:
		return "failed"
	case !isLeaf:
		return "goals"
	case e.kind == exceptionPort:
		return "raised"
	case e.solutions > 0:
		return "solved"
	}
	return "goals"
}

func (v *treeView) isNegation(b int32) bool {
	mayBe := v.boxes.at(b).listing == none && v.treeIndex.branches.at(b).lastChoice != none
	return mayBe && isNegation(v.indicator(b))
}

// addUnreached adds the children of a box that are not in the record.
func (v *treeView) addUnreached(b int32) {
	parent := nodeID(b, goalsNode)
	if v.isAwaitedAt(b) {
		v.nodes = append(v.nodes, timedNode{Node{ID: v.current, Parent: parent, Kind: "goals", Step: v.stepAt(v.time)}, int(v.time)})
	}
	for _, n := range v.stubs(b) {
		v.nodes = append(v.nodes, timedNode{n, never - n.ID/nodeKinds})
	}
}

// stubs returns a branch for each choice point of a node that is left, and each that was cut.
func (v *treeView) stubs(b int32) []Node {
	var open, pruned []Node
	add := func(list []Node, c int32, kind string) []Node {
		if len(list) < maxStubs {
			return append(list, Node{ID: nodeID(c, stubNode), Parent: nodeID(b, goalsNode), Kind: kind})
		}
		last := &list[maxStubs-1]
		last.Holds = max(last.Holds, 1) + 1
		return list
	}
	live, closedOwner := v.events.at(v.time).choice, int32(none)
	for c := v.treeIndex.branches.at(b).lastChoice; c != none; c = *v.treeIndex.earlierChoice.at(c) {
		ch, made := v.choices.at(c), v.choiceStack.at(c).time
		live = v.choiceStack.latest(live, made)
		for live > c {
			live = v.choiceStack.at(live).prev
		}
		isCut := made <= v.time && ch.cutAt <= v.time
		// However many choice points a closed box keeps, all that shows is that it has more solutions.
		if live != c && !isCut || ch.owner == closedOwner || v.isControl(c, v.time) {
			continue
		}
		if ch.owner != queryBox && v.boxes.at(ch.owner).listing == none {
			closedOwner = ch.owner
		}
		if isCut {
			pruned = add(pruned, c, "pruned")
		} else {
			open = add(open, c, "open")
		}
	}
	return append(open, pruned...)
}
