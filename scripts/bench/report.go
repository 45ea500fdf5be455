package main

import (
	"fmt"
	"io"
	"math"
	"slices"
	"text/tabwriter"
)

// A measure is one figure. It should be under limit, unless that is 0.
type measure struct {
	subject, name, unit string
	value, limit        float64
}

// report prints a table, and counts the figures that miss their targets.
func report(out io.Writer, measures []measure) (missed int) {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	for _, m := range measures {
		verdict := ""
		if m.limit > 0 {
			word := "ok"
			if m.value >= m.limit {
				word = "MISSED"
				missed++
			}
			verdict = fmt.Sprintf("under %.0f: %s", m.limit, word)
		}
		fmt.Fprintf(table, "%s\t%s\t%8.0f %s\t%s\n", m.subject, m.name, m.value, m.unit, verdict)
	}
	table.Flush()
	return missed
}

// quantile returns the least sample that the given share of them does not exceed.
func quantile(samples []float64, share float64) float64 {
	rank := int(math.Ceil(share * float64(len(samples))))
	return slices.Sorted(slices.Values(samples))[max(rank, 1)-1]
}
