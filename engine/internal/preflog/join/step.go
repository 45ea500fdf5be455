// Package join finds the instances of a body, by a plan that orders its goals.
//
// A plan is a graph of steps. Operators are pushed down to the atoms, so the value of an instance is
// the least value along its path, and opt G is a choice between G and a constant. A choice whose
// variables already have values is closed: its branches are run for their best value, and the plan
// goes on once. That is why 20 options cost 20 look-ups and not 2^20 paths.
package join

import (
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
)

type kind uint8

const (
	scan     kind = iota // tries each row of an atom's relation
	test                 // a comparison, which waits if it must
	negation             // waits for its shared variables, and then runs its branch
	floor                // has the value of an option that does not hold
	choice               // runs its branches
	leave                // ends a branch
	emit                 // ends the plan
)

type step struct {
	kind  kind
	goal  *syntax.Goal
	shift truth.Shift
	next  *step
	// terms are all that the step shares with the rest of the rule. They are an atom's arguments, a
	// test's operands, or some of the variables of a choice or a negation.
	terms []term.ID

	relation *relation.Relation // of a scan
	key      []term.ID          // scratch for a scan: its terms, resolved
	unbound  []term.ID          // scratch for a test: its variables that lack values
	// recursive marks an atom of the component being evaluated, or a negation with one inside.
	recursive bool
	flat      bool // its arguments are ground, or different variables
	// skipsTrigger keeps an instance that has one row in two places from being found twice.
	skipsTrigger bool

	branches []*step
	owner    *step // of a leave
	// collector is set while a choice or a negation is closed. A step is never run inside itself.
	collector *collector
	gathered  collector // what it points to
}

// A Plan finds instances of one rule.
type Plan struct {
	Rule *syntax.Clause

	first   *step
	trigger *step      // the atom that Fire gives a row, or nil
	inAtoms syntax.Set // the variables that occur in the rule's atoms
}
