package why

import (
	"slices"
	"strings"
	"testing"
)

func TestAnErrorIsTracedToItsCause(t *testing.T) {
	const cured = "moved after"
	for _, c := range []struct {
		program, query, goal string
		lines                []int
		marked               string
		says                 []string
	}{
		{"sum([], 0).\nsum([H|T], S) :-\n  S is S1+H,\n  sum(T, S1).", "sum([1,2], S)", "is", []int{2},
			"S is S1+H & sum(T, S1)", []string{"while S1 has no value", "“sum(T, S1)” on line 4, comes later", cured}},
		{"p(S) :- S is A+B, q(A), q(B).\nq(1).", "p(S)", "is", []int{1}, "S is A+B & q(B)", []string{"A and B have", cured}},
		{"p(X) :- big(X), n(X).\nbig(N) :- N > 1.\nn(2).", "p(X)", ">1", []int{2},
			"N > 1 & big(X) & n(X)", []string{"N comes from X in the call “big(X)”", cured}},
		{"n(2).", "X > 1, n(X)", ">1", nil, "", []string{"“n(X)” in the query", cured}},
		{"p(X) :- X > 1, !, n(X).\nn(2).", "p(X)", ">1", []int{1}, "X > 1 & n(X)", []string{"comes later"}},
		{"p(X) :- ( X > 1 -> n(X) ; true ).\nn(2).", "p(X)", ">1", []int{1}, "X > 1 & n(X)", []string{"comes later"}},
		{"p(X) :- Y is X+1, X is Y-1.", "p(X)", "is", []int{1}, "Y is X+1 & X is Y-1", []string{"comes later"}},
		{"len([], _).\nlen([_|T], N) :- len(T, M), N is M+1.", "len([a], N)", "is", []int{2},
			"N is M+1 & len(T, M)", []string{"left unbound by “len(T, M)”", "clause on line 1"}},
		{"double(X, Y) :- Y is 2*X.", "double(A, 4)", "4 is", []int{1}, "Y is 2*X", []string{"X comes from A", "query leaves A unbound"}},
		{"area(Side, A) :- A is Side*Sdie.", "area(2, A)", "is", []int{1}, "A is Side*Sdie", []string{"only once", "slip for Side?"}},
		{"p(N) :- atom_length(W, N), w(W).\nw(ab).", "p(N)", "atom_length(", []int{1},
			"atom_length(W, N) & w(W)", []string{"while W has", cured}},
		{"age(tom, ten).\nnext(P, N) :- age(P, A), inc(A, N).\ninc(X, Y) :- Y is X+1.", "next(tom, N)", "ten+1", []int{3},
			"Y is X+1 & age(P, A)", []string{"X has that value from “age(P, A)” on line 2, which succeeded by the clause on line 1"}},
		{"mean(S, N, M) :- M is S/N.\np(M) :- mean(4, 0, M).", "p(M)", "4/0", []int{1},
			"M is S/N & mean(4, 0, M)", []string{"divide by zero", "N has that value from the call “mean(4, 0, M)”"}},
		{"p(L) :- sum_list(L, _).", "p([1,a])", "sum_list([1,a]", []int{1}, "sum_list(L, _)", []string{"in the query"}},
		{"p :- catch(throw(a), a, true),\n  catch(q, c, true).\nq :- throw(b).", "p", "throw(b)", []int{3},
			"throw(b)", []string{"no catch/3"}},
		{"p :- findall(X, nowhere(X), _).", "p", "nowhere(", []int{1}, "findall(X, nowhere(X), _)", []string{"no predicate nowhere/1"}},
		{"p(0) :- atom_length(f(a), _).\np(N) :- N > 0, M is N-1, p(M).", "p(100000)", "p(100000)", []int{1},
			"atom_length(f(a), _)", []string{"was given f(a)"}},
		{"p(1).\np(a).", "p(X), Y is X+1", "a+1", nil, "", []string{"clause on line 2"}},
	} {
		r := askAbout(t, "error", c.program, c.query)
		isSaid := !slices.ContainsFunc(c.says, func(words string) bool { return !strings.Contains(r.Message, words) })
		isAdvised := strings.Contains(r.Message, cured) == slices.Contains(c.says, cured)
		marked := markedTexts(c.program, r.Marks)
		isBlamed := r.Kind == "error" && strings.Contains(r.Goal, c.goal) && slices.Equal(r.Lines, c.lines)
		if !isBlamed || marked != c.marked || !isSaid || !isAdvised {
			t.Errorf("%s\n?- %s\ngot %s %s %v, marking %q: %s", c.program, c.query, r.Kind, r.Goal, r.Lines, marked, r.Message)
		}
	}
}
