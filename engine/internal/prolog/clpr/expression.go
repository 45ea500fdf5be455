package clpr

import (
	"math"
	"math/big"

	"fourport/engine/internal/integers"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/term"
)

// An operation is a function in an expression, or what a waiter waits to do.
type operation int

const (
	unknown operation = iota
	sum
	difference
	product
	quotient
	power
	minimum
	maximum // the last with two operands
	negation
	identity
	absolute
	sine
	cosine
	tangent
	squareRoot
	exponential
	logarithm
	nonzero // of a disequation
)

func binaryOperation(name string) operation {
	switch name {
	case "+":
		return sum
	case "-":
		return difference
	case "*":
		return product
	case "/":
		return quotient
	case "^", "**", "pow", "exp":
		return power
	case "min":
		return minimum
	case "max":
		return maximum
	}
	return unknown
}

func unaryOperation(name string) operation {
	switch name {
	case "-":
		return negation
	case "+":
		return identity
	case "abs":
		return absolute
	case "sin":
		return sine
	case "cos":
		return cosine
	case "tan":
		return tangent
	case "sqrt":
		return squareRoot
	case "exp":
		return exponential
	case "log":
		return logarithm
	}
	return unknown
}

func (s *solver) operationOf(t term.Cell) (op operation) {
	switch f := s.FunctorOf(t); f.Arity() {
	case 1:
		op = unaryOperation(s.Atoms.Text(f.Name()))
	case 2:
		op = binaryOperation(s.Atoms.Text(f.Name()))
	}
	if op == unknown {
		panic(fault.Type("clpr_expression", t))
	}
	return op
}

// linearize reads an expression as a gathered form. It is not defined if a part has no value, as 1/0 has none.
func (s *solver) linearize(expression term.Cell) (_ form, defined bool) {
	type step struct {
		t  term.Cell
		op operation // known once the operands are on their way
	}
	var forms []form
	for todo := []step{{t: s.Deref(expression)}}; len(todo) > 0; {
		s.Breathe()
		next := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		switch {
		case next.op != unknown:
			first := len(forms) - len(s.Args(next.t))
			forms[first], defined = s.apply(next.op, forms[first], forms[len(forms)-1])
			if !defined {
				return form{}, false
			}
			forms = forms[:first+1]
		case next.t.IsCompound() && s.FunctorOf(next.t) != nodeFunctor():
			todo = append(todo, step{next.t, s.operationOf(next.t)})
			for i := len(s.Args(next.t)) - 1; i >= 0; i-- {
				todo = append(todo, step{t: s.Arg(next.t, i)})
			}
		default:
			forms = append(forms, s.leaf(s.Deref(next.t)))
		}
	}
	return forms[0].gathered(), true
}

func (s *solver) leaf(t term.Cell) form {
	switch {
	case t.IsVar():
		return formOf(s.variableFor(t))
	case t.IsCompound():
		return formOf(s.read(t))
	case t.Tag() == term.Int:
		return constantOf(float64(t.Int()))
	case s.IsFloat(t):
		return form{constant: decimal(finite(s.Float(t)))}
	case t.IsNumber():
		return constantOf(finite(integers.Ratio(s.Big(t), big.NewInt(1))))
	case s.IsNamed(t, "pi", 0):
		return constantOf(math.Pi)
	}
	panic(fault.Type("clpr_expression", t))
}

// apply uses up its operands. An operation that has only one is given it twice.
func (s *solver) apply(op operation, a, b form) (_ form, defined bool) {
	s.Fuel -= len(b.summands)
	switch op {
	case identity:
		return a, true
	case negation:
		return a.times(exact(-1)), true
	case sum:
		return joined(a, b), true
	case difference:
		return joined(a, b.times(exact(-1))), true
	}
	if op > maximum {
		a = s.simplified(a)
		b = a
	} else {
		a, b = s.simplified(a), s.simplified(b)
	}
	switch {
	case op == product && a.isConstant():
		return b.times(a.constant), true
	case op == product && b.isConstant():
		return a.times(b.constant), true
	case op == quotient && b.isConstant():
		if b.isZero() {
			return form{}, false
		}
		return a.over(b.constant), true
	case a.isConstant() && b.isConstant():
		value, defined := evaluate(op, a.constant.Float(), b.constant.Float())
		return constantOf(value), defined
	}
	result := s.fresh()
	s.wait(op, s.standIn(a), s.standIn(b), result)
	return formOf(result), true
}

// simplified gathers a form, and makes it a constant if the constraints do.
func (s *solver) simplified(f form) form {
	if f.isConstant() {
		return f
	}
	f = f.gathered()
	if expanded := s.expand(f); expanded.isConstant() {
		return expanded
	}
	return f
}

// joined adds two forms, and uses them up. A long sum takes linear time whichever way it leans, and a term
// that shares its parts does not multiply its summands.
func joined(a, b form) form {
	if len(a.summands) < len(b.summands) {
		a, b = b, a
	}
	both := form{plus(a.constant, b.constant), append(a.summands, b.summands...)}
	if 2*len(b.summands) > len(a.summands) {
		return both.gathered()
	}
	return both
}
