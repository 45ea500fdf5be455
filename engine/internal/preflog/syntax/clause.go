package syntax

import (
	"iter"
	"strings"

	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/source"
)

// Read yields each clause of a file, or in its place the first error in it.
func Read(file *source.File, terms *term.Table) iter.Seq2[*Clause, *source.Diagnostic] {
	return func(yield func(*Clause, *source.Diagnostic) bool) {
		for next := scan(file.Text, 0); next.kind != tokenEnd; {
			p := parser{file: file, terms: terms, tok: next}
			clause := p.clause()
			if p.err != nil {
				next = p.skipClause()
			} else if p.accept(".") {
				next = p.tok
			} else {
				next = p.missingStop(clause, next)
			}
			if !yield(p.result(clause)) {
				return
			}
		}
	}
}

// ReadQuery reads a file that is one query, in which ?- and the full stop are optional.
func ReadQuery(file *source.File, terms *term.Table) (*Clause, *source.Diagnostic) {
	p := parser{file: file, terms: terms, tok: scan(file.Text, 0)}
	p.accept("?-")
	clause := p.query()
	if p.accept(".") && p.tok.kind != tokenEnd {
		p.expected("nothing after the query's full stop")
	} else if p.tok.kind != tokenEnd {
		p.expected("“,”, “and”, “;”, “or” or the end of the query")
	}
	return p.result(clause)
}

func (p *parser) result(clause *Clause) (*Clause, *source.Diagnostic) {
	if p.err != nil {
		diagnostic := p.file.Error(p.err.span, p.err.message)
		return nil, &diagnostic
	}
	return clause, nil
}

func (p *parser) clause() *Clause {
	if p.accept("?-") {
		return p.query()
	}
	start := p.tok.Start
	c := &Clause{File: p.file, Head: p.head()}
	if p.accept(":-") && !p.tok.is(".") {
		c.Body = p.disjunction()
	}
	c.Span = p.since(start)
	c.Variables = p.variables
	if p.negates {
		c.Body.scopeNegations(p.terms, VariablesOf(p.terms, c.Head.Args...))
	}
	return c
}

func (p *parser) query() *Clause {
	start := p.tok.Start
	c := &Clause{File: p.file, Query: true, Body: p.disjunction()}
	c.Span = p.since(start)
	c.Variables = p.variables
	shown, _ := c.Body.Variables(p.terms)
	for i, v := range c.Variables {
		if shown.Has(i) && !strings.HasPrefix(v.Name, "_") {
			c.Head.Args = append(c.Head.Args, term.Var(i))
		}
	}
	if p.negates {
		c.Body.scopeNegations(p.terms, VariablesOf(p.terms, c.Head.Args...))
	}
	return c
}

func (p *parser) head() Atom {
	name := p.tok
	_, isPrefix := prefixForm(name)
	_, isBuiltin := namedBuiltin(name)
	switch {
	case name.is(":-"):
		p.fail(name.Span, "a rule needs a head before :-, and a query starts with ?-")
	case isPrefix:
		p.fail(name.Span, "“{}” is an operator of bodies and cannot start a fact or a rule", name.text)
	case isBuiltin:
		p.fail(name.Span, "{} is built in and cannot be defined", name.text)
	case p.atAtom():
		return p.atom()
	case name.kind == tokenCapital:
		text := Excerpt(p.file, name.Span)
		p.fail(name.Span, "{} is a variable; as a predicate, write {}() or use lower case", text, text)
	default:
		p.expected("a fact, a rule or a query")
	}
	return Atom{}
}

// missingStop fails a clause that is whole but for its full stop, and returns where the next one starts.
func (p *parser) missingStop(c *Clause, first token) token {
	next := p.tok
	if next.kind == tokenEnd || (p.atAtom() || next.is("?-")) && p.startsLineLike(first) {
		p.fail(p.last.Span, "a full stop is missing after this")
		return next
	}
	if c.Body == nil {
		p.expected("“:-” or a full stop")
	} else {
		p.expected("“,”, “and”, “;”, “or” or a full stop")
	}
	return p.skipClause()
}

// startsLineLike reports whether the current token starts a line that is indented no more than the
// line of an earlier token. One that is indented more carries on that token's clause.
func (p *parser) startsLineLike(earlier token) bool {
	gap := p.file.Text[p.last.End:p.tok.Start]
	lineStart := strings.LastIndexAny(gap, "\r\n") + 1
	if lineStart == 0 {
		return false
	}
	before := p.file.Text[:earlier.Start]
	line := before[strings.LastIndexAny(before, "\r\n")+1:]
	indent := len(gap) - lineStart
	earlierIndent := len(line) - len(strings.TrimLeft(line, " \t"))
	return indent <= earlierIndent
}

// skipClause returns the token after the full stop of a clause that failed.
func (p *parser) skipClause() token {
	text := p.file.Text
	last, tok := p.last, p.err.at
	for {
		if after, ok := remainderSign(text, last); ok {
			tok = scan(text, after)
		}
		if tok.kind == tokenEnd {
			return tok
		}
		next := scan(text, tok.End)
		// A dot inside a word, as in p(example.org), is not the end of the clause.
		if tok.is(".") && (next.Start > tok.End || last.is(")") || next.is("?-")) {
			return next
		}
		last, tok = tok, next
	}
}
