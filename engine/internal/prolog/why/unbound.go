package why

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/source"
)

// explainLacks words an instantiation error.
func (q *Inquiry) explainLacks(report *Report, raising *trace.Raising, lacks []trace.Lack) {
	var names []string
	for _, lack := range lacks {
		if name := lackName(lack[0]); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	verb := " has"
	if len(names) > 1 {
		verb = " have"
	}
	report.Message = cite(raising.At) + " cannot run while " + strings.Join(names, " and ") + verb + " no value. "

	lack, at := lastToBeBound(lacks)
	isCured := at >= 0 && q.reorderingCures(lack[at])
	earlier := slices.IndexFunc(lack, func(c trace.LackInClause) bool { return c.Earlier != nil })
	switch {
	case isCured || at >= 0 && (earlier < 0 || at < earlier):
		report.markGoal(lack[at].Goal)
		report.markGoal(*lack[at].Later)
		report.Message += boundTooLate(lack, at, isCured)
	case earlier >= 0:
		c := lack[earlier]
		report.markGoal(*c.Earlier)
		report.markClause(c.EarlierBy)
		report.Message += passedDown(lack, earlier) + "It was left unbound by " + cite(*c.Earlier) +
			succeededBy(c.EarlierBy) + "."
	default:
		last := len(lack) - 1
		report.markGoal(lack[last].Goal)
		report.Message += passedDown(lack, last) + neverBound(lack[last])
	}
}

// lastToBeBound returns the value that a goal must wait longest for, with its laterBinder.
func lastToBeBound(lacks []trace.Lack) (lack trace.Lack, at int) {
	lack, at = lacks[0], laterBinder(lacks[0])
	for _, other := range lacks[1:] {
		i := laterBinder(other)
		if i >= 0 && (at < 0 || i == at && other[i].Later.Span.Start > lack[at].Later.Span.Start) {
			lack, at = other, i
		}
	}
	return lack, at
}

func boundTooLate(lack trace.Lack, at int, isCured bool) string {
	c := lack[at]
	text := passedDown(lack, at) + "The goal that could bind it, " + cite(*c.Later) +
		", comes later, and Prolog runs goals from left to right."
	if isCured {
		text += " With “" + c.Goal.Text + "” moved after that goal, the query has an answer."
	}
	return text
}

func lackName(c trace.LackInClause) string {
	if c.Within {
		return "a part of " + c.Name
	}
	return c.Name
}

// laterBinder returns the index of the innermost clause that has a later goal to bind a variable, or -1.
func laterBinder(lack trace.Lack) int {
	return slices.IndexFunc(lack, func(c trace.LackInClause) bool { return c.Later != nil })
}

// passedDown says how a variable is known in a caller, if the explanation goes on there.
func passedDown(lack trace.Lack, caller int) string {
	if caller == 0 {
		return ""
	}
	c := lack[caller]
	return source.Say("{} comes from {} in the call {}. ", lack[0].Name, lackName(c), cite(c.Goal))
}

// neverBound words a variable that no goal of its outermost clause is there to bind.
func neverBound(c trace.LackInClause) string {
	switch {
	case c.Goal.InQuery:
		return "The query leaves " + lackName(c) + " unbound."
	case !c.Once || c.Name == "_":
		return "No goal before that one gives it a value."
	}
	sentence := c.Name + " occurs only once in its clause, so nothing gives it a value."
	if i := slices.IndexFunc(c.Others, func(other string) bool { return source.Close(c.Name, other) }); i >= 0 && len(c.Lone) != 1 {
		return sentence + " Is it a slip for " + c.Others[i] + "?"
	}
	if len(c.Lone) == 1 {
		return sentence + " Is it a slip for " + c.Lone[0] + ", which also occurs only once?"
	}
	return sentence
}

// reorderingCures moves a goal after the one that could bind its variable, in a copy of the program, and reports whether
// the query then has an answer.
func (q *Inquiry) reorderingCures(c trace.LackInClause) bool {
	if !c.Movable {
		return false
	}
	goal, file := c.Goal.Span, c.Goal.File
	behind := source.Span{Start: c.Later.Span.End, End: c.Later.Span.End}
	return q.lab.answersWith(edit{file, goal, " true "}, edit{file, behind, ", " + file.Slice(goal)})
}
