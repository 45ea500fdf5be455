package trace

import (
	"strings"

	"fourport/engine/internal/prolog/term"
)

// tellingTest returns the failed built-in that says most about a lead: one that only a slip in a name kept from
// succeeding, or else the lead's own.
func (l Log) tellingTest(at lead, poll func()) int32 {
	causes := l.causes(at.box, poll)
	for _, c := range causes[:min(len(causes), maxLeads)] {
		if c.after == at.testAfter && l.misspeltIn(c.box) != nil {
			return c.box
		}
	}
	return at.test
}

// misspeltIn returns the two close names that are all that keeps the sides of a box's =/2 apart, or nil.
func (l Log) misspeltIn(b int32) []string {
	if !l.heap().Is(l.boxes.at(b).goal, term.Equal, 2) {
		return nil
	}
	s := l.snapshot(l.called(b))
	goal := s.take(l.boxes.at(b).goal, valueDepth, briefCells)
	s.openElisions(goal)
	sides := s.Args(goal)
	if m := s.compareArguments(sides[:1], sides[1:]); m.clashes == 1 && s.areSlips(m.left, m.right) {
		return s.namesOf(m)
	}
	return nil
}

// describeTest fills in what a NearClause says of a built-in that failed in it.
func (l Log) describeTest(b int32) *NearClause {
	near := &NearClause{
		Part: l.sitePlace(b), Failed: l.spokenGoal(b), Misspelt: l.misspeltIn(b), test: b,
		Sentence: l.why(l.portAt(b, never)).Reasons[0].Sentence,
	}
	if near.Part == nil {
		return near
	}
	clause, box := l.writtenIn(b), l.boxes.at(b)
	shape, o := l.shape(clause), clause.Origin
	written, text := shape.body.Sites[box.site].Term, o.File.Slice(o.Sites[box.site])
	switch h := shape.heap; {
	case isGrammarRule(o) && h.Is(written, term.Equal, 2) && isWords(text) && !isInBraces(o, o.Sites[box.site]):
		near.Words = true
		near.Failed = text
		near.Sentence = "What is left of the input is " + l.spoken(l.argAt(box.goal, 0, l.called(b)), l.called(b)) + "."
	case h.Is(written, term.Is, 2) && h.Arg(written, 0).IsVar() && h.Occurs(h.Arg(written, 0), h.Arg(written, 1)):
		name := shape.style.Name(h.Arg(written, 0))
		near.Sentence += " " + name + " cannot be given a second value, so the result needs a variable of its own."
	}
	return near
}

// isWords reports whether an element of a grammar rule's body is a list of words, or a string, with something in it.
func isWords(text string) bool {
	return text != "[]" && (strings.HasPrefix(text, "[") || strings.HasPrefix(text, `"`))
}
