package naive

import (
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
)

// A found is told that a goal has at least some value under the present bindings, provided that
// the tests still waiting for their variables hold.
type found func(value truth.Value, waiting syntax.Set)

// solve reports each way in which a goal is better than F0. A ground instance has the best value
// among the reports that cover it, which is enough because every connective is monotone.
func (e *evaluator) solve(n *node, waiting syntax.Set, report found) {
	e.Meter.Spend(1)
	mark := e.bindings.Mark()
	switch n.Form {
	case syntax.Call:
		var rows relation.Cursor
		key := make([]term.ID, len(n.Atom.Args))
		n.relation.Find(&rows, key, e.bindings.Key(n.Atom.Args, key))
		for row := rows.Next(); row != relation.None; row = rows.Next() {
			e.Meter.Spend(1)
			if e.bindings.Match(key, n.relation.Terms(row), !n.relation.Open) {
				if waiting, ok := e.wake(waiting, false); ok {
					report(n.relation.Truth(row), waiting)
				}
			}
			e.bindings.Undo(mark)
		}
	case syntax.Builtin, syntax.Not:
		if waiting, ok := e.wake(waiting.With(n.test), false); ok {
			report(truth.T0, waiting)
		}
		e.bindings.Undo(mark)
	case syntax.And:
		j := &join{evaluator: e, goals: n.inner, report: report}
		j.from(0, truth.T0, waiting)
	case syntax.Or:
		for _, branch := range n.inner {
			e.solve(branch, waiting, report)
		}
	default:
		shift := n.Shift(truth.Shift{})
		e.solve(n.inner[0], waiting, func(value truth.Value, waiting syntax.Set) { report(value.Shifted(shift), waiting) })
		// opt and ε lift F0 too, for every tuple at once, so this binds nothing.
		if floor := truth.F0.Shifted(shift); floor > truth.F0 {
			report(floor, waiting)
		}
	}
}

// A join is one run through the goals of an And.
type join struct {
	*evaluator
	goals  []*node
	report found
	best   map[state]truth.Value
}

// A state is all that the rest of a body can tell about how a join got to one of its goals.
type state struct {
	goal    int
	waiting syntax.Set
	values  string
}

// maxStates bounds a join's memory. Forgetting a state only repeats work.
const maxStates = 1 << 14

func (j *join) from(i int, soFar truth.Value, waiting syntax.Set) {
	if i == len(j.goals) {
		j.report(soFar, waiting)
		return
	}
	j.solve(j.goals[i], waiting, func(value truth.Value, waiting syntax.Set) {
		value = min(value, soFar)
		if !j.goals[i].merges || j.improves(i, value, waiting) {
			j.from(i+1, value, waiting)
		}
	})
}

// improves reports whether the join has not been in this state with a value as good. Without it,
// a body with 20 options would be followed down 2^20 paths.
func (j *join) improves(i int, value truth.Value, waiting syntax.Set) bool {
	j.Meter.Spend(3)
	live := j.goals[i].live
	for test := range waiting.All() {
		live = live.Union(j.current.tests[test].variables)
	}
	key := make([]byte, 0, 64)
	for v := range live.All() {
		key = term.AppendKey(key, j.bindings.Resolve(term.Var(v)))
	}
	s := state{i, waiting, string(key)}
	if best, seen := j.best[s]; seen && best >= value {
		return false
	}
	if j.best == nil || len(j.best) == maxStates {
		j.best = map[state]truth.Value{}
	}
	j.best[s] = value
	return true
}
