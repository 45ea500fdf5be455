package clpr

import (
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

// A solver serves one call. A method that returns false has found a contradiction.
type solver struct {
	*store
	tableau
	shown term.Cell   // the constraint that is being posted
	due   []term.Cell // the waiters to review
	// roots has Node-Root for each variable that is either Root or its negation, which the library tries in turn.
	roots []term.Cell
}

func begin(m *machine.Machine) *solver {
	s := &store{Machine: m, key: m.NewAtom(Key)}
	return &solver{store: s, tableau: tableau{heap: &m.Heap, store: s}}
}

// Install defines the helpers through which the library reaches the solver. No term that they are given may be cyclic.
func Install(p *machine.Program) {
	define := func(name string, arity int, run func(s *solver, a []term.Cell) bool) {
		p.DefineBuiltin(name, arity, machine.Private, compile.Called, func(m *machine.Machine, a []term.Cell) bool {
			return run(begin(m), a)
		})
	}
	// '$clpr_post'(+Constraint, -Roots)
	define("$clpr_post", 2, func(s *solver, a []term.Cell) bool {
		return s.post(s.Deref(a[0])) && s.finish() && s.Unify(a[1], s.NewList(s.roots, term.NilCell))
	})
	// '$clpr_binding'(@Constraint) recognises Node = Value.
	p.DefineBuiltin("$clpr_binding", 1, machine.Private, compile.Called, func(m *machine.Machine, a []term.Cell) bool {
		constraint := m.Deref(a[0])
		return m.Is(constraint, term.Equal, 2) && m.FunctorOf(m.Arg(constraint, 0)) == nodeFunctor()
	})
	define("$clpr_least", 4, (*solver).least)
	// '$clpr_waiting'(+Term, -Constraints) gives the non-linear constraints that bear on a term's variables.
	define("$clpr_waiting", 2, func(s *solver, a []term.Cell) bool {
		p := newProjection(s)
		for _, v := range s.Vars(a[0]) {
			p.Reach(v)
		}
		return s.Unify(a[1], s.NewList(p.nonlinear, term.NilCell))
	})
	// '$clpr_project'(+Term, -Goals) gives the constraints on a term's variables, each in braces.
	define("$clpr_project", 2, func(s *solver, a []term.Cell) bool {
		p := newProjection(s)
		var waiting []term.Cell
		for todo := s.Vars(a[0]); len(todo) > 0; todo = todo[1:] {
			for _, goal := range p.Reach(todo[0]) {
				waiting = append(waiting, goal)
				todo = append(todo, s.Vars(goal)...)
			}
		}
		return s.Unify(a[1], s.NewList(append(p.Linear(), waiting...), term.NilCell))
	})
}

func (s *solver) post(constraint term.Cell) bool {
	if constraint.IsVar() {
		panic(fault.Instantiation())
	}
	relation := ""
	if constraint.IsCompound() && len(s.Args(constraint)) == 2 {
		relation = s.Atoms.Text(s.FunctorOf(constraint).Name())
	}
	var lesser, greater term.Cell
	switch relation {
	case "=", "=:=", `=\=`, "<", "=<", "<=":
		lesser, greater = s.Arg(constraint, 0), s.Arg(constraint, 1)
	case ">", ">=":
		lesser, greater = s.Arg(constraint, 1), s.Arg(constraint, 0)
	default:
		panic(fault.Type("clpr_constraint", constraint))
	}
	s.shown = constraint
	difference, defined := s.linearize(s.NewTerm(term.Minus, lesser, greater))
	switch {
	case !defined:
		return false
	case relation == "=" || relation == "=:=":
		return s.equate(difference)
	case relation == `=\=`:
		v := s.standIn(difference)
		s.wait(nonzero, v, v, v)
		return true
	}
	return s.atMostZero(difference, relation == "<" || relation == ">")
}

// atMostZero adds a row only for an inequality that is not a bound on one variable.
func (s *solver) atMostZero(f form, strict bool) bool {
	expanded := s.expand(f)
	switch {
	case expanded.isConstant():
		return expanded.constant.Float() < 0 || expanded.isZero() && !strict
	case len(expanded.summands) == 1:
		f = expanded
	case len(f.summands) > 1:
		f = formOf(s.basicFor(expanded))
	}
	only := f.summands[0]
	return s.tighten(only.v, high.scaled(only.k), bound{finite(-f.constant.Over(only.k).Float()), strict})
}

// basicFor returns a new variable with a row.
func (s *solver) basicFor(row form) *variable {
	v := s.fresh()
	s.setRow(v, row)
	return v
}

// standIn returns a variable that equals a gathered form.
func (s *solver) standIn(f form) *variable {
	if f.constant.Float() == 0 && len(f.summands) == 1 && f.summands[0].k == exact(1) {
		return f.summands[0].v
	}
	return s.basicFor(s.expand(f))
}

// finish draws the consequences of what has been added, saves them, and binds the variables that have one value left.
func (s *solver) finish() bool {
	for told := 0; ; {
		if !s.solve() {
			return false
		}
		for ; told < len(s.fixed); told++ {
			waiters, _ := s.Items(s.Arg(s.fixed[told].node, waitersArg))
			s.due = append(s.due, waiters...)
		}
		if len(s.due) == 0 {
			break
		}
		next := s.due[0]
		s.due = s.due[1:]
		if !s.review(next) {
			return false
		}
	}
	s.save()
	for _, v := range s.fixed {
		if owner := s.owner(v); owner != 0 {
			s.bind(owner, s.NewFloat(tidy(v.row.constant.Float())))
		}
	}
	return true
}

// bind wakes whatever else waits on a variable, but not this solver.
func (s *solver) bind(owner, value term.Cell) {
	s.SetKeyed(owner, s.key, 0)
	if s.Cells[owner.Addr()+term.AttrDomain] == term.NilCell {
		s.Settle(owner, value)
	} else {
		s.Unify(owner, value)
	}
}

// least is '$clpr_least'(+Expression, +Expressions, -Infimum, -Values). The values are those of the expressions where
// the infimum is reached or approached. It sees only the linear constraints, and fails if they give no lower bound.
func (s *solver) least(a []term.Cell) bool {
	others, _ := s.Items(s.Deref(a[1]))
	var forms []form
	s.shown = term.NilCell
	for _, expression := range append(others, a[0]) {
		f, defined := s.linearize(expression)
		if !defined {
			return false
		}
		if len(s.due) > 0 { // it is not linear yet
			panic(fault.Instantiation())
		}
		forms = append(forms, f)
	}
	objective := s.basicFor(s.expand(forms[len(others)]))
	if !s.descend(objective) {
		return false
	}
	s.dropRow(objective)
	var values []term.Cell
	for _, f := range forms {
		values = append(values, s.NewFloat(tidy(s.excess(s.expand(f), point{}).real)))
	}
	return s.finish() && s.Unify(a[2], values[len(others)]) && s.Unify(a[3], s.NewList(values[:len(others)], term.NilCell))
}
