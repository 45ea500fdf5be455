package why

import (
	"runtime"
	"slices"
	"strings"
	"testing"
)

const (
	ringGraph = "edge(a,b). edge(b,c). edge(c,a). edge(d,e).\n"
	ringPath  = ringGraph + "path(X,Y) :- edge(X,Y).\npath(X,Y) :- edge(X,Z), path(Z,Y)."
	naturals  = "nat(0).\nnat(N) :- nat(M), N is M+1.\n"
	peano     = "nat(0).\nnat(s(X)) :- nat(X).\n"
	leftAbove = "on(a,b). on(b,c). on(c,d).\nabove(X,Y) :- on(X,Y).\nabove(X,Y) :- above(X,Z), on(Z,Y)."
)

func TestLoopsAreFound(t *testing.T) {
	for _, c := range []struct {
		name, program, query string
		certainty            string
		lines                []int
		cures, says          string
	}{
		{"a cycle in a graph", ringPath, "path(a,e)", "certain", []int{3}, "visited table", "path(a,e)"},
		{"left recursion after its answers", leftAbove, "above(a,B)", "certain", []int{3}, "reorder table", "another answer"},
		{"left recursion under a cut", leftAbove, "above(a,B), B == z, !", "certain", []int{3}, "reorder table", "above(a,B)"},
		{"left recursion first", "par(a,b).\nanc(X,Y) :- anc(X,Z), par(Z,Y).\nanc(X,Y) :- par(X,Y).", "anc(a,Y)",
			"certain", []int{2}, "reorder table", "same goal"},
		{"symmetry", "likes(a,b).\nlikes(X,Y) :- likes(Y,X).", "likes(a,c)", "certain", []int{2}, "table", "likes(a,c)"},
		{"transitivity", "lt(a,b). lt(b,c).\nlt(X,Z) :- lt(X,Y), lt(Y,Z).", "lt(c,a)", "certain", []int{2}, "table", ""},
		{"two definitions", "parent(X,Y) :- child(Y,X).\nchild(X,Y) :- parent(Y,X).\nchild(b,a).", "parent(a,b)",
			"certain", []int{1, 2}, "table", ""},
		{"the whole list again", "len([],0).\nlen([H|T],N) :- len([H|T],M), N is M+1.", "len([a],N)",
			"certain", []int{2}, "progress", ""},
		{"the old counter again", "down(0).\ndown(N) :- N > 0, write(N), _M is N-1, down(N).", "down(3)",
			"certain", []int{2}, "progress", "down(3)"},
		{"a left-recursive grammar", "e --> e, [+], t.\ne --> t.\nt --> [n].", "phrase(e, [n,+,n])",
			"certain", []int{1}, "table", "e([n,+,n],S1),"},
		{"through negation", "man(X) :- \\+ woman(X).\nwoman(X) :- \\+ man(X).", "man(a)", "certain", []int{1, 2}, "progress", ""},
		{"after a long start", "go(0) :- !, spin.\ngo(N) :- M is N-1, go(M).\nspin :- spin.", "go(5000)", "certain", []int{3}, "", "spin"},
		{"after setting up", ":- dynamic(on/0).\nspin :- on, spin.", "assertz(on), spin", "certain", []int{2}, "", ""},
		{"repeat", "go :- repeat, X = 1, X > 2, !.", "go", "certain", []int{1}, "progress", "“X > 2” fails"},
		{"Euclid with a zero", "g(X,X,X).\ng(X,Y,G) :- X > Y, Z is X-Y, g(Z,Y,G).", "g(4,0,G)", "certain", []int{2}, "", ""},

		{"no guard", "f(0,1).\nf(N,F) :- M is N-1, f(M,G), F is N*G.", "f(3,F)", "likely", []int{2}, "guard", "past the base case at 0"},
		{"base case last", "f(N,F) :- M is N-1, f(M,G), F is N*G.\nf(0,1).", "f(3,F)", "likely", []int{1}, "guard", "past"},
		{"steps of two", "even(0).\neven(N) :- N =\\= 0, M is N-2, even(M).", "even(7)", "likely", []int{2}, "guard", "past"},
		{"the wrong sign", "d(0).\nd(N) :- N > 0, M is N+1, d(M).", "d(3)", "likely", []int{2}, "progress", "up, away from"},
		{"an accumulator", "f(0,A,A).\nf(N,A,F) :- B is A*N, M is N-1, f(M,B,F).", "f(-1,1,F)", "likely", []int{2}, "guard", "away"},
		{"Fibonacci", "fib(0,0). fib(1,1).\nfib(N,F) :- A is N-1, B is N-2, fib(A,X), fib(B,Y), F is X+Y.", "fib(4,F)",
			"likely", []int{2}, "", "base case"},
		{"over a limit", "up(N,N).\nup(I,N) :- J is I+2, up(J,N).", "up(0,5)", "likely", []int{2}, "guard", "counts up"},
		{"even and odd", "even(0).\neven(N) :- M is N-1, odd(M).\nodd(N) :- M is N-1, even(M).", "even(3)",
			"likely", []int{2, 3}, "guard", ""},
		{"a remainder on the way", "s(0,0).\ns(N,S) :- M is N-1, s(M,T), ( N mod 2 =:= 0 -> S is T+N ; S = T ).", "s(4,0)",
			"likely", []int{2}, "guard", "past"},
		{"no is", "c(0).\nc(N) :- c(N-1).", "c(3)", "likely", []int{2}, "progress", "expression"},
		{"s on the wrong side", "n(0).\nn(X) :- n(s(X)).", "n(s(0))", "likely", []int{2}, "progress", "larger"},
		{"growing though tabled", ":- table n/1.\nn(X) :- n(s(X)).", "n(0)", "likely", []int{2}, "progress", "larger"},
		{"a route that is never checked", ringGraph + "go(X,X,_).\ngo(X,Y,P) :- edge(X,Z), go(Z,Y,[Z|P]).", "go(a,e,[])",
			"likely", []int{3}, "visited", "larger"},
		{"doubling", "d(L) :- append(L,L,M), d(M).", "d([a])", "likely", []int{1}, "progress", "larger"},
		{"a generator and a test", naturals, "nat(N), N < 0", "likely", []int{2}, "bound", "“N < 0” fails"},
		{"all of a generator", peano, "findall(X, nat(X), L)", "likely", []int{2}, "bound", "findall/3 waits"},
		{"all paths round a cycle", ringPath, "findall(Y, path(a,Y), L)", "likely", []int{3}, "visited table", "findall/3"},
		{"reverse backwards", "rev([],[]).\nrev([H|T],R) :- rev(T,S), append(S,[H],R).", "rev(X,[1,2])",
			"likely", []int{2}, "reorder", "another answer"},
		{"append too soon", "app3(A,B,C,L) :- append(A,B,M), append(M,C,L).", "app3(A,B,C,[1])", "likely", []int{1}, "reorder", "append("},
		{"length too soon", "", "length(L,N), L = [a,b]", "likely", nil, "reorder", "length(L,N)"},
		{"member of an open list", "has(L) :- member(a,L), L = [].", "has(L)", "likely", []int{1}, "reorder", ""},
		{"between with no end", "", "between(1,inf,N), N < 0", "likely", nil, "bound", ""},
		{"inside append", "", "append(X,[a],X)", "likely", nil, "bound", "longer and longer"},
	} {
		t.Run(c.name, func(t *testing.T) {
			subject := subjectOf(c.program, c.query)
			subject.MemoryMB = 16 // which a runaway fills sooner
			q := NewInquiry(subject)
			defer q.Close()
			r := ask(t, q, Question{About: "loop"})
			if r.Kind != "loop" || r.Loop.Certainty != c.certainty || !slices.Equal(r.Lines, c.lines) {
				t.Fatalf("got %s, lines %v: %s", r.Loop.Certainty, r.Lines, r.Message)
			}
			if !strings.Contains(r.Message, c.says) || strings.Contains(r.Message, "probably") == (c.certainty == "certain") {
				t.Errorf("the message should be %s, and say %q: %s", c.certainty, c.says, r.Message)
			}
			var cures []string
			for _, cure := range r.Loop.Cures {
				cures = append(cures, cure.Kind)
			}
			if len(cures) == 0 || c.cures != "" && strings.Join(cures, " ") != c.cures {
				t.Errorf("got the cures %v", cures)
			}
		})
	}
}

