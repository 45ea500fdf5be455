package protocol

import (
	"slices"
	"strings"
	"testing"

	"fourport/engine"
	"fourport/engine/internal/prolog"
)

func assemblyOf(t *testing.T, s *Server, text, predicate string) *prolog.Assembly {
	t.Helper()
	reply, err := s.assemble(surveyParams{Language: engine.Prolog, File: &engine.File{Name: "a", Text: text}, Predicate: predicate})
	for err == nil && reply.Assembly == nil {
		reply, err = s.assemble(surveyParams{})
	}
	if err != nil {
		t.Fatal(err)
	}
	return reply.Assembly
}

func TestAssemblyPutsTheIndexBeforeTheClauses(t *testing.T) {
	text := "'a b'. bad(.\njoin([], L, L).\njoin([X|Xs], L, [X|R]) :- join(Xs, L, R)."
	a := assemblyOf(t, NewServer(), text, "join/3")
	if !slices.Equal(a.Predicates, []string{"'a b'/0", "join/3"}) || a.Chosen != "join/3" || !a.Whole || len(a.Places) != 2 {
		t.Fatalf("%+v", a)
	}
	lines := strings.Split(strings.TrimSpace(a.Code), "\n")
	first := len(lines) - a.Lengths[0] - a.Lengths[1]
	for at, want := range map[int]string{0: "switch", first: "get_const X0 []", first + a.Lengths[0]: "get_list X0"} {
		if !strings.Contains(lines[at], want) {
			t.Errorf("%q is not %s", lines[at], want)
		}
	}
	if place := a.Places[0]; place.Line != 2 || !strings.HasPrefix(text[place.From:place.To], "join([], L, L)") {
		t.Errorf("the first clause is at %+v", place)
	}
	if a := assemblyOf(t, NewServer(), text, "gone/1"); a.Chosen != "'a b'/0" {
		t.Errorf("chose %s", a.Chosen)
	}
	if a := assemblyOf(t, NewServer(), ":- dynamic(p/1).", ""); a.Chosen != "" || a.Code != "" {
		t.Errorf("%+v", a)
	}
}

func TestAssemblyOfASearchedPredicateHasNoIndex(t *testing.T) {
	for text, total := range map[string]int{":- dynamic(p/1). p(1). p(2).": 2, strings.Repeat("p(1). ", 20_000): 20_000} {
		a := assemblyOf(t, NewServer(), text, "")
		hasIndex := a.Whole || !strings.HasPrefix(a.Code, "0\tget_const")
		if hasIndex || a.Total != total || len(a.Places) != min(total, 50) || a.Dynamic != (total == 2) {
			t.Errorf("%.30s: %+v", text, a)
		}
	}
}

func TestAssemblyRunsNoDirectiveAndLeavesTheWorkspace(t *testing.T) {
	s := NewServer()
	advance := func(j started, answers int) progress {
		for {
			p, err := s.advance(advanceParams{jobParams(j), answers})
			if err != nil {
				t.Fatal(err)
			}
			if p.Status != engine.Running {
				return p
			}
		}
	}
	load, _ := s.load(loadParams{Language: engine.Prolog, Files: []engine.File{{Name: "a", Text: "p(1). p(2)."}}})
	advance(load, 1)
	query, _ := s.query(queryParams{Text: "p(X)"})
	advance(query, 1)
	a := assemblyOf(t, s, ":- op(700, xfx, likes). :- repeat, fail. :- assertz(q). :- initialization((repeat, fail)). p(a likes b).", "")
	if !slices.Equal(a.Predicates, []string{"p/1"}) || !strings.Contains(a.Code, "likes/2") {
		t.Errorf("%+v", a)
	}
	if p := advance(query, 5); p.Count != 2 || p.Error != nil {
		t.Errorf("the open query gave %+v", p)
	}
}
