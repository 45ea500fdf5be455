package trace

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// A NearClause is the clause that came nearest to proving a goal.
type NearClause struct {
	Head string
	// Place is the clause's, and Part that of the subterm or goal where it went wrong. An asserted clause has neither.
	Place, Part *source.Place
	// Failed is the built-in that failed in its body, or "".
	Failed string
	// Sentence says why that failed, or else why the clause did.
	Sentence string
	// Cut says that a cut in it removed later clauses.
	Cut bool
	// Misspelt has two close names, from the goal and from the head, that are all that keeps them apart.
	Misspelt []string
	// Swapped has the numbers of two arguments of the goal that would match this fact the other way round.
	Swapped []int
	// Words says that Failed is the words of a grammar rule, as they are written.
	Words bool

	test int32 // the box of Failed
}

// A slipKind is a likely reason for a mismatch. A later kind is the stronger evidence.
type slipKind uint8

const (
	noSlip slipKind = iota
	swappedArguments
	misspeltName
	unevaluatedSum
)

// A headMatch is how far a goal and a head agree.
type headMatch struct {
	clause  *machine.Clause
	clashes int
	// agreed counts the subterms that matched before the first clash, and constants those of them that have no arguments.
	agreed, constants int
	// path has the indexes of the arguments that lead through the head to that clash, and left and right are its functors.
	path        []int
	left, right term.Cell
	slip        slipKind
	swapped     []int
}

// distance counts the clashes, and one more for a rule that is for another kind of first argument, as [H|T] is to [].
func (m headMatch) distance() int {
	if m.clause.IsRule && slices.Equal(m.path, []int{0}) {
		return m.clashes + 1
	}
	return m.clashes
}

func (m headMatch) isNearerThan(other headMatch) bool {
	switch {
	case other.clause == nil:
		return true
	case m.slip != other.slip:
		return m.slip > other.slip
	case m.distance() != other.distance():
		return m.distance() < other.distance()
	}
	return m.agreed > other.agreed
}

// Limits on the search for the nearest head.
const (
	maxHeadsCompared = 10_000
	maxPairsCompared = 500
	maxSwappedArity  = 6
)

func (l Log) nearestClause(at lead, poll func()) *NearClause {
	m, latest := l.nearestHead(at.box, poll), l.activationAt(at.box, never)
	// As with fact(0, 2), a base case that is meant for the goal tells more than the guard of another clause.
	isMeant := m.clashes == 1 && m.constants > 0 && at.testAfter == 0
	if m.clause == nil && latest == none {
		m.clause = l.clausesOf(at.box)[0] // the heads differ too deep to compare, or break a constraint
	}
	if m.slip != noSlip || isMeant || latest == none {
		return l.describeMatch(at.box, m)
	}
	near, act := &NearClause{}, latest
	if at.test != none {
		near = l.describeTest(l.tellingTest(at, poll))
		act = l.boxes.at(near.test).activation
	} else {
		near.Sentence = l.bodyReason(at.box, attempt{activation: act, until: never}, false).Sentence
	}
	clause := l.activations.at(act).clause
	near.Head, near.Place = l.shape(clause).headText(), clausePlace(clause)
	near.Cut = l.cutBy(act, l.now()) && l.clauseIndex(act)+1 < len(l.clausesOf(at.box))
	return near
}

func (l Log) describeMatch(id int32, m headMatch) *NearClause {
	s := l.snapshot(l.called(id))
	goal, head := s.take(l.boxes.at(id).goal, 0, whyCells), s.head(m.clause, id)
	s.dropSubscripts()
	near := &NearClause{
		Head: l.shape(m.clause).headText(), Place: clausePlace(m.clause), Part: l.partOfHead(m.clause, m.path),
		Sentence: s.mismatch(goal, head, true).Sentence, Swapped: m.swapped,
	}
	if m.slip == misspeltName {
		near.Misspelt = s.namesOf(m)
	}
	if s.isAboutLength(head, m) {
		// The tails that clash are not to be seen in the text, so the lists are given whole.
		arg := m.path[0]
		near.Sentence = source.Say("In argument {}, {} does not match {}: the lists differ in length.",
			arg+1, s.short(s.Arg(goal, arg)), s.short(s.Arg(head, arg)))
		near.Part = l.partOfHead(m.clause, m.path[:1])
	}
	return near
}

func (s *snapshot) namesOf(m headMatch) []string {
	return []string{syntax.Quote(s.Atoms.Text(m.left.Name())), syntax.Quote(s.Atoms.Text(m.right.Name()))}
}

// isAboutLength reports whether a match's first clash is that a list which is an argument of the head, or the goal's
// list for it, ends after some elements while the other goes on.
func (s *snapshot) isAboutLength(head term.Cell, m headMatch) bool {
	isEnd := func(a, b term.Cell) bool { return a == term.ListFunctor && b == s.FunctorOf(term.NilCell) }
	if len(m.path) < 2 || !isEnd(m.left, m.right) && !isEnd(m.right, m.left) {
		return false
	}
	const tail = 1
	list := s.Arg(head, m.path[0])
	for _, step := range m.path[1:] {
		if step != tail || list.Tag() != term.List {
			return false
		}
		list = s.Arg(list, tail)
	}
	return !list.IsVar()
}

