package syntax

// An Entry describes an operator or a named built-in to the user.
type Entry struct {
	Name  string
	Arity int
	Usage string
	Text  string
}

// Operators describes the connectives, the prefixes and the comparison signs.
func Operators() []Entry {
	return []Entry{
		{"and", 2, "A and B", "Has the lesser of the two values. A comma means the same."},
		{"or", 2, "A or B", "Has the greater of the two values. A semicolon means the same."},
		{"opt", 1, "opt A", "Optionally A. A true value is kept, and a false one is less false: F0 becomes F1."},
		{"alt", 1, "alt A", "Alternatively A. A false value is kept, and a true one is a second choice: T0 becomes T1."},
		{"ε", 1, "ε A", "Moves the value of A one order towards 0: T0 becomes T1, and F0 becomes F1."},
		{"eps", 1, "eps A", "The same as ε: moves the value of A one order towards 0."},
		{"not", 1, "not A", "T0 where A is F0, and F0 where it is T0. A may not depend on opt, alt or ε."},
		{"naf", 1, "naf A", "The same as not."},
		{"=", 2, "A = B", "The sides unify, or their arithmetic is equal. It solves for one unknown."},
		{"!=", 2, "A != B", "The sides do not unify."},
		{"\\=", 2, "A \\= B", "The sides do not unify."},
		{"<", 2, "A < B", "Compares two numbers, or two symbols."},
		{"<=", 2, "A <= B", "Compares two numbers, or two symbols."},
		{"=<", 2, "A =< B", "Compares two numbers, or two symbols."},
		{">", 2, "A > B", "Compares two numbers, or two symbols."},
		{">=", 2, "A >= B", "Compares two numbers, or two symbols."},
	}
}

// Builtins describes the named built-ins. It leaves out the tests for XML Schema types, which never hold.
func Builtins() []Entry {
	return []Entry{
		{"EQUAL", 2, "EQUAL(A, B)", "A and B unify, with 2 equal to 2.0."},
		{"NOT_EQUAL", 2, "NOT_EQUAL(A, B)", "A and B do not unify, with 2 equal to 2.0."},
		{"EXACT_EQUAL", 2, "EXACT_EQUAL(A, B)", "A and B unify, with 2 different from 2.0."},
		{"NOT_EXACT_EQUAL", 2, "NOT_EXACT_EQUAL(A, B)", "A and B do not unify, with 2 different from 2.0."},
		{"LESS", 2, "LESS(A, B)", "A < B, for two numbers or two symbols."},
		{"LESS_EQUAL", 2, "LESS_EQUAL(A, B)", "A <= B, for two numbers or two symbols."},
		{"GREATER", 2, "GREATER(A, B)", "A > B, for two numbers or two symbols."},
		{"GREATER_EQUAL", 2, "GREATER_EQUAL(A, B)", "A >= B, for two numbers or two symbols."},
		{"ADD", 3, "ADD(A, B, C)", "A + B = C."},
		{"SUBTRACT", 3, "SUBTRACT(A, B, C)", "A - B = C."},
		{"MULTIPLY", 3, "MULTIPLY(A, B, C)", "A * B = C."},
		{"DIVIDE", 3, "DIVIDE(A, B, C)", "A / B = C, exactly."},
		{"MODULUS", 3, "MODULUS(A, B, C)", "C is the remainder of A divided by B, with the sign of A."},
		{"REGEX", 2, "REGEX(Symbol, Expression)", "The whole symbol matches the regular expression."},
		{"SAME_TYPE", 2, "SAME_TYPE(A, B)", "Both are symbols, integers, decimals or function terms."},
		{"IS_STRING", 1, "IS_STRING(A)", "A is a symbol."},
		{"IS_INTEGER", 1, "IS_INTEGER(A)", "A is an integer."},
		{"IS_DECIMAL", 1, "IS_DECIMAL(A)", "A is a decimal."},
		{"IS_NUMERIC", 1, "IS_NUMERIC(A)", "A is an integer or a decimal."},
		{"TRUE", 0, "TRUE", "Always T0."},
		{"FALSE", 0, "FALSE", "Always F0."},
	}
}
