package clpr

import (
	"slices"

	"fourport/engine/internal/prolog/term"
)

// An inequality says that a form is at most 0, or less if it is strict.
type inequality struct {
	form
	strict bool
}

// maxGrowth is how many inequalities a system may gain while variables are eliminated. Their number can grow
// exponentially, so past that the remaining variables stay, which says the same at less length.
const maxGrowth = 500

// eliminated removes the unwanted variables from a system that has a solution, by the method of Fourier and Motzkin.
// No inequality in the result is a constant.
func eliminated(h *term.Heap, system []inequality, unwanted func(*variable) bool) []inequality {
	most := len(system) + maxGrowth
	pruned := false
	for {
		v, growth := cheapest(h, system, unwanted)
		switch {
		case (v == nil || growth > 0) && !pruned:
			system = irredundant(h, system)
			pruned = true
		case v == nil || len(system)+growth > most:
			return system
		default:
			system = without(h, system, v)
			pruned = false
		}
	}
}

// cheapest returns the unwanted variable whose elimination adds the fewest inequalities, or nil if there is none.
func cheapest(h *term.Heap, system []inequality, unwanted func(*variable) bool) (best *variable, growth int) {
	var variables []*variable
	counts := map[*variable]*[2]int{}
	for _, q := range system {
		h.Fuel -= len(q.summands)
		h.Breathe()
		for _, s := range q.summands {
			if counts[s.v] == nil {
				counts[s.v] = new([2]int)
				variables = append(variables, s.v)
			}
			counts[s.v][high.scaled(s.k)]++
		}
	}
	for _, v := range variables {
		below, above := counts[v][low], counts[v][high]
		if added := below*above - below - above; unwanted(v) && (best == nil || added < growth) {
			best, growth = v, added
		}
	}
	return best, growth
}

// without puts each lower bound on a variable under each upper bound.
func without(h *term.Heap, system []inequality, v *variable) (rest []inequality) {
	var bounds [2][]inequality
	for _, q := range system {
		if k := q.coefficient(v); k.Float() == 0 {
			rest = append(rest, q)
		} else {
			bounds[high.scaled(k)] = append(bounds[high.scaled(k)], q)
		}
	}
	for _, below := range bounds[low] {
		least := below.solvedFor(v)
		for _, above := range bounds[high] {
			h.Fuel -= len(above.summands)
			h.Breathe()
			rest = append(rest, inequality{above.replaced(v, least), below.strict || above.strict})
		}
	}
	return rest
}

// irredundant drops each inequality that the others imply, which it finds by turning it round in a tableau of its own.
func irredundant(h *term.Heap, system []inequality) (kept []inequality) {
	system = slices.DeleteFunc(system, inequality.isConstant)
	t := &tableau{heap: h}
	copies := map[*variable]*variable{}
	slacks := make([]*variable, len(system))
	for i, q := range system {
		row := q.times(exact(1))
		for j, s := range row.summands {
			if copies[s.v] == nil {
				copies[s.v] = &variable{id: s.v.id, bounds: noBounds()}
			}
			row.summands[j].v = copies[s.v]
		}
		slacks[i] = &variable{id: h.Top + i, bounds: noBounds()}
		t.setRow(slacks[i], row)
		t.tighten(slacks[i], high, bound{strict: q.strict})
	}
	for i, q := range slices.Backward(system) {
		t.unbound(slacks[i])
		t.tighten(slacks[i], low, bound{strict: !q.strict})
		c, found := t.repair()
		implied := found && !t.isTie(c)
		t.unbound(slacks[i])
		if !implied {
			t.tighten(slacks[i], high, bound{strict: q.strict})
			kept = append(kept, q)
		}
	}
	slices.Reverse(kept)
	return kept
}
