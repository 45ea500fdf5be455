// Package naive is the reference evaluator. It applies whole rules, as they were written, to whole
// relations until nothing changes.
//
// Every connective is monotone, so values only rise from F0, and true ones arrive in finitely many
// rounds. False ones may climb for ever, so they are found in stages. Stage n starts with each
// unsettled row at Fn and lets none climb past Fn+1. Those still at Fn when it ends are settled.
// When stages stop settling rows there is a gap in the orders, and the rows above it are 0.
package naive

import (
	"slices"

	"fourport/engine/internal/preflog/match"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/truth"
	"fourport/engine/internal/preflog/work"
)

type evaluator struct {
	*program.Question
	meter    *work.Meter
	bindings *match.Bindings

	predicates []syntax.Predicate
	relations  map[syntax.Predicate]*relation.Relation
	rules      []*rule
	ceiling    truth.Value // no false value rises above it in this stage
	round      int
	tuples     int   // made by rules
	current    *rule // being applied
}

// Evaluate returns the rows of a question's answer, redundant ones included. If the model outgrows
// a limit, it returns that and the clause to blame.
func Evaluate(q *program.Question, meter *work.Meter) (rows []*relation.Row, limit *work.Limit, blamed *syntax.Clause) {
	e := &evaluator{Question: q, meter: meter, bindings: match.New(q.Terms, meter)}
	answer := relation.New(len(q.Query.Head.Args), q.Terms, meter)
	limit = work.Bounded(func() {
		e.load()
		e.settle()
		e.ceiling = truth.Zero
		e.apply(e.plan(q.Query, answer))
	})
	if limit != nil {
		return nil, limit, e.blame()
	}
	return answer.Rows(), nil, nil
}

// load stores the facts and plans the rules that the query needs. Those farthest from the query
// come first, which saves rounds.
func (e *evaluator) load() {
	e.predicates = e.Program.Needed(e.Query.Body, e.meter)
	e.relations = map[syntax.Predicate]*relation.Relation{}
	for _, predicate := range e.predicates {
		e.meter.Spend(2)
		e.relations[predicate] = relation.New(predicate.Arity, e.Terms, e.meter)
	}
	for _, predicate := range slices.Backward(e.predicates) {
		head := e.relations[predicate]
		for _, c := range e.Program.Clauses(predicate) {
			if c.Body != nil {
				e.rules = append(e.rules, e.plan(c, head))
			} else {
				// The reader numbers variables in order of appearance, just as a row does.
				head.Raise(relation.Row{Terms: c.Head.Args, Variables: len(c.Variables), Truth: truth.T0})
			}
		}
	}
}

// settle runs the stages.
func (e *evaluator) settle() {
	// A rule under n operators can skip n-1 orders, so only n empty stages in a row prove a gap.
	gap := 0
	for _, r := range e.rules {
		gap = max(gap, r.body.reach)
	}
	for stage, empty := 0, 0; ; stage++ {
		e.ceiling = truth.F(stage + 1)
		for e.applyAll() {
		}
		unsettled := e.rowsAt(e.ceiling)
		// F0 is never stored, so stage 0 cannot be known to be empty.
		if empty++; stage == 0 || len(e.rowsAt(truth.F(stage))) > 0 {
			empty = 0
		}
		if empty >= gap || len(unsettled) == 0 {
			for _, row := range unsettled {
				row.Truth = truth.Zero
			}
			return
		}
	}
}

func (e *evaluator) rowsAt(value truth.Value) (rows []*relation.Row) {
	for _, predicate := range e.predicates {
		for _, row := range e.relations[predicate].Rows() {
			e.meter.Spend(1)
			if row.Truth == value {
				rows = append(rows, row)
			}
		}
	}
	return rows
}

// applyAll is one round.
func (e *evaluator) applyAll() (changed bool) {
	e.round++
	for _, r := range e.rules {
		changed = e.apply(r) || changed
	}
	return changed
}

// apply raises a rule's head for each way in which its body is better than F0.
func (e *evaluator) apply(r *rule) (changed bool) {
	e.current = r
	e.bindings.Reset(len(r.Variables))
	knownTerms := e.Terms.Len()
	e.solve(r.body, syntax.Set{}, func(value truth.Value, waiting syntax.Set) {
		e.finish(waiting, func() {
			row := e.bindings.Row(r.Head.Args)
			row.Truth = value
			if value < truth.Zero {
				row.Truth = min(value, e.ceiling)
			}
			added, raised := r.head.Raise(row)
			if added {
				e.count(row, knownTerms)
			}
			changed = changed || added || raised
		})
	})
	return changed
}
