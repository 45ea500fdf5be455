package match

import (
	"fourport/engine/internal/preflog/pattern"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
)

// A Verdict is the outcome of trying a test.
type Verdict uint8

// The verdicts.
const (
	Fails Verdict = iota
	Holds
	Waits // more of its variables need values first
)

func verdict(holds bool) Verdict {
	if holds {
		return Holds
	}
	return Fails
}

// Try decides a test if it can, binding variables if the test is an equation. The caller passes
// each occurrence of an unbound variable in the test.
func (b *Bindings) Try(test syntax.Test, unbound []term.ID) Verdict {
	b.meter.Spend(1)
	left, right := test.Left, test.Right
	isEquation := test.Check == syntax.Equal || test.Check == syntax.Identical
	switch {
	case isEquation && left.Op == 0 && right.Op == 0:
		return verdict(b.unify(left.Term, right.Term, test.Check == syntax.Equal, 0))
	case isEquation && len(unbound) == 1:
		return b.solve(left, right)
	case len(unbound) > 0:
		return Waits
	case left == nil:
		return verdict(test.Check == syntax.True)
	case right == nil:
		return verdict(hasType(test.Check, b.terms.Kind(b.Resolve(left.Term))))
	case left.Op == 0 && right.Op == 0:
		return verdict(b.compare(test.Check, b.Resolve(left.Term), b.Resolve(right.Term)))
	}
	x, xIsNumber := b.evaluate(left)
	y, yIsNumber := b.evaluate(right)
	return verdict(xIsNumber && yIsNumber && ordered(test.Check, x.Compare(y)))
}

func hasType(check syntax.Check, kind term.Kind) bool {
	switch kind {
	case term.Symbol:
		return check == syntax.IsSymbol
	case term.Integer:
		return check == syntax.IsInteger || check == syntax.IsNumber
	case term.Decimal:
		return check == syntax.IsDecimal || check == syntax.IsNumber
	}
	return false
}

func (b *Bindings) compare(check syntax.Check, x, y term.ID) bool {
	switch check {
	case syntax.NotEqual:
		return !b.unify(x, y, true, 0)
	case syntax.NotIdentical:
		return x != y
	case syntax.Matches:
		return b.terms.Kind(x) == term.Symbol && b.terms.Kind(y) == term.Symbol && b.matches(b.terms.Name(x), b.terms.Name(y))
	case syntax.SameType:
		return b.terms.Kind(x) == b.terms.Kind(y)
	}
	order, comparable := b.terms.CompareValues(x, y)
	return comparable && ordered(check, order)
}

func ordered(check syntax.Check, order int) bool {
	switch check {
	case syntax.Less:
		return order < 0
	case syntax.LessEqual:
		return order <= 0
	case syntax.Greater:
		return order > 0
	case syntax.GreaterEqual:
		return order >= 0
	case syntax.NotEqual:
		return order != 0
	}
	return order == 0
}

func (b *Bindings) matches(text, expression string) bool {
	if b.pattern == nil || b.expression != expression {
		b.pattern, _ = pattern.Compile(expression)
		b.expression = expression
	}
	return b.pattern != nil && b.pattern.Matches(text, b.meter.Spend)
}
