package clpr

import (
	"math"
	"slices"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/sorting"
)

// A Projection words what the constraints say of some of the program's variables, its targets. It changes no constraint.
type Projection struct {
	s         *solver
	targets   []*variable
	rank      map[*variable]int // of a target, from 1
	reached   []*variable       // all that are connected with a target
	isReached map[*variable]bool
	isListed  map[term.Cell]bool // of the constraints that wait
	nonlinear []term.Cell
	unnamed   map[*variable]term.Cell
}

// NewProjection returns a projection with no targets.
func NewProjection(m *machine.Machine) *Projection { return newProjection(begin(m)) }

func newProjection(s *solver) *Projection {
	return &Projection{
		s: s, rank: map[*variable]int{}, isReached: map[*variable]bool{},
		isListed: map[term.Cell]bool{}, unnamed: map[*variable]term.Cell{},
	}
}

// Reach makes a target of an unbound variable. It returns the disequations and non-linear constraints that
// are connected with it and have not been returned before, as they were written. Their variables should be targets too.
func (p *Projection) Reach(owner term.Cell) (waiting []term.Cell) {
	s := p.s
	node := s.nodeOf(owner)
	if node == 0 || p.rank[s.read(node)] != 0 {
		return nil
	}
	target := s.read(node)
	p.targets = append(p.targets, target)
	p.rank[target] = len(p.targets)
	next := len(p.reached)
	for p.include(target); next < len(p.reached); next++ {
		v := p.reached[next]
		if v.basic && s.row(v).isConstant() {
			continue
		}
		for _, part := range v.row.summands {
			p.include(part.v)
		}
		for _, u := range s.users(v) {
			p.include(u)
		}
		waiters, _ := s.Items(s.Arg(v.node, waitersArg))
		for _, w := range slices.Backward(waiters) {
			if goal := p.follow(w); goal != 0 {
				waiting = append(waiting, goal)
			}
		}
	}
	return waiting
}

func (p *Projection) include(v *variable) {
	if !p.isReached[v] {
		p.isReached[v] = true
		p.reached = append(p.reached, v)
	}
}

// follow includes a waiter's variables. It returns its constraint in braces, or 0 if that is done or has been listed.
func (p *Projection) follow(w term.Cell) term.Cell {
	s := p.s
	shown := s.Arg(w, shownArg)
	if shown == term.NilCell {
		return 0
	}
	for arg := leftArg; arg <= resultArg; arg++ {
		p.include(s.read(s.Arg(w, arg)))
	}
	if operation(s.Arg(w, operationArg).Int()) != nonzero {
		p.nonlinear = append(p.nonlinear, shown)
	}
	if p.isListed[shown] {
		return 0
	}
	p.isListed[shown] = true
	return s.NewTerm(term.Curly, shown)
}

// Linear returns the equations and inequalities that hold between the targets, each in braces. An equation gives
// a target in terms of earlier ones.
func (p *Projection) Linear() (goals []term.Cell) {
	s := p.s
	for _, v := range p.targets {
		if v.basic {
			p.makeParameter(v)
		}
	}
	for _, v := range p.targets {
		if v.basic {
			goals = append(goals, p.goal("=", p.name(v), p.sum(p.inOrder(v.row))))
		}
	}
	var system []inequality
	for _, v := range p.reached {
		for side := low; side <= high; side++ {
			if v.has(side) {
				b := v.bounds[side]
				system = append(system, inequality{s.expand(formOf(v).minus(b.at)).times(exact(side.outward())), b.strict})
			}
		}
	}
	system = eliminated(&s.Heap, system, func(v *variable) bool { return p.rank[v] == 0 })
	for i := range system {
		system[i].form = p.inOrder(system[i].form)
	}
	sorting.Stable(system, func(a, b inequality) int {
		if longer := len(a.summands) - len(b.summands); longer != 0 {
			return longer
		}
		return p.place(a.summands[0].v) - p.place(b.summands[0].v)
	})
	for _, q := range system {
		goals = append(goals, p.comparison(q))
	}
	return goals
}

// place orders the targets by rank, and before all other variables.
func (p *Projection) place(v *variable) int {
	if p.rank[v] == 0 {
		return math.MaxInt32
	}
	return p.rank[v]
}

// makeParameter pivots on a basic target, unless its row has only earlier targets.
func (p *Projection) makeParameter(v *variable) {
	summands, last := p.s.row(v).summands, p.place(v)
	for _, part := range summands {
		last = max(last, p.place(part.v))
	}
	if entering := pivotAmong(summands, func(s summand) bool { return p.place(s.v) == last }).v; entering != nil {
		p.s.pivot(v, entering, point{})
	}
}

// inOrder returns a form for writing, whose summands are in the order of the targets.
func (p *Projection) inOrder(f form) form {
	f.summands = slices.Clone(f.summands)
	sorting.Stable(f.summands, func(a, b summand) int { return p.place(a.v) - p.place(b.v) })
	return f
}

func (p *Projection) name(v *variable) term.Cell {
	if p.rank[v] != 0 {
		return p.s.owner(v)
	}
	if _, named := p.unnamed[v]; !named {
		p.unnamed[v] = p.s.NewVar()
	}
	return p.unnamed[v]
}

func (p *Projection) goal(relation string, left, right term.Cell) term.Cell {
	return p.s.NewTerm(term.Curly, p.s.NewNamed(relation, left, right))
}

// comparison writes an inequality with 1 for its first coefficient, and its constant on the right.
func (p *Projection) comparison(q inequality) term.Cell {
	first := q.summands[0].k.Float()
	relation := "=<"
	switch {
	case first < 0 && q.strict:
		relation = ">"
	case first < 0:
		relation = ">="
	case q.strict:
		relation = "<"
	}
	f := q.over(q.summands[0].k)
	return p.goal(relation, p.sum(form{summands: f.summands}), p.s.NewFloat(tidy(-f.constant.Float())))
}

// sum writes a form as one would by hand: 1.8*C+32.0, or 10.0-X.
func (p *Projection) sum(f form) term.Cell {
	s, constant := p.s, f.constant.Float()
	if f.isConstant() {
		return s.NewFloat(tidy(constant))
	}
	var whole term.Cell
	rest := f.summands
	switch first := rest[0]; {
	case first.k.Float() < 0 && constant > 0:
		whole = s.NewFloat(tidy(constant))
		constant = 0
	default:
		whole = p.multiple(first.k.Float(), first.v)
		rest = rest[1:]
	}
	for _, part := range rest {
		whole = s.NewTerm(signOf(part.k.Float()), whole, p.multiple(math.Abs(part.k.Float()), part.v))
	}
	if constant != 0 {
		whole = s.NewTerm(signOf(constant), whole, s.NewFloat(tidy(math.Abs(constant))))
	}
	return whole
}

func signOf(k float64) term.Atom {
	if k < 0 {
		return term.Minus
	}
	return term.Plus
}

func (p *Projection) multiple(k float64, v *variable) term.Cell {
	switch tidy(k) {
	case 1:
		return p.name(v)
	case -1:
		return p.s.NewTerm(term.Minus, p.name(v))
	}
	return p.s.NewNamed("*", p.s.NewFloat(tidy(k)), p.name(v))
}
