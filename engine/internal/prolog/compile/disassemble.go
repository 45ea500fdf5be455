package compile

import (
	"strconv"
	"strings"

	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

// layout returns an operation's name, and a letter for each operand to show: a, b and c for
// registers, y for the slot B, n for the count A, i for the number C, j for the jump, m for the mode,
// k for a constant or functor, p for a pointer and w for a word.
func layout(op Op) string {
	return [...]string{
		Move: "move ab", Load: "load ay", Store: "store ya",
		GetValue: "get_value ab", GetConst: "get_const ak", GetList: "get_list a", GetStruct: "get_struct ak",
		UnifyVar: "unify_var a", UnifyVarY: "unify_var y", UnifyValue: "unify_value a", UnifyValueY: "unify_value y",
		UnifyConst: "unify_const k", UnifyVoid: "unify_void n",
		PutVar: "put_var a", PutConst: "put_const ak", PutList: "put_list a", PutStruct: "put_struct ak", PutBox: "put_box a",
		SetVar: "set_var a", SetVarY: "set_var y", SetValue: "set_value a", SetValueY: "set_value y",
		SetConst: "set_const k", SetRaw: "set_raw w", SetPointer: "set_pointer p", Reserve: "reserve w",
		Allocate: "allocate n", Deallocate: "deallocate", Call: "call k", Execute: "execute k", Proceed: "proceed",
		Builtin: "builtin kaj", Live: "live nw",
		Switch: "switch j", Case: "case kj", Try: "try j", Retry: "retry j", Trust: "trust j",
		TryElse: "try_else j", TrustElse: "trust_else", Jump: "jump j", Fail: "fail",
		GetLevel: "get_level y", GetChoice: "get_choice y", NeckCut: "neck_cut", Cut: "cut y", Commit: "commit y", SoftCut: "soft_cut y",
		Eval: "eval ab", AddConst: "add abk", Add: "add abc", Subtract: "subtract abc", Multiply: "multiply abc",
		IntDivide: "divide abc", Modulo: "modulo abc", Apply: "apply akbc", Compare: "compare ambj", CompareConst: "compare amkj",
		Test: "test awj", Same: "same abj", NotSame: "not_same abj", Enter: "enter a", PutArg: "put_arg ayi",
	}[op]
}

// Disassemble lists code that has not been linked, one numbered instruction a line.
func Disassemble(code []Instr, atoms *term.Atoms) string {
	var text strings.Builder
	for at, in := range code {
		name, fields, _ := strings.Cut(layout(in.Op), " ")
		text.WriteString(strconv.Itoa(at) + "\t" + name)
		for _, field := range fields {
			text.WriteString(" " + operandText(in, at, field, atoms))
		}
		text.WriteByte('\n')
	}
	return text.String()
}

func operandText(in Instr, at int, field rune, atoms *term.Atoms) string {
	switch field {
	case 'a', 'b', 'c':
		return "X" + strconv.Itoa(int([]uint16{in.A, in.B, in.C}[field-'a']))
	case 'y':
		return "Y" + strconv.Itoa(int(in.B))
	case 'n':
		return strconv.Itoa(int(in.A))
	case 'i':
		return strconv.Itoa(int(in.C))
	case 'j':
		if in.C == 0 {
			return "fail"
		}
		return "@" + strconv.Itoa(at+int(in.C))
	case 'm':
		return atoms.Text(in.Mode.Name())
	case 'p':
		return [...]string{term.Ref: "ref", term.Struct: "struct", term.List: "list", term.Box: "box"}[in.K.Tag()] +
			" " + strconv.FormatInt(in.K.Int(), 10)
	case 'k':
		switch k := in.K; {
		case k.IsAtom():
			return syntax.Quote(atoms.Text(k.Atom()))
		case k.Tag() == term.Int:
			return strconv.FormatInt(k.Int(), 10)
		case k.Tag() == term.Header && k.RawWords() == 0:
			return syntax.Quote(atoms.Text(k.Name())) + "/" + strconv.Itoa(k.Arity())
		}
	}
	return "0x" + strconv.FormatUint(uint64(in.K), 16)
}
