package fd

import "fourport/engine/internal/prolog/term"

// circuit keeps a path of known successors from closing before it has every node. They count from 1, and
// another propagator keeps them different.
func (s *Solver) circuit(successors []term.Cell) bool {
	n := len(successors)
	next, entered := make([]int, n+1), make([]bool, n+1) // a node's next is 0 until it is known
	for i, t := range successors {
		t = s.Deref(t)
		if t.IsVar() {
			continue
		}
		next[i+1] = int(t.Int())
		if entered[next[i+1]] {
			return false
		}
		entered[next[i+1]] = true
	}
	onPaths := 0
	for first := 1; first <= n; first++ {
		if entered[first] {
			continue
		}
		last, length := first, 1
		for next[last] != 0 {
			last = next[last]
			length++
		}
		onPaths += length
		if length < n && !s.exclude(successors[last-1], int64(first)) {
			return false
		}
	}
	// Any other node is on a cycle, which must be the whole round.
	if onPaths == 0 {
		onPaths = 1
		for at := next[1]; at != 1; at = next[at] {
			onPaths++
		}
	}
	return onPaths == n
}