// nearestHead compares a box's goal with the heads that were tried and did not match. It may find no clause.
func (l Log) nearestHead(id int32, poll func()) (best headMatch) {
	clauses, latest := l.clausesOf(id), l.activationAt(id, never)
	if l.cutBy(latest, l.now()) {
		clauses = clauses[:l.clauseIndex(latest)]
	}
	s := l.snapshot(l.called(id))
	goal := s.take(l.boxes.at(id).goal, valueDepth, briefCells)
	s.openElisions(goal)
	top := s.Top
	for _, c := range clauses[:min(len(clauses), maxHeadsCompared)] {
		poll()
		s.Top = top
		head := s.Paste(c.Record)
		if c.IsRule {
			head = s.Arg(head, 0)
		}
		m := s.compareArguments(s.Args(goal), s.Args(head))
		if m.clashes == 0 {
			continue
		}
		m.clause = c
		if m.clashes == 1 && s.areSlips(m.left, m.right) {
			m.slip = misspeltName
		} else if m.clashes == 1 && m.right == 0 && isArithmetic(m.left) {
			m.slip = unevaluatedSum
		} else if !c.IsRule && latest == none && best.slip == noSlip {
			m.swapped = s.swapThatMatches(goal, head)
			if m.swapped != nil {
				m.slip = swappedArguments
			}
		}
		if m.isNearerThan(best) {
			best = m
		}
	}
	return best
}

// compareArguments unifies the arguments of a goal and a head in a table of its own, and goes on past each clash.
func (s *snapshot) compareArguments(goal, head []term.Cell) (m headMatch) {
	type pair struct {
		left, right term.Cell
		path        []int
		inHead      bool // right is written in the head, and is not the value of a variable there
	}
	bound := map[term.Cell]term.Cell{}
	resolve := func(t term.Cell) term.Cell {
		t = s.Deref(t)
		for value, ok := bound[t]; ok; value, ok = bound[t] {
			t = value
		}
		return t
	}
	var todo []pair
	for i := len(goal) - 1; i >= 0; i-- {
		todo = append(todo, pair{goal[i], head[i], []int{i}, true})
	}
	for compared := 0; len(todo) > 0 && compared < maxPairsCompared; compared++ {
		p := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		a, b := resolve(p.left), resolve(p.right)
		agrees := a.IsVar() || b.IsVar() || s.Key(a) == s.Key(b)
		if m.clashes == 0 && agrees {
			m.agreed++
			if !a.IsVar() && !b.IsVar() && !a.IsCompound() {
				m.constants++
			}
		}
		switch {
		case a == b:
		case b.IsVar():
			bound[b] = a
		case a.IsVar():
			bound[a] = b
		case !agrees:
			if m.clashes == 0 {
				m.path, m.left, m.right = p.path, s.FunctorOf(a), s.FunctorOf(b)
			}
			m.clashes++
		default:
			for i := len(s.Args(a)) - 1; i >= 0; i-- {
				next := pair{s.Args(a)[i], s.Args(b)[i], p.path, p.inHead && b == s.Deref(p.right)}
				if next.inHead {
					next.path = append(slices.Clip(p.path), i)
				}
				todo = append(todo, next)
			}
		}
	}
	return m
}

func isArithmetic(functor term.Cell) bool {
	return functor.Arity() == 2 && term.Plus <= functor.Name() && functor.Name() <= term.Mod
}

// areSlips reports whether two functors could be one that is misspelt. Names such as room1 and room2 are close on purpose.
func (s *snapshot) areSlips(a, b term.Cell) bool {
	if a == 0 || b == 0 || a.Arity() != b.Arity() {
		return false
	}
	const digits = "0123456789"
	x, y := s.Atoms.Text(a.Name()), s.Atoms.Text(b.Name())
	return source.Close(strings.TrimRight(x, digits), strings.TrimRight(y, digits))
}

// swapThatMatches returns the numbers of two arguments of a goal that match a head once they are exchanged, or nil.
// Both must have values, since a variable would match anything.
func (s *snapshot) swapThatMatches(goal, head term.Cell) []int {
	args := slices.Clone(s.Args(goal))
	for j := 1; j < len(args) && len(args) <= maxSwappedArity; j++ {
		for i := range j {
			if s.Arg(goal, i).IsVar() || s.Arg(goal, j).IsVar() || s.Arg(head, i).IsVar() || s.Arg(head, j).IsVar() {
				continue
			}
			args[i], args[j] = args[j], args[i]
			if s.compareArguments(args, s.Args(head)).clashes == 0 {
				return []int{i + 1, j + 1}
			}
			args[i], args[j] = args[j], args[i]
		}
	}
	return nil
}

// partOfHead returns the place of the subterm that a path leads to, or of the smallest round it that the text shows.
// A clause does not keep the places of its subterms, so the head is read again.
func (l Log) partOfHead(c *machine.Clause, path []int) *source.Place {
	o := c.Origin
	if o == nil {
		return nil
	}
	h, span := &term.Heap{Atoms: l.machine.Atoms}, o.Head
	reader := syntax.NewReader(o.File.Slice(o.Head), &syntax.Settings{Ops: l.ops})
	reader.OptionalStop = true
	if read, err := reader.Next(h); err == nil && h.FunctorOf(h.Deref(read.Term)).Name() == c.Pred.Functor.Name() {
		t := h.Deref(read.Term)
		for _, i := range path {
			if i >= len(h.Args(t)) {
				break
			}
			if part := read.SpanAt(term.ArgAddr(t, i)); part != read.Span {
				span = source.Span{Start: o.Head.Start + part.Start, End: o.Head.Start + part.End}
			}
			t = h.Arg(t, i)
		}
	}
	return new(o.File.Place(span))
}
