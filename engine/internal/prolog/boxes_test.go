package prolog

import (
	"fmt"
	"strings"
	"testing"

	"fourport/engine/internal/prolog/trace"
)

// marked puts what a step has changed between « and ».
func marked(p trace.Phrase) (text string) {
	for i, piece := range p {
		if i%2 == 1 && piece != "" {
			piece = "«" + piece + "»"
		}
		text += piece
	}
	return text
}

func drawBoxes(boxes trace.Boxes) (text string) {
	for _, b := range boxes.Outer {
		text += drawBox(b, "")
	}
	if boxes.Parent != nil {
		text += drawBox(*boxes.Parent, "")
	}
	return text + drawBox(boxes.Inner, "")
}

func drawBox(b trace.Box, indent string) string {
	text := fmt.Sprintf("%s#%d %s [%s, %d solutions", indent, b.ID, marked(b.Goal), b.State, b.Solutions)
	if b.Choice {
		text += ", choice"
	}
	if b.Cut {
		text += ", cut"
	}
	if b.Note != "" {
		text += "; " + b.Note
	}
	text += "] " + marked(b.Bound)
	if b.Then.String() != "" {
		text += " then " + marked(b.Then)
	}
	if b.Loop != nil {
		text += fmt.Sprintf(" %d rounds %s", b.Loop.Rounds, marked(b.Loop.Collected))
	}
	text = strings.TrimRight(text, " ") + "\n"
	if b.Inside == nil {
		return text
	}
	for _, row := range b.Inside.Rows {
		line := fmt.Sprintf("%d %s %s (%s) %s %s %s", row.Clause, row.Head, row.Body, row.State, row.Verdict, row.Bound, row.Values)
		text += "  " + strings.Join(strings.Fields(line), " ") + "\n" + drawItems(row.Items, "    ") + drawItems(row.Action, "    must ")
	}
	if b.Inside.Unmatched > 0 {
		text += fmt.Sprintf("  %d cannot match: %v\n", b.Inside.Unmatched, b.Inside.Heads)
	}
	return text
}

func drawItems(items []trace.Item, indent string) (text string) {
	for _, item := range items {
		switch {
		case item.Box != nil:
			text += drawBox(*item.Box, indent)
		case item.Kind == "goal":
			text += indent + marked(item.Goal) + "\n"
		case item.Passed:
			text += indent + item.Text + " passed\n"
		default:
			text += indent + item.Text + "\n"
		}
		for _, branch := range item.Branches {
			text += drawItems(branch, indent+"| ") + indent + "|-\n"
		}
	}
	return text
}

func TestEveryOpenCallIsInTheBoxes(t *testing.T) {
	for seed := range *programs / 3 {
		_, text, goal := randomProgram(seed)
		tracer := mustLoad(t, text).Trace(sourceOf(goal), true)
		open := []int{0}
		for step := 1; step <= 80 && goTo(tracer, step) == step; step++ {
			v := tracer.View(false, trace.Focus{Step: step})
			if v.Port.Port == "call" || v.Port.Port == "redo" {
				open = append(open, v.Port.ID)
			}
			var drawn []int
			for _, b := range append(v.Boxes.Outer, *v.Boxes.Parent, v.Boxes.Inner) {
				if gap := v.Boxes.Gap; gap != nil && len(drawn) == gap.Depth {
					drawn = append(drawn, open[gap.Depth:][:gap.Count]...)
				}
				drawn = append(drawn, b.ID)
			}
			if fmt.Sprint(drawn) != fmt.Sprint(open) {
				t.Fatalf("seed %d, step %d: drew %v, but %v are open\n%s", seed, step, drawn, open, text)
			}
			if !strings.Contains(drawBox(*v.Boxes.Parent, ""), fmt.Sprintf(" #%d ", v.Port.ID)) {
				t.Fatalf("seed %d, step %d: box %d is not in its parent\n%s%s", seed, step, v.Port.ID, drawBoxes(v.Boxes), text)
			}
			if v.Port.Port != "call" && v.Port.Port != "redo" {
				open = open[:len(open)-1]
			}
		}
		tracer.Job.Stop()
	}
}

func TestADeepRecursionLeavesOutItsMiddle(t *testing.T) {
	tracer := mustLoad(t, "down(N) :- down(s(N)).").Trace("down(z)", true)
	defer tracer.Job.Stop()
	boxes := tracer.View(false, trace.Focus{Step: goTo(tracer, 1000)}).Boxes
	if gap := boxes.Gap; gap == nil || gap.Predicate != "down/1" || gap.Count+len(boxes.Outer) != 999 {
		t.Fatalf("the gap is %+v, beside %d boxes", gap, len(boxes.Outer))
	}
	middle := tracer.View(false, trace.Focus{Step: 1000, Box: &boxes.Gap.Middle}).Boxes.Inner
	if middle.ID != boxes.Gap.Middle || middle.State != "running" || middle.ID < 400 || middle.ID > 600 {
		t.Errorf("the middle is %+v", middle)
	}
}

func TestALoopCollectsOnlyItsOwnSolutions(t *testing.T) {
	const program = "n(1). n(2). n(3). odd(X) :- n(X), \\+ X = 2."
	for query, want := range map[string]string{
		"findall(X, odd(X), L)":                           "2 [1,3]",
		"findall(X-L, (n(X), findall(Y, n(Y), L), !), _)": "1 [1-[1,2,3]]",
		"findall(X, (n(X), X > 5), L)":                    "0 []",
		"setof(X, Y^(n(X), n(Y), X < Y), L)":              "3 [1,1,2]",
		"aggregate_all(sum(X), (n(X) ; X = 10), S)":       "4 [1,2,3,10]",
		"aggregate_all(count, n(_), N)":                   "3 ",
		"forall(n(X), X < 3)":                             "2 ",
		"findall(X, between(1, 14, X), L)":                "14 […,3,4,5,6,7,8,9,10,11,12,13,14]",
		"findall(X, (n(X), ( X > 1 -> true ; fail )), L)": "2 [2,3]",
	} {
		tracer := mustLoad(t, program).Trace(query, true)
		last := move(tracer, trace.Move{Command: "skip", Step: goTo(tracer, 1)})
		loop := tracer.View(false, trace.Focus{Step: last}).Boxes.Inner.Loop
		if got := fmt.Sprint(loop.Rounds, " ", loop.Collected); got != want {
			t.Errorf("%s: got %q, want %q", query, got, want)
		}
		tracer.Job.Stop()
	}
}

func TestTheExtentFollowsWhatTheQueryCanReach(t *testing.T) {
	const program = "a :- b, b. b :- c(_). c(1). loop :- loop. wide :- a, a, a, a, a."
	for query, want := range map[string]int{"c(X)": 1, "a": 3, "maplist(c, [1])": 2, "loop": 8, "wide": 4} {
		tracer := mustLoad(t, program).Trace(query, true)
		extent := tracer.View(false, trace.Focus{Step: goTo(tracer, 1)}).Boxes.Extent
		if extent.Levels != want {
			t.Errorf("%s: got %+v, want %d levels", query, extent, want)
		}
		tracer.Job.Stop()
	}
}
