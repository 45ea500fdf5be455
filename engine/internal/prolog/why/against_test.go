package why

import (
	"slices"
	"strings"
	"testing"

	"fourport/engine/internal/reply"
)

func askAgainst(t *testing.T, program, right, query string) Report {
	t.Helper()
	subject := subjectOf(program, query)
	subject.Against = []reply.File{{Name: "right", Text: right}}
	q := NewInquiry(subject)
	defer q.Close()
	return ask(t, q, Question{About: "outcome"})
}

func TestAgainstARightProgram(t *testing.T) {
	// The right program is the program with one text put for another, unless it is given whole. A ¶ ends a line.
	for _, c := range []struct {
		name, program, bug, cure, right, query string
		kind, goal, says                       string
		lines                                  []int
	}{
		{
			name: "order and repeats do not count", program: "p(2). p(1). p(2).", right: "p(1). p(2).",
			query: "?- p(X).", kind: "same", goal: "p(_X)",
		},
		{name: "nor do hidden variables", program: "p(a, 1).", bug: "1", cure: "2", query: "p(X, _)", kind: "same"},
		{
			name: "wrong comes before missing", program: "p(a).¶p(x).", bug: "x", cure: "b",
			query: "p(X)", kind: "wrong", goal: "p(x)", lines: []int{2},
		},
		{
			name: "a right program that is not steadfast", program: "top(M) :- max(3, 1, M).¶max(X, Y, X) :- X >= Y.¶max(_, Y, Y).",
			bug: ">= Y", cure: ">= Y, !", query: "top(M)", kind: "wrong", goal: "max(3,1,1)", lines: []int{3},
		},
		{
			name: "an answer that is too general", program: "p(X) :- q(X).¶q(_).", bug: "q(_)", cure: "q(a)",
			query: "p(X)", kind: "wrong", lines: []int{2},
		},
		{
			name: "a missing answer under negation", program: "p(X) :- member(X, [a,b]), \\+ q(X).¶q(a).¶q(c).",
			bug: "q(c)", cure: "q(b). q(c)", query: "p(X)", kind: "missing", goal: "q(b)", lines: []int{2, 3},
		},
		{
			name: "a wrong answer under negation", program: "p(X) :- member(X, [a,b]), \\+ q(X).¶q(a).¶q(b).",
			bug: "q(b).", query: "p(X)", kind: "wrong", goal: "q(b)", lines: []int{3},
		},
		{
			name: "a missing answer in findall", program: "all(L) :- findall(X, q(X), L).¶q(a).",
			bug: "q(a).", cure: "q(a). q(b).", query: "all(L)", kind: "missing", goal: "q(b)", lines: []int{2},
		},
		{
			name: "a condition that fails", program: "p(X, Y) :- (q(X) -> Y = yes ; Y = no).¶q(a).",
			bug: "q(a).", cure: "q(a). q(b).", query: "p(b, Y)", kind: "missing", goal: "q(b)", lines: []int{2},
		},
		{
			name: "a first answer that is missing before a cut", program: "p(X) :- q(X), !.¶q(b).¶q(c).",
			bug: "q(b).", cure: "q(a). q(b).", query: "p(X)", kind: "missing", goal: "q(a)", lines: []int{2, 3},
		},
		{
			name: "a cut", program: "p(X) :- in(X, [a,b]).¶in(X, [X|_]) :- !.¶in(X, [_|T]) :- in(X, T).",
			bug: " :- !", query: "p(X)", kind: "missing", goal: "in(b,[a,b])", lines: []int{2}, says: "the cut",
		},
		{
			name: "a cut in a grammar rule", program: "w --> [z].¶w --> [a], !.¶w --> [b].",
			bug: ", !", query: "phrase(w, L)", kind: "missing", lines: []int{2}, says: "the cut",
		},
		{
			name: "a cut that is not to blame", program: "p(z).¶p(a) :- !.",
			bug: "p(z).", cure: "p(z). p(y).", query: "p(X)", kind: "missing", lines: []int{1, 2}, says: "no clause",
		},
		{
			name: "a helper that is looked through", program: "p(X) :- helper(X).¶helper(X) :- q(X).¶q(x).",
			right: "p(X) :- q(X). q(a).", query: "p(X)", kind: "wrong", lines: []int{3},
		},
		{
			name: "a helper that stays in doubt", program: "p(X) :- last(X, a).¶last(x, _).",
			right: "p(a).", query: "p(X)", kind: "wrong", lines: []int{1, 2}, says: "may instead be on line 2",
		},
		{
			name: "a goal that should not have been called", program: "p(Y) :- next(one, Y).¶next(X, X + 1).",
			right: "p(Y) :- next(1, Y). next(X, Y) :- Y is X + 1.", query: "p(Y)", kind: "wrong", lines: []int{1},
		},
		{name: "answers without end", program: "n(X) :- between(1, inf, X).", query: "n(X)", kind: "same", says: "first 1000"},
		{name: "answers that grow without end", program: "n(0).¶n(s(X)) :- n(X).", query: "n(X)", kind: "same", says: "as far as"},
		{
			name: "one missing among answers without end", program: "n(X) :- base(X).¶n(s(X)) :- n(X).¶base(0).",
			bug: "base(0).", cure: "base(0). base(z).", query: "n(X)", kind: "missing", goal: "base(z)", lines: []int{3},
		},
		{
			name: "a loose constraint", program: "p(X) :- small(X), label([X]).¶small(X) :- X in 1..4.",
			bug: "4", cure: "3", query: "p(X)", kind: "wrong", goal: "small(4)", lines: []int{2},
		},
		{
			name: "a tight constraint, left pending", program: "p(X) :- small(X).¶small(X) :- X in 1..2.",
			bug: "2", cure: "3", query: "p(X)", kind: "missing", goal: "small(3)", lines: []int{2},
		},
		{name: "constraints that cannot be compared", program: "p(X) :- dif(X, a).", bug: "a)", cure: "b)", query: "p(X)", kind: "unknown"},
		{
			name:    "an asserted fact is not false",
			program: ":- dynamic(s/1).¶p(Y) :- assertz(s(1)), get(X), inc(X, Y).¶get(X) :- s(X).¶inc(X, Y) :- Y is X + 2.",
			bug:     "+ 2", cure: "+ 1", query: "p(Y)", kind: "wrong", goal: "inc(1,3)", lines: []int{4},
		},
		{
			name: "a clause that asserts is in doubt", program: ":- dynamic(s/1).¶p(X) :- note, s(X).¶note :- assertz(s(x)).",
			bug: "s(x)", cure: "s(a)", query: "p(X)", kind: "wrong", lines: []int{2, 3},
		},
		{
			name: "a wrong answer in a table", program: ":- table r/2.¶r(X, Z) :- r(X, Y), e(Y, Z).¶r(X, X).¶e(a, b).¶e(b, a).¶e(b, x).",
			bug: "e(b, x).", query: "r(a, X)", kind: "wrong", lines: []int{6},
		},
		{
			name: "an answer missing from a table", program: ":- table r/2.¶r(X, Z) :- r(X, Y), e(Y, Z).¶r(X, X).¶e(a, b).¶e(b, a).",
			bug: "e(b, a).", cure: "e(b, a). e(b, c).", query: "r(a, X)", kind: "missing", goal: "e(b,c)", lines: []int{4, 5},
		},
		{name: "a right program that raises", program: "p(1).", right: "q.", query: "p(X)", kind: "unknown", says: "right program raises"},
	} {
		t.Run(c.name, func(t *testing.T) {
			program, right := strings.ReplaceAll(c.program, "¶", "\n"), c.right
			if right == "" {
				right = strings.Replace(program, c.bug, c.cure, 1)
			}
			got := askAgainst(t, program, right, c.query)
			hasGoal := c.goal == "" || got.Goal == c.goal
			if got.Kind != c.kind || !hasGoal || !slices.Equal(got.Lines, c.lines) || !strings.Contains(got.Message, c.says) {
				t.Errorf("got %s %s %v: %s", got.Kind, got.Goal, got.Lines, got.Message)
			}
		})
	}
}
