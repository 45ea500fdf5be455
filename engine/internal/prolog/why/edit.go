package why

import (
	"slices"

	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/sorting"
	"fourport/engine/internal/source"
)

// An edit replaces a part of the program's text, or of the query's, for the sake of an experiment.
type edit struct {
	file *source.File
	span source.Span
	text string
}

// edited returns a lab for a copy of the subject with some edits, which must not overlap. It returns nil if one is to a
// text that the subject does not have, such as a consulted file.
func (l *lab) edited(edits ...edit) *lab {
	subject := l.subject
	subject.Files = slices.Clone(subject.Files)
	// From the last to the first, so that each leaves the others' places as they are.
	sorting.Stable(edits, func(a, b edit) int { return b.span.Start - a.span.Start })
	for _, e := range edits {
		text := &subject.Query
		if i := slices.Index(l.subject.Files, reply.File{Name: e.file.Name, Text: e.file.Text}); i >= 0 {
			text = &subject.Files[i].Text
		} else if e.file.Text != l.subject.Query {
			return nil
		}
		*text = (*text)[:e.span.Start] + e.text + (*text)[e.span.End:]
	}
	return l.variant(subject)
}

// answersWith reports whether the subject's query has an answer after some edits.
func (l *lab) answersWith(edits ...edit) bool {
	changed := l.edited(edits...)
	return changed != nil && changed.solve(changed.subject.Query, 1, curePolls).count > 0
}

func withoutCut(cut trace.WrittenCut) edit {
	if cut.InGrammar {
		return edit{cut.File, cut.Span, " {true} "} // without the braces, it would be a nonterminal
	}
	return edit{cut.File, cut.Span, " true "}
}
