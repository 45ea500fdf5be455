package prolog

import (
	"slices"
	"strings"
	"testing"

	"fourport/engine/internal/prolog/term"
)

func TestFixesThatCureComeBeforeThoseThatSilence(t *testing.T) {
	for _, c := range []struct {
		text, says string
		fixed      []string
	}{
		{"male(Peter).", "true whatever Peter is", []string{"male(peter).", "male('Peter').", "male(_Peter)."}},
		{"in(USA).", "small letter", []string{"in(usa).", "in('USA').", "in(_USA)."}},
		{"len([], N).", "true whatever N is", []string{"len([], _N)."}},
		{"first(X, [X|Tail]).", "any value", []string{"first(X, [X|_Tail])."}},
		{"p(X, _X, _X).", "any value", []string{"p(_, _X, _X)."}},
		{"p(X) :- X = Ann.", "write ann", []string{"p(X) :- X = _Ann.", "p(X) :- X = ann.", "p(X) :- X = 'Ann'."}},
		{"p(S) :- S is Rest+1.", "can only raise an error", nil},
		{"p(Sum, Sum) :- 1 < Smu.", "Did you mean Sum?", []string{"p(Sum, Sum) :- 1 < Sum."}},
		{"likes(a). liks(b). likes(c).", "misspelt", []string{
			"likes(a). likes(b). likes(c).", ":- discontiguous likes/1.\nlikes(a). liks(b). likes(c).",
		}},
		{"p(a). p(b, c). p(d).", "number of arguments", []string{":- discontiguous p/1.\np(a). p(b, c). p(d)."}},
		{"p :- nl.\n  q.\np.", "has made it a fact", []string{"p :- nl,\n  q.\np.", ":- discontiguous p/0.\np :- nl.\n  q.\np."}},
		{"p(X, Y) :- p(Y, X).", "no clause that ends", nil},
		{"p(a). p(X) :- p(X), atom(X).", "the very goal", nil},
		{"p(a), p(b).", "list of goals", []string{"p(a). p(b).", "p(a) :- p(b)."}},
		{"p(X) :- X != 1+1.", "numbers that differ", []string{`p(X) :- X \= 1+1.`, `p(X) :- X =\= 1+1.`}},
		{"p :- nl\nq.", "a full stop or a comma", []string{"p :- nl.\nq.", "p :- nl,\nq."}},
		{"cart. care. p :- carx.", "cart/0 or care/0", []string{"cart. care. p :- cart.", "cart. care. p :- care."}},
		{"parents(X) :- parent(X).", "not defined", nil},
	} {
		got := loadText(NewSession(term.ISO), c.text).Diagnostics
		if len(got) != 1 || !strings.Contains(got[0].Message, c.says) {
			t.Errorf("%q: got %+v, want one diagnostic with %q", c.text, got, c.says)
			continue
		}
		var fixed []string
		for fix := got[0].Fix; fix != nil; fix = fix.Or {
			fixed = append(fixed, applyFix(c.text, fix))
		}
		if !slices.Equal(fixed, c.fixed) {
			t.Errorf("%q is fixed as %q, want %q", c.text, fixed, c.fixed)
		}
	}
}
