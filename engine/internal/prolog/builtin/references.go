package builtin

import (
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

// A reference to a clause is '$clause'(Name/Arity, Order). It holds no memory, and is followed by a search.
func (s *System) installReferences() {
	s.extra("asserta", 2, assertWithReference(machine.AssertedFirst))
	s.extra("assertz", 2, assertWithReference(machine.AssertedLast))
	s.extra("assert", 2, assertWithReference(machine.AssertedLast))
	s.extra("clause", 3, clauseWithReference)
	s.helper("$erase_clause", 1, func(m vm, a []cell) bool {
		m.Blame(term.Functor(m.Atoms.Intern("erase"), 1))
		c := referent(m, a[0])
		if c != nil {
			m.Program.Changeable(c.Pred.Functor)
			m.Program.Erase(c)
		}
		return c != nil
	})
}

func reference(m vm, c *machine.Clause) cell {
	module, plain := m.Atoms.Home(c.Pred.Functor)
	indicator := m.NewIndicator(plain)
	if module != term.User {
		indicator = m.NewTerm(term.Colon, module.Cell(), indicator)
	}
	return m.NewNamed("$clause", indicator, term.SmallInt(c.Order()))
}

// referent returns nil for a clause that has been removed.
func referent(m vm, ref cell) *machine.Clause {
	ref = bound(m, ref)
	if !m.IsNamed(ref, "$clause", 2) {
		panic(fault.Type("db_reference", ref))
	}
	scope, functor := scopedIndicator(m, compile.Unscoped(), m.Arg(ref, 0))
	if pred := m.Program.Own(m.Program.Local(scope.Module, functor)); pred != nil {
		for clauses := m.Program.Clauses(pred); clauses.More(); {
			if c := clauses.Next(); term.SmallInt(c.Order()) == m.Arg(ref, 1) {
				return c
			}
		}
	}
	return nil
}

func assertWithReference(how machine.Placement) builtin {
	return func(m vm, a []cell) bool {
		if !isVar(m, a[1]) {
			panic(fault.Uninstantiation(a[1]))
		}
		return m.Unify(a[1], reference(m, addClause(m, a[0], how)))
	}
}

func clauseWithReference(m vm, a []cell) bool {
	var rows [][]cell
	scope, wanted := compile.Unscoped().Strip(&m.Heap, a[0])
	a[0] = wanted
	add := func(c *machine.Clause) {
		head, body := m.Deref(m.Paste(c.Record)), term.True.Cell()
		if c.IsRule {
			head, body = m.Arg(head, 0), m.Arg(head, 1)
		}
		head = m.Renamed(head, m.Atoms.Plain(c.Pred.Functor))
		if wanted.IsCallable() && m.Program.Reading(scope, m.FunctorOf(wanted)) == c.Pred {
			head = m.Renamed(head, m.FunctorOf(wanted)) // it may have been imported as another name
		}
		rows = append(rows, []cell{head, body, reference(m, c)})
	}
	if !isVar(m, a[2]) {
		if c := referent(m, a[2]); c != nil {
			add(c)
		}
	} else if pred := readablePred(m, scope, m.FunctorOf(callableArg(m, a[0]))); pred != nil {
		for clauses := m.Program.Clauses(pred); clauses.More(); {
			add(clauses.Next())
		}
	}
	return eachRow(m, a, rows)
}
