package preflog_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"fourport/engine/internal/job"
	"fourport/engine/internal/preflog"
	"fourport/engine/internal/reply"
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
	}, func() {})
	want := source.Place{File: "b.dl", Line: 2, Column: 5, From: 10, To: 11}
	if len(diagnostics) != 1 || diagnostics[0].Place != want {
		t.Errorf("diagnostics %v, want one at %v", diagnostics, want)
	}
	if got := p.Queries; !slices.Equal(got, []string{"p(X)", "p(2)"}) {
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
	if got := e.Variables; !slices.Equal(got, []string{"z", "Y", "a"}) {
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
		{"p, not opt q", "error(permission_error(negate,preference,query),_)", 4},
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

func TestStopAbandonsAnEvaluation(t *testing.T) {
	p, _ := load(numbered(300, "n(#).", " ") + "m(X) :- n(X).")
	before := runtime.NumGoroutine()
	for _, o := range strategies {
		j := job.New(func(j *job.Job) { p.Query(j, "m(A), n(B), n(C), n(D), A + B + C + D < 0", o, nil) })
		for i := range 20 {
			if progress := j.Advance(1, 0); progress.Status != reply.Running || i == 19 && progress.Tuples != 300 {
				t.Fatalf("8 billion matches gave %+v", progress)
			}
		}
		if got := answer(p, "n(7)", o); got != "T0" {
			t.Errorf("a query beside a paused one: %s", got)
		}
		j.Stop()
	}
	if runtime.NumGoroutine() > before {
		t.Errorf("%d goroutines for %d", runtime.NumGoroutine(), before)
	}
}

// Each body has 2^40 paths for an evaluator that does not merge them.
func TestManyOptions(t *testing.T) {
	facts := "h(a). h(b). n(1)." + numbered(40, "has(a, #, x). has(a, #, y).", " ")
	for body, want := range map[string]string{
		numbered(40, "opt has(H, #, x)", ", "):                      "T0 'a' | F1 'b'",
		numbered(40, "opt has(H, #, x), opt good(H)", ", "):         "0 'a' | F1 'b'",
		numbered(40, "opt has(H, #, _)", ", "):                      "T0 'a' | F1 'b'",
		numbered(40, "(has(H, #, x) or alt h(H))", ", "):            "T0 'a' | T1 'b'",
		numbered(40, "opt Y > #", ", ") + ", n(X), Y = X + 100":     "T0 'a' | T0 'b'",
		numbered(40, "opt Y > #", ", ") + ", n(X), Y = X + 9, n(X)": "F1 'a' | F1 'b'",
	} {
		p, diagnostics := load(facts + "good(H) :- h(H), " + body + ".")
		for _, o := range strategies {
			if got := answer(p, "good(H)", o); got != want {
				t.Errorf("%.40s: got %s, want %s; %v", body, got, want, diagnostics)
			}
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
			refused := len(diagnostics) == 1 && strings.Contains(diagnostics[0].Message, "the limit")
			if !refused || answer(p, "t(1)", preflog.Options{}) != "T0" {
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

// A quadratic evaluator would poll a hundred times as often on a chain ten times as long.
func TestWorkOnAChainIsLinear(t *testing.T) {
	for rules, want := range map[string]string{
		"p(X) :- e(X, Y), opt p(Y). p(X) :- e(X, Y), p(Y).": "F#",
		"p(#). p(X) :- e(X, Y), alt p(Y).":                  "T#",
		"p(X) :- e(X, Y), not p(Y). p(#).":                  "T0",
	} {
		var polls [2]int
		for i, length := range []int{2000, 20_000} {
			fill := strings.NewReplacer("#", fmt.Sprint(length)).Replace
			p, _ := load(numbered(length, "e(#, @).", " ") + fill(rules))
			e, _ := p.Ask("p(0)", preflog.Options{})
			e.Meter.Poll = func() { polls[i]++ }
			if err := e.Run(); err != nil || e.Count() != 1 || e.Row(0).Truth != fill(want) {
				t.Fatalf("%s on %d: %v, %d rows", rules, length, err, e.Count())
			}
		}
		if polls[1] > 15*polls[0] {
			t.Errorf("%s: %v polls", rules, polls)
		}
	}
}

func TestMagicSetsDeriveLess(t *testing.T) {
	p, _ := load(numbered(200, "e(#, @).", " ") + "way(X, Y) :- e(X, Y) or way(X, Z) and alt e(Z, Y).")
	for o, want := range map[preflog.Options]int{{}: 20, {Evaluator: "semi-naive"}: 20_110} {
		e, _ := p.Ask("way(190, Y)", o)
		e.Meter.Poll = func() {}
		e.Run()
		if e.Meter.Tuples != want {
			t.Errorf("%+v derived %d tuples", o, e.Meter.Tuples)
		}
	}
}

func TestLongChainOfPredicates(t *testing.T) {
	p, _ := load(numbered(20_000, "p#(X) :- p@(X).", " ") + "p20000(a).")
	if got := answer(p, "p0(a)", preflog.Options{}); got != "T0" {
		t.Error(got)
	}
}

func TestLint(t *testing.T) {
	p, _ := load("man(a). t(X) :- man(X), true, mann(X), mann(X), man(X, X), IS_DOUBLE(X), other.")
	want := []string{"written TRUE", "did you mean man/1?", "did you mean man/1?", "IS_DECIMAL", "so it is always F0"}
	endsWith := func(d source.Diagnostic, end string) bool { return strings.HasSuffix(d.Message, end) }
	if got := p.Lint(func() {}); !slices.EqualFunc(got, want, endsWith) {
		t.Errorf("%+v", got)
	}
}
