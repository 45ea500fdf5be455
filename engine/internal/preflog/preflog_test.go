package preflog_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"fourport/engine/internal/preflog"
	"fourport/engine/internal/source"
)

// numbered joins n copies of a text, with # replaced by 0, 1 and so on, and @ by one more.
func numbered(n int, text, separator string) string {
	parts := make([]string, n)
	for i := range parts {
		parts[i] = strings.ReplaceAll(strings.ReplaceAll(text, "#", fmt.Sprint(i)), "@", fmt.Sprint(i+1))
	}
	return strings.Join(parts, separator)
}

func TestFilesMakeOneProgram(t *testing.T) {
	p, diagnostics := preflog.Load([]*source.File{
		source.NewFile("a.dl", "\ufeffp(1).\r\n?- p(X) /* c */ ."),
		source.NewFile("b.dl", "p(2).\rp(é é). ?-p(2)."),
	})
	want := source.Place{File: "b.dl", Line: 2, Column: 5, From: 10, To: 11}
	if len(diagnostics) != 1 || diagnostics[0].Place != want {
		t.Errorf("diagnostics %v, want one at %v", diagnostics, want)
	}
	if got := p.Queries(); !slices.Equal(got, []string{"p(X)", "p(2)"}) {
		t.Errorf("queries %q", got)
	}
	for _, query := range []string{"p(X)", "p(X).", "?- p(X)", " ?- p(X). % both"} {
		for _, o := range []preflog.Options{{}, {Evaluator: "naive"}, {Evaluator: "semi-naive", MagicSets: true}} {
			if got := answer(p, query, o); got != "T0 1 | T0 2" {
				t.Errorf("%q with %+v: %s", query, o, got)
			}
		}
	}
}

func TestVariables(t *testing.T) {
	p, _ := load("")
	e, _ := p.Ask("p(?z, _, Y, _skip, ?_also), q(?z, ?Y, ?a)", preflog.Options{})
	if got := e.Variables(); !slices.Equal(got, []string{"z", "Y", "a"}) {
		t.Errorf("got %q", got)
	}
}

func TestQueryErrors(t *testing.T) {
	p, _ := load("")
	for _, c := range []struct {
		query, term string
		column      int
	}{
		{"", "error(syntax_error('expected a goal, but the text ends here'),_)", 1},
		{"p(a", "error(syntax_error(", 4},
		{"p. q.", "error(syntax_error(", 4},
		{"p :- q", "error(syntax_error(", 3},
		{"p, X < 1", "error(instantiation_error,_)", 4},
		{"p, not q", "error(existence_error(feature,negation),_)", 4},
	} {
		_, err := p.Ask(c.query, preflog.Options{})
		if err == nil || !strings.HasPrefix(err.Term, c.term) || err.Place.File != "query" || err.Place.Column != c.column {
			t.Errorf("%q: got %+v", c.query, err)
		}
	}
	if _, err := p.Ask("p", preflog.Options{Evaluator: "x"}); err == nil || err.Term != "error(domain_error(evaluator,'x'),_)" {
		t.Errorf("an unknown evaluator: got %+v", err)
	}
}

func TestQueryConstantsDoNotOutliveIt(t *testing.T) {
	p, _ := load("any(_). c(a).")
	for _, c := range [][2]string{{"any(X), any(b)", "T0 'a' | T0 'b'"}, {"any(X)", "T0 'a'"}} {
		if got := answer(p, c[0], preflog.Options{Expand: true}); got != c[1] {
			t.Errorf("%s: got %s, want %s", c[0], got, c[1])
		}
	}
}

func TestCloseAbandonsAnEvaluation(t *testing.T) {
	p, _ := load(numbered(300, "n(#).", " "))
	before := runtime.NumGoroutine()
	e, _ := p.Ask("n(A), n(B), n(C), n(D), A + B + C + D < 0", preflog.Options{})
	for range 20 {
		if done, err := e.Step(); done || err != nil {
			t.Fatalf("8 billion matches ended early: %v", err)
		}
	}
	if got := answer(p, "n(7)", preflog.Options{}); got != "T0" {
		t.Errorf("a query beside a paused one: %s", got)
	}
	e.Close()
	if done, _ := e.Step(); !done || e.Count() != 0 || runtime.NumGoroutine() > before {
		t.Errorf("after Close: done %v, %d rows, %d goroutines for %d", done, e.Count(), runtime.NumGoroutine(), before)
	}
}

