package syntax

import (
	"strconv"
	"strings"

	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/source"
)

// atAtom reports whether the current token can be the name of an atom or of a function term.
func (p *parser) atAtom() bool {
	return p.tok.kind == tokenName || p.tok.kind == tokenQuoted || p.tok.kind == tokenCapital && p.peek().is("(")
}

func (p *parser) atom() Atom {
	atom := Atom{Name: p.tok.text}
	p.refuseSchemaLiteral()
	p.advance()
	if p.accept("(") {
		atom.Args = p.arguments()
	}
	return atom
}

// arguments reads what follows an opening parenthesis.
func (p *parser) arguments() []term.ID {
	if p.accept(")") {
		return nil
	}
	args := make([]term.ID, 0, 4)
	args = append(args, p.term())
	for p.accept(",") {
		args = append(args, p.term())
	}
	if p.arithmeticSign("+-*/") != 0 {
		p.fail(p.tok.Span, "arithmetic cannot be an argument; give it a name first, as in ?y = ?x + 1, p(?y)")
	} else if !p.accept(")") {
		p.expected("“,” or “)”")
	}
	return args
}

func (p *parser) term() term.ID {
	p.refuseSchemaLiteral()
	t := p.tok
	switch t.kind {
	case tokenVariable:
		p.advance()
		return p.variable(t)
	case tokenName, tokenQuoted, tokenCapital:
		p.advance()
		if p.accept("(") {
			p.enter()
			args := p.arguments()
			p.nesting--
			return p.terms.Function(t.text, args)
		}
		if t.kind == tokenCapital {
			return p.variable(t)
		}
		return p.terms.Symbol(t.text)
	case tokenNumber:
		return p.number("")
	}
	if t.is("-") && p.peek().kind == tokenNumber {
		p.advance()
		return p.number("-")
	}
	p.expected("a constant, a variable or a function term")
	return term.Var(0)
}

func (p *parser) variable(t token) term.ID {
	for i, v := range p.variables {
		if v.Name == t.text && t.text != "_" {
			return term.Var(i)
		}
	}
	if len(p.variables) == MaxVariables {
		p.fail(t.Span, "this clause has more than {} variables, which is the limit", MaxVariables)
		return term.Var(0)
	}
	p.variables = append(p.variables, Variable{t.text, t.Span})
	return term.Var(len(p.variables) - 1)
}

// maxDigits bounds the time of one operation on numbers, which cannot be paused.
const maxDigits = 100_000

func (p *parser) number(sign string) term.ID {
	t := p.tok
	if at := strings.IndexAny(t.text, "eE"); at >= 0 {
		if n, err := strconv.Atoi(t.text[at+1:]); err != nil || n < -MaxExponent || n > MaxExponent {
			p.fail(t.Span, "an exponent must lie between -{} and {}", MaxExponent, MaxExponent)
			return term.Var(0)
		}
	}
	if len(t.text) > maxDigits {
		p.fail(t.Span, "a number can have at most {} digits", maxDigits)
		return term.Var(0)
	}
	p.advance()
	return p.terms.Number(term.ParseNumber(sign + t.text))
}

// refuseSchemaLiteral fails at IRIS's _date(2020, 1, 31) and its kin, and at its _'iri'.
func (p *parser) refuseSchemaLiteral() {
	if p.tok.kind != tokenCapital || p.tok.text[0] != '_' {
		return
	}
	if next := p.peek(); next.is("(") || next.kind == tokenQuoted && next.Start == p.tok.End {
		p.fail(source.Span{Start: p.tok.Start, End: next.End},
			"XML Schema literals such as {}(...) are not supported; use a symbol, a number or a function term",
			Excerpt(p.file, p.tok.Span))
	}
}
