package trace

import (
	"slices"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/machine"
)

// A Claim is something that the program has said about a goal, and that may be false: either that one solution of it
// is true, or that it has no solutions but those that it gave. A claim of the query's box is about the whole query.
type Claim struct {
	box int32
	// exit is the time of the solution, or none for a claim about all of them.
	exit int32
	// at is the time whose bindings the solution is read with: the end of the proof that it is a part of.
	at int32
}

// Box returns the number of the box that a claim is about.
func (c Claim) Box() int { return int(c.box) }

// IsSolution reports whether the claim is about one solution.
func (c Claim) IsSolution() bool { return c.exit != none }

// IsQuery reports whether the claim is about the whole query.
func (c Claim) IsQuery() bool { return c.box == queryBox }

// A Ground is a claim that another rests on. If all the grounds of a false claim hold, its own clauses are at fault.
type Ground struct {
	Claim
	// Direct says that it is a part of the same proof, or of the same search. Those make a tree no larger than the record.
	Direct bool
}

// SearchClaim is the claim that the query has no other answers.
func SearchClaim() Claim { return Claim{queryBox, none, none} }

// AnswerClaim returns the claim that an answer is true, if the record has it. Answers count from 1.
func (l Log) AnswerClaim(n int) (Claim, bool) {
	if n < 1 || n > int(l.answers.len) {
		return Claim{}, false
	}
	t := l.answers.at(int32(n - 1)).time
	return Claim{queryBox, t, t}, true
}

// SoleGoal returns, for a query that is one call of the program's, the same claim about that call. Otherwise it
// returns the claim as it is.
func (l Log) SoleGoal(c Claim) Claim {
	const first = queryBox + 1
	if !c.IsQuery() || l.boxes.len <= first || !l.isOwn(first) {
		return c
	}
	if a := l.boxes.at(first).activation; a == none || len(l.shape(l.activations.at(a).clause).body.Sites) != 1 {
		return c
	}
	if !c.IsSolution() {
		return Claim{first, none, none}
	}
	if sole, found := l.solutionClaim(first, l.portAt(first, c.exit), c.at); found {
		return sole
	}
	return c
}

// isOwn reports whether a box runs a predicate of the program's.
func (r *Recorder) isOwn(id int32) bool { return r.boxes.at(id).listing != none || r.readsTable(id) }

// readsTable reports whether a box is the closed one of a tabled goal.
func (r *Recorder) readsTable(id int32) bool {
	return r.boxes.at(id).listing == none && r.boxes.at(id).table != 0
}

// Exhausted reports whether the record has every solution of a claim's goal, which a cut or a bound may have prevented.
func (l Log) Exhausted(c Claim) bool {
	if b := l.boxes.at(c.box); l.readsTable(c.box) && (b.table != machine.TableFilled || b.parent != queryBox) {
		return false
	}
	last := l.events.at(l.portAt(c.box, never))
	return last.kind == failPort || last.kind == exitPort && !last.nondet
}

// exitsOf returns the times of a box's solutions, in order.
func (r *Recorder) exitsOf(id int32) (exits []int32) {
	for port := r.portAt(id, never); port != none; port = r.portBefore(port) {
		if r.events.at(port).kind == exitPort {
			exits = append(exits, port)
		}
	}
	slices.Reverse(exits)
	return exits
}

// solutionClaim returns the claim that a box makes at an Exit. An answer from a table is traced to where a clause first
// proved it, which fails if the table merged it from several.
func (l Log) solutionClaim(id, exit, at int32) (Claim, bool) {
	if !l.readsTable(id) {
		return Claim{id, exit, at}, true
	}
	if l.tabledProofs == nil || l.tabledUntil != l.now() {
		l.tabledProofs = map[string]Claim{}
		l.tabledUntil = l.now()
		for t := l.now() - 1; t >= 0; t-- {
			e := l.events.at(t)
			if e.kind == exitPort && l.boxes.at(e.box).listing != none && l.readsTable(l.boxes.at(e.box).parent) {
				l.tabledProofs[l.statement(e.box, t).Exact] = Claim{e.box, t, t}
			}
		}
	}
	c, found := l.tabledProofs[l.statement(id, exit).Exact]
	return c, found
}

