package why

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fourport/engine/internal/job"
	"fourport/engine/internal/source"
)

func askAbout(t *testing.T, about, program, query string) Report {
	t.Helper()
	q := NewInquiry(subjectOf(program, query))
	defer q.Close()
	return ask(t, q, Question{About: about})
}

func markedTexts(program string, marks []source.Place) string {
	var texts []string
	for _, m := range marks {
		texts = append(texts, program[m.From:m.To])
	}
	return strings.Join(texts, " & ")
}

func TestTheFailedGoalThatExplainsMost(t *testing.T) {
	const family = "parent(tom, bob).\nparent(bob, anna).\n"
	for _, c := range []struct {
		program, query, goal string
		lines                []int
		marked, says         string
	}{
		{"rev(L, R) :- flip(L, [], R).\nflip([], [], []).\nflip([H|T], A, R) :- flip(T, [H|A], R).", "rev([a,b], [b,a])",
			"flip([],[b,a],[b,a])", []int{2, 3}, "[]", "line 2 comes nearest: in argument 2, [b,a] does not match []"},
		{"m([], L, L).\nm([X|A], [Y|B], [X|C]) :- X < Y, m(A, [Y|B], C).\nm([X|A], [Y|B], [Y|C]) :- X > Y, m([X|A], B, C).",
			"m([1,2], [2], [1,2,2])", "m([2],[2],[2,2])", []int{1, 2, 3}, "X < Y", "the test 2 < 2 is false"},
		{"f(0, 1).\nf(N, F) :- N > 0, M is N-1, f(M, G), F is N*G.", "f(0, 2)", "f(0,2)", []int{1, 2}, "1", "2 does not match 1"},
		{family + "anc(X, Y) :- parent(X, Y).\nanc(X, Y) :- parent(X, Z), anc(Z, Y).", "anc(tom, ana)",
			"parent(bob,ana)", []int{1, 2}, "anna", "one of ana and anna misspelt"},
		{family + "gp(X, Z) :- parent(X, Y), parent(Z, Y).", "gp(tom, anna)", "parent(anna,bob)", []int{1, 2}, "bob", "other way round"},
		{"p(a, t(1, [x, y])).", "p(a, t(1, [x, z]))", "p(a,t(1,[x,z]))", []int{1}, "y", "z does not match y"},
		{"p(X) :- \\+ q(X), r(X).\nq(X) :- s(X), s(X).\ns(b).\nr(c).", "p(a)", "r(a)", []int{4}, "c", "a does not match c"},
		{"p(X) :- ( q(X) -> true ; r(X) ).\nq(X) :- true, s(X).\ns(b).\nr(c).", "p(a)", "r(a)", []int{4}, "c", "only the clause"},
		{"p(X) :- q(X), !.\np(X) :- r(X).\nq(X) :- true, s(X).\ns(b).\nr(c).", "p(a)", "r(a)", []int{5}, "c", ""},
		{"p :- member(X, [a,b]), q(X), r(X).\nq(X) :- true, true, s(X).\ns(b).\nr(c).", "p", "r(b)", []int{4}, "c", ""},
		{"p(X) :- \\+ q(X).\nq(a).", "p(a)", "p(a)", []int{1}, "\\+ q(X)", "q(a) succeeded"},
		{"p(_) :- !, fail.\np(a).", "p(a)", "p(a)", []int{1}, "fail", "cut has removed"},
		{"q(a).\nq(b).", "maplist(q, [a,c,b])", "q(c)", []int{1, 2}, "a", ""},
		{":- table r/2.\nr(X, Y) :- r(X, Z), e(Z, Y).\nr(X, Y) :- e(X, Y).\ne(a, b).", "r(c, d)", "e(c,", []int{4}, "a", ""},
		{":- dynamic(q/1).\np :- q(1).", "p", "q(1)", nil, "", "q/1 has no clauses"},
		{"f(0).\nf(N) :- N > 0, f(N-1).", "f(1)", "f(1-1)", []int{1, 2}, "0", "does no arithmetic"},
		{"", "X = 1, X > 2", "1>2", nil, "", "The test 1 > 2 is false."},
		{"in(X, [X|_]) :- !.\nin(X, [_|T]) :- in(X, T).", "in(X, [1,2]), X > 1", "1>1", nil, "!", "The cut on line 1 kept"},
		{"p(X) :- member(X, [1,2]),\n!, X > 1.", "p(X)", "p(", []int{1}, "X > 1 & !", "The cut on line 2 kept"},
		{"", "member(X, [1,2]), !, X > 1", "1>1", nil, "", "The cut in the query kept"},
		{"p(X) :- \\+ q(X), r(X).\nq(a).\nr(b).", "p(X)", "p(", []int{1}, "\\+ q(X)", "With “\\+ q(X)” moved after that goal"},
		{"s(X, Y) :- X \\= Y, c(X), c(Y).\nc(a). c(b).", "s(A, B)", "s(", []int{1}, "X \\= Y", "bind it, “c(Y)” on line 1, comes later"},
		{"c(a). c(b).", "X \\= a, c(X)", "_X\\=a", nil, "", "That test runs while X has no value"},
		{"n(A) :- A is A+1.", "n(0)", "n(0)", []int{1}, "A is A+1", "A cannot be given a second value"},
		{"s --> [the], n.\nn --> [dog].\nn --> [cta].", "phrase(s, [the,cat])", "n([cat],", []int{2, 3}, "[cta]",
			"it needs [cta] next. What is left of the input is [cat]. Is one of cat and cta misspelt?"},
		{"s --> {[b] = [a]}.", "phrase(s, [])", "s([],", []int{1}, "[b] = [a]", "b does not match a"},
		{"w([_|T]) :- w(T).", "w([a])", "w([])", []int{1}, "[_|T]", "lacks a base case"},
		{"l([X], X).\nl([_,T], X) :- l(T, X).", "l([a,b,c], X)", "l([a,b,c],", []int{1, 2}, "[_,T]",
			"[a,b,c] does not match [_,T]: the lists differ in length"},
		{"r(X, L) :- append(X, [b], L).", "r(a, L)", "r(a,", []int{1}, "append(X, [b], L)", "should be a list, and a is not one"},
	} {
		r := askAbout(t, "failure", c.program, c.query)
		marked := markedTexts(c.program, r.Marks)
		isBlamed := r.Kind == "failure" && strings.HasPrefix(r.Goal, c.goal) && slices.Equal(r.Lines, c.lines)
		if !isBlamed || marked != c.marked || !strings.Contains(r.Message, c.says) {
			t.Errorf("%s\n?- %s\ngot %s %s %v, marking %q: %s", c.program, c.query, r.Kind, r.Goal, r.Lines, marked, r.Message)
		}
	}
}

