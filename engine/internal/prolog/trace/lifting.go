package trace

import (
	"strings"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
)

// If a query fails by pure logic, so does each instance of it. Cut, negation, var/1 and the like break that rule, but
// only when they see the query's variables: a goal that has none of them runs in just the same way in every instance. So
// the rule is checked for one run, from its record. A built-in that is not listed here is taken to have side effects.
const (
	// logicalBuiltins have no solution in an instance that they lack in general. Constraints on integers are not among them:
	// X #= 2, X = 1+1 fails, and yet holds for X = 1+1.
	logicalBuiltins = ` = true fail false dif append member select reverse last nextto same_length length nth0 nth1 permutation ` +
		`between succ write writeln writeq nl `
	// callingBuiltins are as logical as the one goal that they are given.
	callingBuiltins = ` call phrase maplist foldl `
	// typeTests give the same result in every instance, unless they are given a variable.
	typeTests = ` var nonvar atom number integer float atomic compound callable `
	// arithmeticBuiltins raise an error for a variable that they would evaluate, so a run with no error had none.
	arithmeticBuiltins = ` is < > =< >= =:= =\= `
	// statelessBuiltins are not logical, but change nothing and depend on their arguments and the clauses alone.
	statelessBuiltins = ` \+ not once ignore forall findall bagof setof ^ >> aggregate_all \= == \== @< @> @=< @>= compare ` +
		`ground is_list functor arg =.. copy_term memberchk nonmember delete subtract union intersection subset flatten exclude include ` +
		`partition sort msort keysort predsort list_to_set sum_list sumlist max_list min_list max_member min_member numlist plus ` +
		`atom_length atom_chars atom_codes atom_concat sub_atom atom_number number_codes number_chars char_code format tab `
	// changingFunctions have another value each time.
	changingFunctions = ` random random_float cputime realtime `
)

func isListed(name, list string) bool { return strings.Contains(list, " "+name+" ") }

// maxLiftingWork is the most subterms that one check looks at.
const maxLiftingWork = 200_000

// A lifting is the check of one record.
type lifting struct {
	Log
	work int
}

// Stateless reports whether the run so far is known to have had no side effect, apart from output.
func (l Log) Stateless(poll func()) bool {
	const known = logicalBuiltins + callingBuiltins + typeTests + statelessBuiltins
	changes := func(t term.Cell) bool {
		return t.IsCallable() && isListed(l.machine.Atoms.Text(l.heap().FunctorOf(t).Name()), changingFunctions)
	}
	for b := int32(1); b < l.boxes.len; b++ {
		poll()
		switch box, name := l.boxes.at(b), l.boxName(b); {
		case box.listing != none || box.table != 0:
		case isListed(name, arithmeticBuiltins):
			if found, seen := l.search(box.goal, l.called(b), changes); found || seen == maxSearched {
				return false
			}
		case !isListed(name, known):
			return false
		}
	}
	return true
}

// FailureLifts reports whether the failure of a Stateless query proves that no instance of it has an answer.
// Its variables must all have names, for only those are followed.
func (l Log) FailureLifts(poll func()) bool {
	check := lifting{Log: l}
	for b := int32(1); b < l.boxes.len; b++ {
		poll()
		box := l.boxes.at(b)
		if !check.isLogical(b) && !check.isApart(b) {
			return false
		}
		// Control that is given as an argument leaves no trace of its cuts.
		if box.site == none && !box.woken && !check.isTheGoalGiven(b) && !check.isApart(box.parent) {
			return false
		}
	}
	for t := range l.now() {
		if e := l.events.at(t); e.kind == cutEvent {
			poll()
			if !check.cutsAlike(e.box, t) {
				return false
			}
		}
	}
	return true
}

func (c *lifting) isLogical(b int32) bool {
	box, name := c.boxes.at(b), c.boxName(b)
	switch {
	case box.table != 0:
		return false
	case box.listing != none:
		return true
	case isListed(name, typeTests):
		return c.heap().HasArgs(box.goal) && !c.argAt(box.goal, 0, c.called(b)).IsVar()
	}
	return isListed(name, logicalBuiltins) || isListed(name, callingBuiltins) || isListed(name, arithmeticBuiltins)
}

// isTheGoalGiven reports whether a box that is written in no clause is the one that its parent's first argument names.
func (c *lifting) isTheGoalGiven(b int32) bool {
	parent, h := c.boxes.at(b).parent, c.heap()
	p := c.boxes.at(parent)
	if parent == queryBox || p.listing != none || !h.HasArgs(p.goal) {
		return false
	}
	given := h.FunctorOf(c.argAt(p.goal, 0, c.called(parent)))
	return !compile.IsControl(given) && given.Name() == h.FunctorOf(c.boxes.at(b).goal).Name()
}

// variables returns the unbound variables of some terms at a time, and whether those are all of them.
func (c *lifting) variables(time int32, terms ...term.Cell) (vars map[term.Cell]bool, all bool) {
	vars = map[term.Cell]bool{}
	for _, t := range terms {
		_, seen := c.search(t, time, func(part term.Cell) bool {
			if part.IsVar() {
				vars[part] = true
			}
			return false
		})
		c.work += seen
		if seen == maxSearched || c.work > maxLiftingWork {
			return nil, false
		}
	}
	return vars, true
}

// isApart reports whether a box's goal is the same in every instance of the query. A constraint may link any two variables.
func (c *lifting) isApart(b int32) bool {
	if b == queryBox {
		return false
	}
	own, all := c.variables(c.called(b), c.boxes.at(b).goal)
	if !all || len(own) == 0 || c.machine.Attributed {
		return all && len(own) == 0
	}
	open, all := c.variables(c.called(b), c.roots...)
	for v := range own {
		if open[v] {
			return false
		}
	}
	return all
}

// cutsAlike reports whether every instance would come to a cut as well, because nothing in the query has been bound since
// the Call of the cut's box.
func (c *lifting) cutsAlike(b, cut int32) bool {
	if c.machine.Attributed {
		return c.isApart(b)
	}
	open, all := c.variables(c.called(b), c.roots...)
	for v := range open {
		if c.derefAt(v, cut) != v {
			return false
		}
	}
	return all
}