// provers returns the boxes directly inside one that make up the proof of its solution at a time, last first.
func (r *Recorder) provers(id, exit int32) (boxes []int32) {
	node := r.events.at(exit).node()
	if id == queryBox {
		node = r.answers.at(r.answerIndex(exit)).node
	}
	for node > id {
		// The child that was open when the node was called is the node, or holds it.
		t := r.called(node)
		child := r.childAt(id, t)
		for child != none && !r.isOpenAt(child, t) {
			child = r.boxes.at(child).prevLive
		}
		if child == none {
			break
		}
		boxes = append(boxes, child)
		node = r.boxes.at(child).node
	}
	return boxes
}

// answerIndex returns the index of the answer that has a time.
func (r *Recorder) answerIndex(t int32) (i int32) {
	for r.answers.at(i).time != t {
		i++
	}
	return i
}

func (r *Recorder) isOpenAt(id, t int32) bool {
	k := r.events.at(r.portAt(id, t)).kind
	return k == callPort || k == redoPort
}

// isGuard reports whether a box's failure can lead to a solution: it is in a condition, or before a cut.
func (r *Recorder) isGuard(id int32) bool {
	b := r.boxes.at(id)
	if b.site == none {
		return true
	}
	site := int(b.site)
	isInCondition := func(alt compile.Alternative) bool {
		return len(alt.Condition) > 0 && alt.Condition[0].Site <= site && site <= alt.Condition[len(alt.Condition)-1].LastSite
	}
	return slices.ContainsFunc(r.shape(r.activations.at(b.activation).clause).body.Sites, func(g compile.Goal) bool {
		return g.Kind == compile.CutGoal && g.Site > site || slices.ContainsFunc(g.Alternatives, isInCondition)
	})
}

// A groundPart is a box on the way to the grounds of a claim, with what matters about it.
type groundPart struct {
	box int32
	// exit is the time of the solution that the claim uses, or none if it is the box's search that matters.
	exit int32
	// tested says that something takes note of which solutions the box has, as a cut, \+ or findall/3 does.
	tested bool
}

// Grounds returns the claims about the program's own predicates that a claim rests on, in the order of their calls. It
// looks through built-ins.
func (l Log) Grounds(c Claim) (grounds []Ground) {
	todo := l.pushParts(nil, groundPart{box: c.box, exit: c.exit})
	if l.readsTable(c.box) {
		todo = nil
		for round := l.boxes.at(c.box).lastChild; round != none; round = l.siblings.at(round).prev {
			todo = l.pushParts(todo, groundPart{box: round, exit: none})
		}
	}
	for len(todo) > 0 {
		p := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if l.isOwn(p.box) {
			grounds = l.appendGrounds(grounds, c, p)
		} else {
			todo = l.pushParts(todo, p)
		}
	}
	return grounds
}

// pushParts adds the boxes inside a part that matter to it, last first.
func (l Log) pushParts(todo []groundPart, p groundPart) []groundPart {
	isBuiltin := p.box != queryBox && !l.isOwn(p.box)
	until := int32(never)
	var provers []int32
	if p.exit != none {
		until = p.exit
		provers = l.provers(p.box, p.exit)
	}
	for id := l.childAt(p.box, until); id != none; id = l.siblings.at(id).prev {
		tested := p.tested || l.boxes.at(id).cut
		switch {
		case len(provers) > 0 && provers[0] == id:
			provers = provers[1:]
			todo = append(todo, groundPart{id, l.portAt(id, until), tested})
		case isBuiltin:
			todo = append(todo, groundPart{id, none, true})
		case p.exit == none || l.isGuard(id):
			todo = append(todo, groundPart{id, none, tested})
		}
	}
	return todo
}

func (l Log) appendGrounds(grounds []Ground, of Claim, p groundPart) []Ground {
	addSolution := func(exit, at int32, direct bool) {
		if c, found := l.solutionClaim(p.box, exit, at); found {
			grounds = append(grounds, Ground{c, direct && c.box == p.box})
		}
	}
	if p.exit != none {
		addSolution(p.exit, of.at, true)
	} else if p.tested {
		for _, exit := range l.exitsOf(p.box) {
			addSolution(exit, exit, false)
		}
	}
	// Before a cut, a missing solution may be why the one that was kept came first.
	if p.exit == none || p.tested {
		grounds = append(grounds, Ground{Claim{p.box, none, none}, !of.IsSolution()})
	}
	return grounds
}
