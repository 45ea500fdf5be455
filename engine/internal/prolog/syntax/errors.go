package syntax

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"fourport/engine/internal/source"
)

// Shorten cuts a text to at most limit characters, marking the cut with an ellipsis.
func Shorten(text string, limit int) string {
	if len(text) <= limit || utf8.RuneCountInString(text[:min(len(text), 4*limit+4)]) <= limit {
		return text
	}
	return string([]rune(text[:min(len(text), 4*limit)])[:limit-1]) + "…"
}

func (r *Reader) show(t token) string {
	switch t.kind {
	case eofToken:
		return "the end of the text"
	case endToken:
		return "the full stop"
	}
	return "“" + Shorten(r.lexer.text[t.span.Start:t.span.End], 30) + "”"
}

// missingTerm explains a token that stands where a term should start.
func (r *Reader) missingTerm() *Error {
	switch {
	case len(r.frames) == 1:
		return r.fail(r.token, "a term cannot start with "+r.show(r.token))
	case r.previous.is(",") && (r.token.kind == endToken || r.token.kind == punctToken && !r.token.is(",")):
		return r.fail(r.token, "there is a comma too many, or a term missing, before "+r.show(r.token))
	}
	return r.fail(r.token, "a term is missing between "+r.show(r.previous)+" and "+r.show(r.token))
}

// unexpected explains a token that cannot follow the term t in the frame f.
func (r *Reader) unexpected(f frame, t operand) *Error {
	next, last := r.token, r.previous
	_, defs := r.operatorsAhead()
	switch {
	case next.kind == badToken:
		return r.fail(next, "")
	case next.kind == eofToken && f.kind == clauseFrame:
		return r.fail(last, "a full stop is missing at the end of this clause")
	case next.kind == eofToken || next.kind == endToken:
		opener := f.start + strings.IndexAny(r.lexer.text[f.start:], "([{")
		at := token{kind: punctToken, span: source.Span{Start: opener, End: opener + 1}}
		return r.fail(at, "this "+r.show(at)+" is never closed: “"+f.closer()+"” is missing before "+r.show(next))
	case f.kind == tailFrame && (next.is(",") || next.is("|")):
		return r.fail(next, "only one term, the tail, can follow “|” in a list")
	case next.is(")") || next.is("]") || next.is("}"):
		if f.kind == clauseFrame {
			return r.fail(next, "this "+r.show(next)+" closes nothing")
		}
		return r.fail(next, "“"+f.closer()+"” is needed here, not "+r.show(next))
	case defs[Infix].Priority > f.allows:
		return r.fail(next, "the operator "+r.show(next)+" has priority "+strconv.Itoa(defs[Infix].Priority)+
			", too high for an argument: put parentheses around its term")
	case defs[Infix].Priority > 0:
		return r.fail(next, "operator priority clash at "+r.show(next)+": use parentheses to say what belongs together")
	case next.is("(") && last.kind == variableToken:
		return r.fail(last, r.show(last)+" is a variable, so it cannot have arguments: a name starts with a small letter")
	case next.is("(") && last.kind == nameToken:
		return r.fail(next, "there must be no space between "+r.show(last)+" and its “(”")
	case f.kind == clauseFrame && r.startsLine(next):
		// The token is taken as the start of the next clause, so nothing is skipped.
		return &Error{last.span, "a full stop or a comma is missing after " + r.show(token{kind: nameToken, span: lastLine(r.lexer.text, t.span)})}
	}
	if meant := misspeltOperator(r.lexer.text[next.span.Start:]); meant != "" {
		return r.fail(next, meant)
	}
	if next.text == "." {
		return r.fail(next, "a full stop needs a space or a new line after it")
	}
	return r.fail(next, "a comma or an operator is missing between "+r.show(last)+" and "+r.show(next))
}

func (r *Reader) startsLine(t token) bool {
	before := r.lexer.text[t.span.Start-1]
	return before == '\n' || before == '\r'
}

// lastLine returns the part of a span that is on its last line, without the indentation.
func lastLine(text string, s source.Span) source.Span {
	line := text[s.Start+1+strings.LastIndexAny(text[s.Start:s.End], "\r\n") : s.End]
	return source.Span{Start: s.End - len(strings.TrimLeft(line, " \t")), End: s.End}
}

func misspeltOperator(text string) string {
	switch {
	case strings.HasPrefix(text, "<="):
		return "Prolog writes “less than or equal” as =<, not <="
	case strings.HasPrefix(text, "=>"):
		return "Prolog writes “greater than or equal” as >=, not =>"
	case strings.HasPrefix(text, "!="):
		return `Prolog has no !=: write \= for terms that do not unify, or =\= for numbers that differ`
	}
	return ""
}
