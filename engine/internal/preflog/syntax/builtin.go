package syntax

import (
	"fourport/engine/internal/preflog/pattern"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/source"
)

// A builtin is the meaning of one of IRIS's named built-ins.
type builtin struct {
	check Check
	arity int
	op    byte // for the three-place ones: ADD(a, b, c) is a + b = c
}

func namedBuiltin(t token) (builtin, bool) {
	if t.kind != tokenCapital {
		return builtin{}, false
	}
	switch t.text {
	case "ADD":
		return builtin{Equal, 3, '+'}, true
	case "SUBTRACT":
		return builtin{Equal, 3, '-'}, true
	case "MULTIPLY":
		return builtin{Equal, 3, '*'}, true
	case "DIVIDE":
		return builtin{Equal, 3, '/'}, true
	case "MODULUS":
		return builtin{Equal, 3, '%'}, true
	case "EQUAL":
		return builtin{Equal, 2, 0}, true
	case "NOT_EQUAL":
		return builtin{NotEqual, 2, 0}, true
	case "EXACT_EQUAL":
		return builtin{Identical, 2, 0}, true
	case "NOT_EXACT_EQUAL":
		return builtin{NotIdentical, 2, 0}, true
	case "LESS":
		return builtin{Less, 2, 0}, true
	case "LESS_EQUAL":
		return builtin{LessEqual, 2, 0}, true
	case "GREATER":
		return builtin{Greater, 2, 0}, true
	case "GREATER_EQUAL":
		return builtin{GreaterEqual, 2, 0}, true
	case "SAME_TYPE":
		return builtin{SameType, 2, 0}, true
	case "REGEX":
		return builtin{Matches, 2, 0}, true
	case "IS_STRING":
		return builtin{IsSymbol, 1, 0}, true
	case "IS_INTEGER":
		return builtin{IsInteger, 1, 0}, true
	case "IS_DECIMAL":
		return builtin{IsDecimal, 1, 0}, true
	case "IS_NUMERIC":
		return builtin{IsNumber, 1, 0}, true
	case "IS_BASE64BINARY", "IS_BOOLEAN", "IS_DATE", "IS_DATETIME", "IS_DOUBLE", "IS_DURATION", "IS_FLOAT",
		"IS_GDAY", "IS_GMONTH", "IS_GMONTHDAY", "IS_GYEAR", "IS_GYEARMONTH", "IS_HEXBINARY", "IS_IRI",
		"IS_SQNAME", "IS_TIME":
		return builtin{IsSchemaType, 1, 0}, true
	case "TRUE":
		return builtin{True, 0, 0}, true
	case "FALSE":
		return builtin{False, 0, 0}, true
	}
	return builtin{}, false
}

func (p *parser) builtinTest(b builtin, call Atom, span source.Span) Test {
	test := Test{Check: b.check}
	if len(call.Args) != b.arity {
		counts := [...]string{"no arguments", "one argument", "two arguments", "three arguments"}
		p.fail(span, "{} takes {}, not {}", call.Name, counts[b.arity], len(call.Args))
		return test
	}
	if b.check == Matches && p.terms.Kind(call.Args[1]) == term.Symbol {
		if _, problem := pattern.Compile(p.terms.Name(call.Args[1])); problem != "" {
			p.fail(span, "this regular expression cannot be read: {}", problem)
		}
	}
	var operands [3]*Expr
	for i, arg := range call.Args {
		operands[i] = &Expr{Term: arg}
	}
	test.Left, test.Right = operands[0], operands[1]
	if b.op != 0 {
		test.Left, test.Right = &Expr{Op: b.op, Left: operands[0], Right: operands[1]}, operands[2]
	}
	return test
}

// BuiltinName returns the named built-in that a goal's text starts with, or "".
func BuiltinName(text string) string {
	first := scan(text, 0)
	if _, named := namedBuiltin(first); !named {
		return ""
	}
	return first.text
}
