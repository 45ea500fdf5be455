package builtin

import (
	"time"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/arith"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/term"
)

// These change or read what backtracking does not simply unbind.
func (s *System) installState() {
	s.extra("setarg", 3, assigning(vm.Assign))
	s.extra("nb_setarg", 3, assigning(vm.AssignForGood))
	s.extra("nb_setval", 2, func(m vm, a []cell) bool {
		// A counter is overwritten in place.
		if old, value := m.Program.Globals[atomArg(m, a[0])], m.Deref(a[1]); len(old) == 1 && !value.IsPointer() {
			old[0] = value
			return true
		}
		m.Program.SetGlobal(atomArg(m, a[0]), m.Record(a[1]))
		return true
	})
	s.extra("nb_getval", 2, func(m vm, a []cell) bool {
		value := m.Program.Globals[atomArg(m, a[0])]
		if value == nil {
			panic(fault.Existence("variable", a[0]))
		}
		return m.Unify(a[1], m.Paste(value))
	})
	s.helper("$global", 2, func(m vm, a []cell) bool {
		value := m.Program.Globals[atomArg(m, a[0])]
		return value != nil && m.Unify(a[1], m.Paste(value))
	})
	s.helper("$store", 1, func(m vm, a []cell) bool { return m.Unify(a[0], m.Store()) })
	s.helper("$random_state", 2, func(m vm, a []cell) bool {
		const bits = 1<<60 - 1 // as many as a small integer has
		matches := m.Unify(a[0], term.SmallInt(int(m.Program.Random&bits)))
		m.Program.Random = arith.Random(intArg(m, a[1]) & bits)
		return matches
	})
	s.extra("statistics", 2, s.statistics)
}

func assigning(assign func(vm, int, cell)) builtin {
	return func(m vm, a []cell) bool {
		n, t := countArg(m, a[0]), bound(m, a[1])
		if !t.IsCompound() {
			panic(fault.Type("compound", t))
		}
		if n == 0 || n > len(m.Args(t)) {
			return false
		}
		if at := term.ArgAddr(t, n-1); m.Cells[at] == term.Pointer(term.Ref, at) {
			return m.Unify(m.Cells[at], a[2]) // the variable lives here, and other terms may share it
		}
		assign(m, term.ArgAddr(t, n-1), a[2])
		return true
	}
}

// statistics reads the wall clock for every time, because a browser has no other.
func (s *System) statistics(m vm, a []cell) bool {
	elapsed := job.Now() - s.started
	pair := func(first, second int) bool {
		return m.Unify(a[1], m.NewList([]cell{term.SmallInt(first), term.SmallInt(second)}, term.NilCell))
	}
	switch key := nameArg(m, a[0]); key {
	case "runtime", "walltime", "total_runtime", "real_time":
		now, before := int(elapsed.Milliseconds()), s.laps[key]
		if key == "real_time" {
			now = int(elapsed / time.Second)
		}
		s.laps[key] = now
		return pair(now, now-before)
	case "cputime", "process_cputime":
		return m.Unify(a[1], m.NewFloat(elapsed.Seconds()))
	case "epoch":
		return m.Unify(a[1], m.NewFloat(s.epoch))
	case "inferences":
		return m.Unify(a[1], term.SmallInt(m.Inferences))
	case "global_stack", "memory":
		const cellBytes = 8
		return pair(cellBytes*m.Top, cellBytes*(m.Max-m.Top))
	}
	panic(fault.Domain("statistics_key", a[0]))
}
