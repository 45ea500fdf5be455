package main

import (
	"fmt"
	"io"
	"math"
	"slices"
	"text/tabwriter"
)

// A measure is one figure.
type measure struct {
	subject, name, unit string
	value               float64
	target              target
}

// A target is a bound on a figure.
type target struct {
	bound float64 // 0 for none
	floor bool    // the figure must reach it, and not stay under it
}

var none target

func under(bound float64) target   { return target{bound, false} }
func atLeast(bound float64) target { return target{bound, true} }

// judge words the verdict on a figure. One that is not a number misses any target.
func (t target) judge(value float64) (verdict string, met bool) {
	if t.bound == 0 {
		return "", true
	}
	if t.floor {
		verdict, met = "at least ", value >= t.bound
	} else {
		verdict, met = "under ", value < t.bound
	}
	if met {
		return verdict + figure(t.bound) + ": ok", true
	}
	return verdict + figure(t.bound) + ": MISSED", false
}

// figure writes a number with three significant digits, or all those before its point.
func figure(value float64) string {
	switch {
	case math.IsNaN(value):
		return "-"
	case value >= 100:
		return fmt.Sprintf("%.0f", value)
	}
	return fmt.Sprintf("%.3g", value)
}

// report prints a table, and counts the figures that miss their targets.
func report(out io.Writer, measures []measure) (missed int) {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	for _, m := range measures {
		verdict, met := m.target.judge(m.value)
		if !met {
			missed++
		}
		fmt.Fprintf(table, "%s\t%s\t%8s %s\t%s\n", m.subject, m.name, figure(m.value), m.unit, verdict)
	}
	table.Flush()
	return missed
}

func geometricMean(ratios []float64) float64 {
	sum := 0.0
	for _, ratio := range ratios {
		sum += math.Log(ratio)
	}
	return math.Exp(sum / float64(len(ratios)))
}

// quantile returns the least sample that the given share of them does not exceed.
func quantile(samples []float64, share float64) float64 {
	rank := int(math.Ceil(share * float64(len(samples))))
	return slices.Sorted(slices.Values(samples))[max(rank, 1)-1]
}
