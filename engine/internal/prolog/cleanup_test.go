package prolog

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

const notingProgram = `
:- dynamic ran/1.
noted(Name, Goal) :- call_cleanup(Goal, Why, assertz(ran(Name-Why))).
spin :- spin.
churn(L) :- churn([f(L)]).
count(0) :- !.
count(N) :- M is N-1, count(M).
`

func TestStopRunsHandlers(t *testing.T) {
	const aborted = "L = [a-exception('$aborted')]"
	for query, want := range map[string]string{
		"noted(a, repeat), noted(b, repeat)":                "L = [b-!,a-!]",
		"noted(a, repeat), noted(b, spin)":                  "L = [b-exception('$aborted'),a-external_exception('$aborted')]",
		"noted(a, catch(spin, _, assertz(ran(caught))))":    aborted,
		"noted(a, churn([]))":                               aborted,
		"noted(a, read(_))":                                 aborted,
		"noted(a, call_cleanup(spin, spin))":                aborted,
		"noted(a, call_cleanup(spin, (write(x), read(_))))": aborted,
		"noted(a, call_cleanup(spin, throw(x)))":            aborted,
		"noted(a, repeat), call_cleanup(repeat, spin)":      "L = [a-external_exception('$aborted')]",
	} {
		for _, how := range []mode{compiled, collected, traced} {
			s := mustLoad(t, notingProgram)
			s.Program.CollectOften = how == collected
			j := start(s, query)
			if how == traced {
				j = s.Trace(query, true).Job
			}
			for p := j.Advance(1, 0); p.Status == reply.Running && p.Inferences < 1000; {
				p = j.Advance(1, 0)
			}
			j.Stop()
			if got := outcome(ask(s, "findall(_X, ran(_X), L)", compiled, 1)); got != want {
				t.Errorf("%s, %s\n got: %s\nwant: %s", query, how, got, want)
			}
		}
	}
}

func TestStopLetsAHandlerFinish(t *testing.T) {
	s := mustLoad(t, notingProgram)
	j := start(s, "call_cleanup(true, (write(begun), count(20000), assertz(ran(handler)))), assertz(ran(rest))")
	for j.Advance(1, 0).Output == "" {
	}
	j.Stop()
	if got := outcome(ask(s, "ran(X)", compiled, 2)); got != "X = handler" {
		t.Errorf("got %s", got)
	}
}

func TestWaitingIsNotTimed(t *testing.T) {
	s := mustLoad(t, notingProgram)
	j := start(s, "call_with_time_limit(0.5, (read(X), count(20000)))")
	for j.Advance(1, time.Second).Status != reply.Waiting {
	}
	time.Sleep(600 * time.Millisecond)
	j.Supply("late.\n")
	if got := outcome(finish(j, 1)); got != "X = late" {
		t.Errorf("got %s", got)
	}
}

func TestAHandlerKeepsTheBlameForAnError(t *testing.T) {
	s := mustLoad(t, "bad(X) :-\n atom_length(X, _), true.\nother :- atom_length(a, _).")
	problem := ask(s, "call_cleanup(bad(_), other)", compiled, 1).Error
	if problem == nil || problem.Place == nil || problem.Place.Line != 2 {
		t.Errorf("got %+v", problem)
	}
}

func TestStyleHoldsToTheEndOfItsFile(t *testing.T) {
	files := []*source.File{
		source.NewFile("a.pl", ":- style_check(-singleton), style_check(-discontiguous).\n"+
			"a(X).\nb.\na(2).\n:- style_check(+singleton).\nc(X)."),
		source.NewFile("b.pl", "d(1).\ne.\nd(2)."),
	}
	s := NewSession(term.ISO)
	var lines []int
	for _, d := range finish(job.New(func(j *job.Job) { s.Load(j, files) }), 1).Diagnostics {
		lines = append(lines, d.Line)
	}
	if want := []int{6, 3}; !slices.Equal(lines, want) {
		t.Errorf("the warnings are on lines %v, and not %v", lines, want)
	}
}

func TestHandlersAndPromisesFollowTheBoxModel(t *testing.T) {
	const steps = 40
	for _, file := range languageFiles(t) {
		if name := filepath.Base(file.path); name != "cleanup.pl" && name != "determinism.pl" {
			continue
		}
		for _, test := range file.tests {
			if strings.Contains(test.query, "call_with_time_limit") {
				continue
			}
			tracer := mustLoad(t, file.text).Trace(test.query, true)
			for step := 1; step <= steps && goTo(tracer, step) == step; step++ {
				v := tracer.View(false, trace.Focus{Step: step})
				if !strings.Contains(drawBox(*v.Boxes.Parent, ""), " #"+strconv.Itoa(v.Port.ID)+" ") {
					t.Errorf("%s, step %d: box %d is not in its parent\n%s", test.query, step, v.Port.ID, drawBoxes(v.Boxes))
					break
				}
				checkShape(t, tracer.Log(false).Tree(trace.TreeFocus{Step: step}))
				callsAt(tracer.Log(false), step, trace.Folding{})
			}
			for _, pure := range []bool{false, true} {
				if err := checkPorts(tracer.Log(pure).Ports(0, steps), pure); err != nil {
					t.Errorf("%s, pure %v, %v", test.query, pure, err)
				}
			}
			tracer.Job.Stop()
		}
	}
}

func TestBrokenPromisesAreExplained(t *testing.T) {
	s := mustLoad(t, "% swi\n:- det(p/1).\np(1).\np(2).\nq(X) :- $, X > 1.\nr(a) => true.")
	for query, want := range map[string]string{
		"p(_)": "p/1 must succeed exactly once, but it left a choice.",
		"q(0)": "What follows “$” in q/1 must succeed exactly once, but it failed.",
		"r(b)": "No rule with “=>” matches r(b). The head of such a rule cannot bind a variable of the goal.",
	} {
		if problem := ask(s, query, compiled, 1).Error; problem == nil || problem.Message != want {
			t.Errorf("%s: got %+v", query, problem)
		}
	}
}
