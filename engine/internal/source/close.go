package source

import "strings"

// These are lengths of names, in characters.
const (
	oneSlipFrom   = 3
	extraSlipFrom = 8
	tooLong       = 100
)

// Close reports whether two different names could be slips for each other.
func Close(a, b string) bool {
	x, y := []rune(strings.ToLower(a)), []rune(strings.ToLower(b))
	if a == b || len(x) >= tooLong {
		return false
	}
	slips := 0
	if min(len(x), len(y)) >= oneSlipFrom {
		slips++
	}
	if len(x) >= extraSlipFrom {
		slips++
	}
	return within(x, y, slips)
}

// within reports whether at most so many insertions, deletions, changes and swaps turn x into y.
func within(x, y []rune, edits int) bool {
	for len(x) > 0 && len(y) > 0 && x[0] == y[0] {
		x, y = x[1:], y[1:]
	}
	if len(x) == 0 || len(y) == 0 || edits == 0 {
		return len(x)+len(y) <= edits
	}
	swapped := len(x) > 1 && len(y) > 1 && x[0] == y[1] && x[1] == y[0] && within(x[2:], y[2:], edits-1)
	return swapped || within(x[1:], y, edits-1) || within(x, y[1:], edits-1) || within(x[1:], y[1:], edits-1)
}