func TestNoCauseIsSuggestedThatDoesNotHold(t *testing.T) {
	for _, c := range []struct{ program, query, unsaid string }{
		{"p(X) :- member(X, [1,2]), !, X > 2.", "p(X)", "cut"},
		{"p(X) :- \\+ q(X), r(X).\nq(a).\nr(a).", "p(X)", "no value"},
		{"n(A, B) :- A is B+1.", "n(0, 0)", "second value"},
		{"w([_|T]) :- ( T == [] -> true ; w(T) ).", "w([])", "base case"},
		{"p([[a]]).", "p([[a,b]])", "differ in length"},
		{"", "member(a, [])", "should be a list"},
	} {
		if r := askAbout(t, "failure", c.program, c.query); r.Kind != "failure" || strings.Contains(r.Message, c.unsaid) {
			t.Errorf("%s\n?- %s\ngot %s: %s", c.program, c.query, r.Kind, r.Message)
		}
	}
}

func TestAFalseAfterAnswersIsNoFailure(t *testing.T) {
	if r := askAbout(t, "failure", "p(1). p(2).", "p(X), X < 2"); r.Kind == "failure" || r.Failure != nil || len(r.Marks) > 0 {
		t.Errorf("got %+v", r)
	}
}

func TestALongChainKeepsItsEnds(t *testing.T) {
	r := askAbout(t, "failure", "down(N) :- N > 0, M is N-1, down(M).", "down(2000)")
	calls, total := r.Failure.Chain.Calls, 0
	for _, c := range calls {
		total += 1 + c.Omitted
	}
	if len(calls) > 10 || total != 2001 || calls[0].Goal != "down(2000)" || calls[len(calls)-1].Goal != "down(0)" {
		t.Errorf("got %+v", calls)
	}
}

