package builtin

import (
	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/grammar"
	"fourport/engine/internal/prolog/term"
)

func succeed(vm, []cell) bool { return true }
func fail(vm, []cell) bool    { return false }

func (s *System) installControl() {
	s.iso("true", 0, succeed)
	s.iso("fail", 0, fail)
	s.iso("false", 0, fail)
	s.extra("otherwise", 0, succeed)
	s.isoSearch("repeat", 0, repeat)
	s.iso("throw", 1, func(m vm, a []cell) bool {
		m.Throw(bound(m, a[0]))
		return false
	})
	s.iso("halt", 0, halt)
	s.iso("halt", 1, halt)
	s.helper("$cut", 1, func(m vm, a []cell) bool {
		m.CutTo(m.Deref(a[0]))
		return true
	})
	s.helper("$grammar_goal", 4, func(m vm, a []cell) bool {
		partialListArg(m, a[1])
		partialListArg(m, a[2])
		return m.Unify(a[3], grammar.Body(&m.Heap, callableArg(m, a[0]), a[1], a[2]))
	})
	s.extra("statistics", 2, s.statistics)
}

func repeat(m vm, a []cell) bool {
	m.Again(a, repeat)
	return true
}

func halt(m vm, a []cell) bool {
	for _, status := range a {
		intArg(m, status)
	}
	m.Halt()
	return false
}

// statistics reads the wall clock for every key, because a browser has no other.
func (s *System) statistics(m vm, a []cell) bool {
	elapsed := job.Now() - s.started
	switch key := nameArg(m, a[0]); key {
	case "runtime", "walltime":
		now, before := elapsed.Milliseconds(), s.laps[key]
		s.laps[key] = now
		return m.Unify(a[1], m.NewList([]cell{term.SmallInt(now), term.SmallInt(now - before)}, term.NilCell))
	case "cputime":
		return m.Unify(a[1], m.NewFloat(elapsed.Seconds()))
	}
	panic(fault.Domain("statistics_key", a[0]))
}