func TestLongComputationsAreNotAccused(t *testing.T) {
	const long, ended = "long computation", "came to an end"
	for _, c := range []struct{ name, program, query, says string }{
		{"counting down", "d(0).\nd(N) :- N > 0, M is N-1, d(M).", "d(5000000)", long},
		{"counting down with no guard", "d(0) :- !.\nd(N) :- M is N-1, d(M).", "d(50000000)", long},
		{"counting up", "u(I,N) :- I >= N, !.\nu(I,N) :- J is I+1, u(J,N).", "u(0,50000000)", long},
		{"counting up to a head", "u(N,N) :- !.\nu(I,N) :- J is I+1, u(J,N).", "u(0,50000000)", long},
		{"counting up to a fact", "top(50000000).\nu(I) :- top(I), !.\nu(I) :- J is I+1, u(J).", "u(0)", long},
		{"counting up to a huge bound", "u(I,N) :- I > N, !.\nu(I,N) :- J is I+1, u(J,N).", "N is 10^30, u(0,N)", long},
		{"growing to a length", "g(L) :- length(L,90000), !.\ng(L) :- g([x|L]).", "g([])", long},
		{"walking a list", "w([]).\nw([_|T]) :- w(T).", "length(L,500000), w(L)", long},
		{"Fibonacci", "f(0,0). f(1,1).\nf(N,F) :- N > 1, A is N-1, B is N-2, f(A,X), f(B,Y), F is X+Y.", "f(35,F)", long},
		{"Ackermann", "a(0,N,R) :- !, R is N+1.\na(M,0,R) :- !, K is M-1, a(K,1,R).\na(M,N,R) :- K is M-1, J is N-1, a(M,J,S), a(K,S,R).",
			"a(4,1,R)", long},
		{"Collatz", "c(1) :- !.\nc(N) :- ( N mod 2 =:= 0 -> M is N//2 ; M is 3*N+1 ), c(M).", "N is 2^9000-1, c(N)", long},
		{"queens", "q([],Q,Q).\nq(L,A,Q) :- select(X,L,R), safe(X,1,A), q(R,[X|A],Q).\nsafe(_,_,[]).\n" +
			"safe(X,D,[Y|T]) :- abs(X-Y) =\\= D, E is D+1, safe(X,E,T).", "numlist(1,12,L), findall(Q, q(L,[],Q), _)", long},
		{"permutation sort", "p([],[]).\np(L,[X|P]) :- select(X,L,R), p(R,P).\nup([_]).\nup([A,B|T]) :- A =< B, up([B|T]).",
			"p([12,11,10,9,8,7,6,5,4,3,2,1],S), up(S)", long},
		{"a big between", "", "between(1,100000000,N), N < 0", long},
		{"a search with no bound that will succeed", "", "between(1,inf,N), N*N > 10^16", long},
		{"a generator that will succeed", naturals, "nat(N), N > 1000000", long},
		{"the next multiple", "m(N) :- N mod 99999989 =:= 0, !.\nm(N) :- M is N+1, m(M).", "m(1)", long},
		{"a rationed generator", "", "call_nth(repeat, 100000000)", long},
		{"a counter in the database", ":- dynamic(n/1). n(0).\ngo :- retract(n(N)), M is N+1, assertz(n(M)), M < 10^9, go.",
			"go", "database"},
		{"a global counter", "go :- nb_getval(n,N), M is N+1, nb_setval(n,M), M < 10^9, go.", "nb_setval(n,0), go", "stored value"},
		{"a menu", "menu :- read(X), ( X == quit -> true ; menu ).", "menu", "input"},
		{"dice", "", "repeat, random_between(1,1000000000,N), N =:= 0", "random"},
		{"dice in arithmetic", "roll :- random(1000000000) >= 0, roll.", "roll", "random"},
		{"endless answers", peano, "nat(_)", "keeps giving answers"},
		{"a variant that is pruned", naturals, "once((nat(N), N > 5))", ended},
		{"a tabled cycle", ":- table path/2.\n" + ringPath, "path(a,e)", ended},
		{"variants but for their constraints", "d(X) :- fd_sup(X,S), S > 0, X #< S, d(X).", "X in 0..100000000, d(X)", long},
	} {
		t.Run(c.name, func(t *testing.T) {
			q := NewInquiry(subjectOf(c.program, c.query))
			defer q.Close()
			if runtime.GOOS == "js" {
				q.lookout = 2 * trendPorts // ports are slow here, and the native run has all of them
			}
			r := ask(t, q, Question{About: "loop"})
			if r.Kind != "unknown" || r.Loop.Certainty != "none" || !strings.Contains(r.Message, c.says) {
				t.Errorf("got %s: %s", r.Kind, r.Message)
			}
			if c.says == long && (len(r.Lines) > 0) != (c.program != "") {
				t.Errorf("got the lines %v", r.Lines)
			}
		})
	}
}

func TestACycleIsShownOnceWithTheGoalThatDrivesIt(t *testing.T) {
	r := askAbout(t, "loop", ringPath, "path(a,e)")
	if got := strings.Join(r.Loop.Cycle, " "); got != "path(a,e) path(b,e) path(c,e) path(a,e)" || r.Goal != "path(a,e)" {
		t.Errorf("got %s, for %s", got, r.Goal)
	}
	if len(r.Marks) != 1 || ringPath[r.Marks[0].From:r.Marks[0].To] != "path(Z,Y)" {
		t.Errorf("got the marks %v", r.Marks)
	}
}