func TestGeneralisation(t *testing.T) {
	const program = `short([]). short([_]). p(a, 1). p(b, 2). same(X, X). none(X) :- fail, X = 1.
		first(X) :- p(X, _), !, X = b. free(X) :- nonvar(X), X = a. unknown(X) :- \+ p(X, _).
		big(N, _) :- (N > 9 -> true ; fail). top(L) :- once(p(_, N)), N > 1, L = []. luck(_) :- 2 is random(2).
		:- dynamic(seen/1). noted(X) :- assertz(seen(1)), seen(2), X = 1.`
	for query, want := range map[string][3]string{
		"short([a,b,c])":          {"short([_, _|_])", "short([~a~,~b~,~c~])", "any list of 2 or more elements"},
		"short([a,b,c,d|T])":      {"short([_, _|_])", "short([~a~,~b~,~c,d|T~])", ""},
		"p(X, N), p(c, N), N > 1": {"p(c, N)", "~p(X, N)~, p(c, N), ~N > 1~", "p/2 fails for c as argument 1"},
		"p(X, X), short([])":      {"p(X, X)", "p(X, X), ~short([])~", "do not matter"},
		"same(f(X, a), f(X, b)).": {"same(f(_, a), f(X, b))", "same(f(~X~, a), f(X, b)).", ""},
		"none(f(1))":              {"none(_)", "none(~f(1)~)", "whatever its arguments"},
		"big(3, x)":               {"big(3, _)", "big(3, ~x~)", ""},
		"top([a])":                {"top(_)", "top(~[a]~)", ""},
		"first(a)":                {},
		"free(b)":                 {},
		"unknown(a)":              {},
		"noted(a)":                {},
		"luck(a)":                 {},
	} {
		g := askAbout(t, "failure", program, query).Failure.General
		if g == nil {
			g = &Generalisation{}
		}
		if g.Query != want[0] || strings.Join(g.Pieces, "~") != want[1] || !strings.Contains(g.Sentence, want[2]) {
			t.Errorf("%s: got %+v", query, g)
		}
	}
}

// The programs have no recursion, so every query ends. They are full of the goals that make generalising unsound.
func TestInstancesOfAGeneralisationFail(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(among ...string) string { return among[random.IntN(len(among))] }
	values := []string{"a", "b", "1", "f(a)", "f(b)", "[]", "[a]", "Z", "f(Z)"}
	argument := func() string { return pick("X", "X", "Y", "Y", "W", "a", "b", "1", "f(X)", "[Y]") }
	goal := func(callee string) string {
		form := pick("G", "G", "G", "G", "A = A", "!", "var(A)", "nonvar(A)", "atom(A)", "A == A", `A \== A`, `A \= A`, `\+ G`,
			"once(G)", "(G -> G ; G)", "(G *-> A = A ; G)", "(G ; G)", "call((G, !))", "call(G)", "findall(W, G, [_])",
			"dif(A, A)", "memberchk(A, [a,b])", "member(A, [a,b])", "A @< A", "call((G *-> fail ; true))")
		form = strings.ReplaceAll(form, "G", callee+"(A, A)")
		return regexp.MustCompile("A").ReplaceAllStringFunc(form, func(string) string { return argument() })
	}
	variable, claims := regexp.MustCompile(`\b(_|[A-Z])\b`), 0
	for range 100 {
		program := "r(a, b). r(b, 1). r(f(a), a).\n"
		for _, level := range [][2]string{{"q", "r"}, {"q", "r"}, {"p", "q"}, {"p", "q"}} {
			program += level[0] + "(" + argument() + ", " + argument() + ") :- " + goal(level[1]) + ", " + goal(level[1]) + ".\n"
		}
		query := pick("p", "q") + "(" + pick(values...) + ", " + pick(values...) + ")" + pick("", ", r(Z, a)", ", q(Z, b)")
		r := askAbout(t, "failure", program, query)
		if r.Failure == nil || r.Failure.General == nil {
			continue
		}
		claims++
		l := newLab(subjectOf(program, ""))
		inJob(t, func(j *job.Job) {
			l.workFor(j)
			for range 40 {
				named := map[string]string{}
				instance := variable.ReplaceAllStringFunc(r.Failure.General.Query, func(name string) string {
					if name == "_" || named[name] == "" {
						named[name] = pick(values...)
					}
					return named[name]
				})
				if out := l.solve(instance, 1, trialPolls); len(out.answers) > 0 {
					t.Errorf("%s?- %s\nis generalised to %s, but %s has an answer", program, query, r.Failure.General.Query, instance)
					return
				}
			}
		})
	}
	if claims < 30 {
		t.Errorf("only %d queries were generalised", claims)
	}
}
