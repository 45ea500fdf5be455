package builtin

import (
	"strings"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

func (s *System) installDatabase() {
	s.iso("asserta", 1, assert(machine.AssertedFirst))
	s.iso("assertz", 1, assert(machine.AssertedLast))
	s.extra("assert", 1, assert(machine.AssertedLast))
	s.isoCalled("clause", 2, clause)
	s.isoCalled("retract", 1, retract)
	s.isoCalled("retractall", 1, retractAll)
	s.iso("abolish", 1, abolish)
	s.isoCalled("current_predicate", 1, currentPredicate)
	s.helper("$predicate", 3, predicate)
	s.helper("$own_predicates", 1, func(m vm, a []cell) bool {
		var heads []cell
		for _, pred := range m.Program.OwnPreds() {
			if isShown(m, pred) {
				heads = append(heads, m.NewSkeleton(pred.Functor))
			}
		}
		return m.Unify(a[0], m.NewList(heads, term.NilCell))
	})
	s.extra("dynamic", 1, dynamic)
}

// Indicators returns the functors in a declaration: a predicate indicator, or a sequence or list of them.
func Indicators(m *machine.Machine, spec term.Cell) (functors []term.Cell) {
	for todo := []cell{acyclic(m, spec)}; len(todo) > 0; {
		t := bound(m, todo[len(todo)-1])
		todo = todo[:len(todo)-1]
		if t.Tag() == term.List || m.Is(t, term.Comma, 2) {
			todo = append(todo, m.Arg(t, 1), m.Arg(t, 0))
		} else if t != term.NilCell {
			functors = append(functors, indicatorArg(m, t))
		}
		m.Breathe()
	}
	return functors
}

func assert(how machine.Placement) machine.Builtin {
	return func(m vm, a []cell) bool {
		if pred := m.DynamicFact(m.Deref(a[0])); pred != nil {
			m.Program.Store(&m.Heap, pred, a[0], false, how, nil)
		} else {
			m.Program.Add(&m.Heap, a[0], how, nil)
		}
		return true
	}
}

// ownPred returns the program's predicate, or nil. For one of the system's it raises a permission error.
func ownPred(m vm, functor cell, action, kind string) *machine.Pred {
	pred := m.Program.Own(functor)
	if pred == nil && m.Program.SystemAccess(functor) == machine.Protected {
		panic(fault.Permission(action, kind, functor))
	}
	return pred
}

func dynamicPred(m vm, functor cell) *machine.Pred {
	if ownPred(m, functor, "modify", "static_procedure") == nil {
		return nil
	}
	return m.Program.Changeable(functor)
}

func clause(m vm, a []cell) bool {
	head, body := m.Deref(a[0]), m.Deref(a[1])
	pred := m.DynamicFact(head)
	if pred == nil {
		head = callableArg(m, unqualified(m, head))
	}
	if !body.IsVar() {
		callableArg(m, body)
	}
	if pred == nil {
		pred = ownPred(m, m.FunctorOf(head), "access", "private_procedure")
	}
	return pred != nil && m.EachClause(pred, head, body, machine.ToRead)
}

func retract(m vm, a []cell) bool {
	head, body := m.Deref(a[0]), term.True.Cell()
	pred := m.DynamicFact(head)
	if pred == nil {
		head, body, _ = compile.Split(&m.Heap, unqualified(m, head))
		head = callableArg(m, unqualified(m, head))
		pred = dynamicPred(m, m.FunctorOf(head))
	}
	return pred != nil && m.EachClause(pred, head, body, machine.ToErase)
}

func retractAll(m vm, a []cell) bool {
	head := unqualified(m, a[0])
	m.EraseAll(m.Program.Changeable(machine.CheckHead(&m.Heap, head)), m.AsHead(head))
	return true
}

func abolish(m vm, a []cell) bool {
	if pred := ownPred(m, indicatorArg(m, a[0]), "modify", "static_procedure"); pred != nil {
		m.Program.Abolish(pred)
	}
	return true
}

// isShown leaves out the predicates in which the library keeps a program's tests and records.
func isShown(m vm, pred *machine.Pred) bool {
	return !strings.HasPrefix(m.Atoms.Text(pred.Functor.Name()), "$")
}

func currentPredicate(m vm, a []cell) bool {
	a[0] = compile.Unqualified(&m.Heap, a[0])
	name := a[0]
	if spec := a[0]; !spec.IsVar() {
		if !m.Is(spec, term.Slash, 2) {
			panic(fault.Type("predicate_indicator", spec))
		}
		arity := m.Arg(spec, 1)
		name = m.Arg(spec, 0)
		nameFits := name.IsVar() || name.IsAtom()
		arityFits := arity.IsVar() || m.IsInteger(arity) && !m.IsNegative(arity)
		if !nameFits || !arityFits {
			panic(fault.Type("predicate_indicator", spec))
		}
	}
	var rows [][]cell
	for _, pred := range m.Program.OwnPreds() {
		isCurrent := pred.Count() > 0 || pred.Dynamic || m.Atoms.Dialect == term.ISO
		isWanted := name.IsVar() && isShown(m, pred) || name == pred.Functor.Name().Cell()
		if isCurrent && isWanted {
			rows = append(rows, []cell{pred.Functor})
		}
	}
	return eachRow(m, a, rows)
}

// predicate(+Head, -Kind, -Clauses) gives dynamic, static or built_in, and fails if there is no such predicate.
func predicate(m vm, a []cell) bool {
	functor := m.FunctorOf(callableArg(m, unqualified(m, a[0])))
	kind, count := "built_in", 0
	if pred := m.Program.Own(functor); pred != nil {
		kind, count = "static", pred.Count()
		if pred.Dynamic {
			kind = "dynamic"
		}
	} else if m.Program.SystemAccess(functor) == machine.Private {
		return false
	}
	return m.Unify(a[1], m.NewAtom(kind)) && m.Unify(a[2], term.SmallInt(count))
}
