package fd

import "fourport/engine/internal/prolog/term"

// The most variables that distinct reasons about, and the most values of each. Leaving some out only weakens it.
const (
	maxMatched = 127
	maxValues  = 256
)

// A set is of variables. The place past the last stands for the values that no variable is matched with.
type set [2]uint64

const unmatched = maxMatched

// A set's words have 2^wordShift bits.
const (
	wordShift = 6
	wordMask  = 1<<wordShift - 1
)

func (s *set) has(i int) bool { return s[i>>wordShift]>>(i&wordMask)&1 != 0 }
func (s *set) add(i int)      { s[i>>wordShift] |= 1 << (i & wordMask) }

// matchingFuel is the work of matching one variable, for each of the others.
const matchingFuel = 8

// A matching gives each variable one of its values, and no two the same.
type matching struct {
	values [][]int64     // by variable
	owners map[int64]int // by value: a variable plus 1
}

// extend finds a variable a value, by moving others that have not been tried.
func (m *matching) extend(x int, tried *set) bool {
	tried.add(x)
	for _, moving := range []bool{false, true} {
		for _, value := range m.values[x] {
			if owner := m.owners[value]; owner == 0 || moving && !tried.has(owner-1) && m.extend(owner-1, tried) {
				m.owners[value] = x + 1
				return true
			}
		}
	}
	return false
}

// owner returns the variable that has a value, or unmatched.
func (m *matching) owner(value int64) int { return (m.owners[value] + unmatched) % (unmatched + 1) }

// distinct removes each value that is in no way of making some terms all different, as Régin does. It runs
// after different has removed the values that are taken.
func (s *Solver) distinct(terms []term.Cell) bool {
	var variables []term.Cell
	m := matching{owners: map[int64]int{}}
	for _, t := range terms {
		t = s.Deref(t)
		if t.IsVar() && len(variables) < maxMatched && s.domainOf(t).size() <= maxValues {
			variables = append(variables, t)
			m.values = append(m.values, s.domainOf(t).values())
		}
	}
	// reach has, for each variable, those whose values it could take by a chain of moves.
	reach := make([]set, len(variables))
	for x := range variables {
		s.Fuel -= matchingFuel * len(variables)
		if !m.extend(x, &set{}) {
			return false
		}
	}
	for x, values := range m.values {
		for _, value := range values {
			reach[x].add(m.owner(value))
		}
	}
	for via := range reach {
		for x := range reach {
			if reach[x].has(via) {
				reach[x] = set{reach[x][0] | reach[via][0], reach[x][1] | reach[via][1]}
			}
		}
	}
	for x, values := range m.values {
		for _, value := range values {
			if y := m.owner(value); y != unmatched && !reach[y].has(unmatched) && !reach[y].has(x) && !s.exclude(variables[x], value) {
				return false
			}
		}
	}
	return true
}
