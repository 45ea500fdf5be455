package main

import (
	"cmp"
	"slices"
	"strings"
)

// A Go program under wasm has 8 kB for its arguments and environment together. This is the environment's share, in bytes.
const environmentRoom = 6000

// fitEnvironment drops the longest variables, but never PATH, until the rest fit in room bytes.
func fitEnvironment(environment []string, room int) []string {
	const overhead = 16 // a pointer, a terminator and padding
	rank := func(variable string) int {
		if strings.HasPrefix(strings.ToUpper(variable), "PATH=") {
			return 0
		}
		return len(variable)
	}
	sorted := slices.SortedStableFunc(slices.Values(environment), func(a, b string) int {
		return cmp.Compare(rank(a), rank(b))
	})
	for i, variable := range sorted {
		room -= len(variable) + overhead
		if room < 0 && rank(variable) > 0 {
			return sorted[:i]
		}
	}
	return sorted
}
