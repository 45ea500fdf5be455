package compile

import (
	"slices"
	"strings"
	"testing"

	"fourport/engine/internal/prolog/term"
)

func TestEveryInstructionThatCanBeListedIsExplained(t *testing.T) {
	atoms := term.NewAtoms(term.ISO)
	// Resolve is the first of the machine's own routines.
	for op := range Resolve {
		name, fields, _ := strings.Cut(layout(op), " ")
		in := explained{Instr: Instr{Op: op, Mode: Less}, atoms: atoms}
		if !strings.HasSuffix(in.meaning(), ".") {
			t.Errorf("%s is explained as %q", name, in.meaning())
		}
		wording := strings.ReplaceAll(in.wording(), "{go}", "{j}")
		for _, hole := range strings.Split(wording, "{")[1:] {
			if !strings.Contains(fields, hole[:1]) {
				t.Errorf("the wording of %s names the operand %c, which is not listed", name, hole[0])
			}
		}
	}
}

func TestOperandsArePutIntoWords(t *testing.T) {
	atoms := term.NewAtoms(term.ISO)
	code := []Instr{
		{Op: GetConst, A: 1, K: atoms.Intern("it's a b").Cell()},
		{Op: Live, A: 1, K: 0b101},
		{Op: AddConst, K: term.SmallInt(-1)},
		{Op: Builtin, K: term.Functor(atoms.Intern("arg"), 3), A: 2, C: 6},
		{Op: Case, K: term.Functor(atoms.Intern("f"), 1)},
		{Op: PutConst, K: atoms.Intern("{a}").Cell()},
	}
	want := []string{
		`Unify X1 with 'it\'s a b'.`,
		"A note for the garbage collector: keep Y64 and Y66.",
		"Work out X0 - 1, and put the result in X0.",
		"Run the built-in arg/3 on X2 to X4. If it fails, go to 9.",
		"If it is a structure f/1, fail.",
		"Put '{a}' in X0.",
	}
	if got := Explain(code, atoms); !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}