// Each body has 2^40 paths for an evaluator that does not merge them.
func TestManyOptions(t *testing.T) {
	facts := "h(a). h(b). n(1)." + numbered(40, "has(a, #, x). has(a, #, y).", " ")
	for body, want := range map[string]string{
		numbered(40, "opt has(H, #, x)", ", "):                      "T0 'a' | F1 'b'",
		numbered(40, "opt has(H, #, _)", ", "):                      "T0 'a' | F1 'b'",
		numbered(40, "(has(H, #, x) or alt h(H))", ", "):            "T0 'a' | T1 'b'",
		numbered(40, "opt Y > #", ", ") + ", n(X), Y = X + 100":     "T0 'a' | T0 'b'",
		numbered(40, "opt Y > #", ", ") + ", n(X), Y = X + 9, n(X)": "F1 'a' | F1 'b'",
	} {
		p, diagnostics := load(facts + "good(H) :- h(H), " + body + ".")
		if got := answer(p, "good(H)", preflog.Options{}); got != want {
			t.Errorf("%.40s: got %s, want %s; %v", body, got, want, diagnostics)
		}
	}
}

func nested(n int, open, middle, close string) string {
	return strings.Repeat(open, n) + middle + strings.Repeat(close, n)
}

// The largest clause of each shape must run, in the wasm build too, and a larger one be refused.
func TestClauseLimits(t *testing.T) {
	for name, c := range map[string]struct {
		limit int
		body  func(n int) string
	}{
		"terms":       {200, func(n int) string { return "t(X), " + nested(n, "f(", "X", ")") + " = Y" }},
		"groups":      {200, func(n int) string { return nested(n, "(", "t(1)", ")") }},
		"choices":     {200, func(n int) string { return nested(n, "(no ; ", "t(1)", ")") }},
		"operators":   {200, func(n int) string { return strings.Repeat("opt ", n) + "t(1)" }},
		"parentheses": {200, func(n int) string { return "1 = " + nested(n, "(", "1", ")") }},
		"sums":        {200, func(n int) string { return "0 = X" + strings.Repeat(" + 1", n) }},
		"signs":       {200, func(n int) string { return "1 = " + strings.Repeat("- ", n) + "X" }},
		"goals":       {256, func(n int) string { return numbered(n, "t(X#)", ", ") }},
		"variables":   {256, func(n int) string { return "opt t(" + numbered(n, "X#", ", ") + ") ; t(1)" }},
	} {
		p, diagnostics := load("t(1). p :- " + c.body(c.limit) + ".")
		if got := answer(p, "p", preflog.Options{}); got != "T0" {
			t.Errorf("%s at the limit: %s, %v", name, got, diagnostics)
		}
		for _, n := range []int{c.limit + 1, 50_000} {
			p, diagnostics = load("p :- " + c.body(n) + ". t(1).")
			if len(diagnostics) != 1 || !strings.Contains(diagnostics[0].Message, "the limit") || answer(p, "t(1)", preflog.Options{}) != "T0" {
				t.Errorf("%s at %d: %v", name, n, diagnostics)
			}
		}
	}
}

func TestLimitsOutsideRules(t *testing.T) {
	p, _ := load("any(_)." + numbered(100, "n(#).", " "))
	doubling := numbered(60, "X# = f(X@, X@)", ", ") + ", X60 = a"
	for query, want := range map[string]string{
		"any(A), any(B), any(C)": "resource_error(tuples) on line 1",
		doubling:                 "resource_error(term_size) on line 1",
	} {
		if got := answer(p, query, preflog.Options{Expand: true}); got != want {
			t.Errorf("%.30s: got %.60s", query, got)
		}
	}
}

func BenchmarkLoad100000Facts(b *testing.B) {
	text := numbered(100_000, "road(town#, 'town@', #).", "\n")
	for b.Loop() {
		load(text)
	}
}

func BenchmarkBestRoads(b *testing.B) {
	var roads strings.Builder
	for i := range 300 {
		fmt.Fprintf(&roads, "road(%d, %d, %d).\n", i%100, (i*i*7+i/3)%100, i%3)
	}
	p, _ := load(roads.String() + `
		leg(X, Y) :- road(X, Y, 0) or alt road(X, Y, 1) or alt^2 road(X, Y, 2).
		way(X, Y) :- leg(X, Y) or leg(X, Z) and way(Z, Y).`)
	for b.Loop() {
		evaluate(p, "way(X, Y)", preflog.Options{})
	}
}
