package prolog

import (
	"strings"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/source"
)

const splitNegationMessage = `With a space in it, “\ +” is two arithmetic signs, and does not mean “not”. Write \+ instead.`

// splitNegation reports whether a goal starts with "\ +", as print often makes \+ look, and returns the cure.
// It reads without a syntax error, and "\ + X = Y" even runs without any.
func splitNegation(file *source.File, goal source.Span) (fix source.Edit, found bool) {
	text := strings.TrimLeft(file.Slice(goal), "( \t\r\n")
	gap, hasSlash := strings.CutPrefix(text, `\`)
	rest, hasPlus := strings.CutPrefix(strings.TrimLeft(gap, " \t"), "+")
	if !hasSlash || !hasPlus || strings.HasPrefix(gap, "+") {
		return fix, false
	}
	signs := source.Span{Start: goal.End - len(text), End: goal.End - len(rest)}
	return source.Edit{Title: "Remove the space", Span: signs, Text: `\+`}, true
}

// warnOfSplitNegations looks at the goals of a query.
func warnOfSplitNegations(j *job.Job, query *machine.Origin) {
	warned := -1 // a construct and its first goal start at the same place
	for _, goal := range query.Sites {
		if fix, found := splitNegation(query.File, goal); found && fix.Span.Start != warned {
			warned = fix.Span.Start
			d := source.Diagnostic{Severity: source.Warning, Place: query.File.Place(fix.Span), Message: splitNegationMessage}
			j.Progress.Diagnostics = append(j.Progress.Diagnostics, d)
		}
	}
}
