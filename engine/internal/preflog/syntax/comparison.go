package syntax

import (
	"strings"

	"fourport/engine/internal/preflog/term"
)

func comparisonCheck(t token) (Check, bool) {
	if t.kind == tokenMark {
		switch t.text {
		case "=":
			return Equal, true
		case "!=", `\=`:
			return NotEqual, true
		case "<":
			return Less, true
		case "<=", "=<":
			return LessEqual, true
		case ">":
			return Greater, true
		case ">=":
			return GreaterEqual, true
		}
	}
	return 0, false
}

func isComparison(t token) bool {
	_, ok := comparisonCheck(t)
	return ok
}

func (p *parser) comparison() Test {
	first := p.tok
	left := p.sum()
	check, ok := comparisonCheck(p.tok)
	switch {
	case ok:
		p.advance()
	case p.tok.isWord("is"):
		p.fail(p.tok.Span, "there is no “is”; = does arithmetic, as in ?y = ?x + 1")
	case p.last == first && left.Term.IsVar() && p.tok.kind != tokenBad:
		p.fail(first.Span, "{} is a variable, which cannot be a goal by itself", Excerpt(p.file, first.Span))
	default:
		p.expected("a comparison sign such as = or <")
	}
	return Test{check, left, p.sum()}
}

func (p *parser) sum() *Expr {
	e := p.product()
	for op := p.arithmeticSign("+-"); op != 0; op = p.arithmeticSign("+-") {
		p.advance()
		p.countOperation()
		e = &Expr{Op: op, Left: e, Right: p.product()}
	}
	return e
}

func (p *parser) product() *Expr {
	e := p.factor()
	for {
		op := p.arithmeticSign("*/")
		// No arithmetic applies to a function term, so a % after f(x) starts a comment.
		mayBeNumber := e.Op != 0 || p.terms.Kind(e.Term) != term.Function
		if after, ok := remainderSign(p.file.Text, p.last); ok && mayBeNumber && p.err == nil {
			op = '%'
			p.tok = scan(p.file.Text, after)
		} else if op != 0 {
			p.advance()
		} else {
			return e
		}
		p.countOperation()
		e = &Expr{Op: op, Left: e, Right: p.factor()}
	}
}

func (p *parser) factor() *Expr {
	switch {
	case p.accept("("):
		p.enter()
		e := p.sum()
		p.nesting--
		if !p.accept(")") {
			p.expected("an arithmetic sign or “)”")
		}
		return e
	case p.tok.is("-") && p.peek().kind != tokenNumber:
		p.advance()
		p.countOperation()
		return &Expr{Op: '-', Right: p.factor()}
	}
	return &Expr{Term: p.term()}
}

// arithmeticSign returns the current token if it is one of some signs, and otherwise zero.
func (p *parser) arithmeticSign(signs string) byte {
	if p.tok.kind == tokenMark && strings.Contains(signs, p.tok.text) {
		return p.tok.text[0]
	}
	return 0
}

func (p *parser) countOperation() {
	p.operations++
	if p.operations > MaxOperations {
		p.fail(p.last.Span, "this comparison has more than {} arithmetic signs, which is the limit", MaxOperations)
	}
}

// remainderSign reports whether a token is followed by a % that is not a comment, and where that ends.
// It takes an operand on each side, on the same line, and then something that can follow an operand.
// A bare word is no operand, so "?n > 3 % big" and "?n > 3 % 3 is the least" both end in comments.
func remainderSign(text string, left token) (after int, ok bool) {
	if !isOperand(left) && !left.is(")") {
		return 0, false
	}
	rest, found := strings.CutPrefix(strings.TrimLeft(text[left.End:], " \t"), "%")
	if !found {
		return 0, false
	}
	after = len(text) - len(rest)
	right := scan(text, after)
	for right.is("(") || right.is("-") {
		right = scan(text, right.End)
	}
	if !isOperand(right) || strings.ContainsAny(text[after:right.Start], "\r\n") {
		return 0, false
	}
	if strings.HasPrefix(strings.TrimLeft(text[right.End:], " \t"), "%") {
		return after, true
	}
	next := scan(text, right.End)
	endsGoal := next.kind == tokenEnd || next.isWord("and") || next.isWord("or")
	isSign := isComparison(next) || next.kind == tokenMark && strings.Contains("+-*/,;.)", next.text)
	return after, endsGoal || isSign
}

func isOperand(t token) bool {
	return t.kind == tokenVariable || t.kind == tokenCapital || t.kind == tokenNumber || t.kind == tokenQuoted
}
