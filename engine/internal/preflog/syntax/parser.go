package syntax

import (
	"strings"

	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/source"
)

// A parser is a plain value: a copy of it is a point to come back to.
type parser struct {
	file  *source.File
	terms *term.Table

	tok  token // tokenEnd once the clause has failed, which ends every loop and every descent
	last token // the token before tok
	err  *failure

	variables  []Variable
	nesting    int  // of the brackets and operators that are open
	goals      int  // in the clause so far
	operations int  // in the comparison so far
	negates    bool // the clause has a negation
}

// A failure is the first error in a clause.
type failure struct {
	span    source.Span
	message string
	at      token // where recovery starts
}

func (p *parser) peek() token { return scan(p.file.Text, p.tok.End) }

func (p *parser) advance() {
	if p.err == nil {
		p.last, p.tok = p.tok, p.peek()
	}
}

func (p *parser) accept(mark string) bool {
	found := p.tok.is(mark)
	if found {
		p.advance()
	}
	return found
}

func (p *parser) acceptWord(word string) bool {
	found := p.tok.isWord(word)
	if found {
		p.advance()
	}
	return found
}

// since returns the span from an offset to the end of the last token taken.
func (p *parser) since(start int) source.Span {
	return source.Span{Start: start, End: max(start, p.last.End)}
}

func (p *parser) fail(span source.Span, format string, args ...any) {
	if p.err == nil {
		p.err = &failure{span, source.Say(format, args...), p.tok}
		p.tok.kind = tokenEnd
	}
}

// expected fails at the current token.
func (p *parser) expected(what string) {
	switch {
	case p.tok.kind == tokenBad:
		p.fail(p.tok.Span, "{}", p.tok.text)
	case p.tok.kind == tokenEnd:
		p.fail(source.Span{Start: p.last.End, End: p.last.End}, "expected {}, but the text ends here", what)
	case p.tok.is("."):
		p.fail(p.tok.Span, "expected {} before the full stop", what)
	default:
		p.fail(p.tok.Span, "expected {}, but found “{}”", what, Excerpt(p.file, p.tok.Span))
	}
}

// enter guards each recursive step of the parser. The caller lowers nesting again.
func (p *parser) enter() {
	p.nesting++
	if p.nesting > MaxNesting {
		p.fail(p.last.Span, "this is nested more than {} deep, which is the limit", MaxNesting)
	}
}

// Excerpt returns the text of a span for use in a message: on one line, and cut short if it is long.
func Excerpt(file *source.File, span source.Span) string {
	const longest = 80
	text := file.Slice(span)
	count := 0
	for at := range text {
		count++
		if count > longest {
			text = text[:at] + "..."
			break
		}
	}
	return strings.Join(strings.Fields(text), " ")
}
