package syntax

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"fourport/engine/internal/prolog/term"
)

var awkwardAtoms = []string{
	"a", "[]", "{}", "", " ", "A", "_", "é", "Ωx", "魚", "'", `\`, "\n", "\x00", ".", "..", ",", "|", ";", "!", "/*", "%",
	"-", "+", "*", "^", "**", `\+`, ":-", "=", "mod", "is", "dynamic", "->",
	"fy", "fx", "yf", "xf", "xfy", "yfx", "two words", "∀", "0", "e",
}

func awkwardSettings(atoms *term.Atoms) *Settings {
	ops := StandardOps(atoms)
	for _, name := range []string{"fy", "fx", "yf", "xf", "xfy", "yfx"} {
		ops.Define(atoms.Intern(name), Op{500, name})
	}
	ops.Define(atoms.Intern("two words"), Op{700, "xfx"})
	return &Settings{Ops: ops}
}

func randomTerm(h *term.Heap, r *rand.Rand, depth int) term.Cell {
	name := h.Atoms.Intern(awkwardAtoms[r.IntN(len(awkwardAtoms))])
	if depth > 0 && r.IntN(4) > 0 {
		args := make([]term.Cell, []int{1, 1, 2, 2, 2, 3}[r.IntN(6)])
		for i := range args {
			args[i] = randomTerm(h, r, depth-1)
		}
		return h.NewTerm(name, args...)
	}
	switch r.IntN(8) {
	case 0, 1:
		return term.SmallInt(r.IntN(5) - 2)
	case 2:
		return h.NewFloat(r.NormFloat64() * []float64{1, 1e-30, 1e30}[r.IntN(3)])
	case 3:
		return h.NewBig(new(big.Int).Lsh(big.NewInt(r.Int64N(9)-4), uint(r.IntN(200))))
	}
	return name.Cell()
}

func readBack(t *testing.T, h *term.Heap, settings *Settings, style Style, original term.Cell) {
	t.Helper()
	text := style.Text(h, original)
	read, err := NewReader(text+" .", settings).Next(h)
	canonical := Style{Quoted: true, Canonical: true}
	if err != nil {
		t.Fatalf("%s is written as %s: %s", canonical.Text(h, original), text, err.Message)
	}
	if h.Vars(original) == nil && h.Compare(read.Term, original) != 0 {
		t.Fatalf("%s is written as %s, which reads as %s", canonical.Text(h, original), text, canonical.Text(h, read.Term))
	}
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	h := &term.Heap{Atoms: term.NewAtoms(term.ISO)}
	settings, r := awkwardSettings(h.Atoms), rand.New(rand.NewPCG(1, 2))
	for i := range 60_000 {
		h.Top = 0
		style := []Style{{Ops: settings.Ops}, {Ops: settings.Ops, Spaced: true, Priority: 699}, {Canonical: true}}[i%3]
		style.Quoted = true
		readBack(t, h, settings, style, randomTerm(h, r, 1+r.IntN(4)))
	}
}

func TestSpans(t *testing.T) {
	const text = "  é(X) :- (a ; b), [1|X] = -2 ."
	h := &term.Heap{Atoms: term.NewAtoms(term.ISO)}
	read, _ := NewReader(text, awkwardSettings(h.Atoms)).Next(h)
	for want, path := range map[string][]int{"é(X)": {0}, "(a ; b)": {1, 0}, "b": {1, 0, 1}, "[1|X]": {1, 1, 0}, "-2": {1, 1, 1}} {
		part, at := read.Term, 0
		for _, i := range path {
			part, at = h.Arg(part, i), term.ArgAddr(part, i)
		}
		if span := read.SpanAt(at); text[span.Start:span.End] != want {
			t.Errorf("got %q, want %q", text[span.Start:span.End], want)
		}
	}
}

func FuzzReader(f *testing.F) {
	for _, seed := range []string{"a :- b, [c|D], {e}.", `'\x41\' = "b" . 0'c. - 1.5e3.`, "fy a yf xfy - (.", "/* %"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		h := &term.Heap{Atoms: term.NewAtoms(term.ISO)}
		settings := awkwardSettings(h.Atoms)
		for reader, terms := NewReader(text, settings), 0; !reader.AtEnd(); terms++ {
			if terms > len(text) {
				t.Fatal("the reader is not moving")
			}
			if read, err := reader.Next(h); err == nil {
				readBack(t, h, settings, Style{Ops: settings.Ops, Quoted: true}, read.Term)
			} else if err.Span.Start > err.Span.End || err.Span.End > len(text) || err.Message == "" {
				t.Fatalf("bad error %+v", err)
			}
		}
	})
}
