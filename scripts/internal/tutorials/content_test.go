package tutorials

import (
	"encoding/json"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fourport/engine/protocol"
)

// These tests reach the engine through its protocol, so they judge by the code that judges a learner.

type params = map[string]any

func call[R any](t *testing.T, s *protocol.Server, method string, p params) R {
	t.Helper()
	request, _ := json.Marshal(params{"id": 1, "method": method, "params": p})
	var response struct {
		Result R
		Error  string
	}
	if err := json.Unmarshal(s.Handle(request), &response); err != nil || response.Error != "" {
		t.Fatalf("%s: %v %s", method, err, response.Error)
	}
	return response.Result
}

type verdict struct {
	Failure *struct {
		Message string
		Got     *Outcome
	}
	Diagnostics []struct{ Message string }
}

func check(t *testing.T, code Code, match string, cases ...Case) verdict {
	t.Helper()
	s := protocol.NewServer()
	attempt := params{"language": code.Language, "dialect": code.Dialect, "program": code.Program, "cases": cases, "match": match}
	p := params{"attempt": attempt}
	for {
		if v := call[struct{ Verdict *verdict }](t, s, "check", p).Verdict; v != nil {
			return *v
		}
		p = params{}
	}
}

func (v verdict) mustPass(t *testing.T, warns bool) {
	t.Helper()
	if v.Failure != nil {
		t.Errorf("%s\ngot %+v", v.Failure.Message, v.Failure.Got)
	}
	if warns != (len(v.Diagnostics) > 0) {
		t.Errorf("the warnings are %v", v.Diagnostics)
	}
}

// begin loads a block's program and starts its query.
func begin(t *testing.T, b Block) (s *protocol.Server, job int) {
	s = protocol.NewServer()
	finish := func(job int) {
		for call[struct{ Status string }](t, s, "advance", params{"job": job, "answers": 100}).Status != "done" {
		}
	}
	type started struct{ Job int }
	files := []params{{"name": "program", "text": b.Program}}
	load := call[started](t, s, "load", params{"language": b.Language, "dialect": b.Dialect, "files": files})
	finish(load.Job)
	job = call[started](t, s, "query", params{"text": b.Query, "trace": b.Opens == "trace"}).Job
	if b.Opens == "panel" {
		finish(job)
	}
	return s, job
}

// marked is a variable in the port log, which the page shows without the underscore.
var marked = regexp.MustCompile(`\b_([A-Z])`)

func testPorts(t *testing.T, b Block) {
	s, job := begin(t, b)
	for call[struct{ Status string }](t, s, "move", params{"job": job, "command": "goto", "step": len(b.Ports)}).Status == "running" {
	}
	type port struct{ Port, Goal string }
	log := call[struct{ Ports []port }](t, s, "ports", params{"job": job, "from": 0, "count": len(b.Ports)})
	var got []string
	for _, p := range log.Ports {
		got = append(got, strings.ToUpper(p.Port[:1])+p.Port[1:]+" "+marked.ReplaceAllString(p.Goal, "$1"))
	}
	if !slices.Equal(got, b.Ports) {
		t.Errorf("the ports are\n%s", strings.Join(got, "\n"))
	}
}

func testUnifier(t *testing.T, b Block) {
	type result struct {
		Unification struct {
			Unified bool
			Steps   []struct {
				Unifier []struct{ Name, Value string }
			}
		}
	}
	terms := params{"left": b.Terms.Left, "right": b.Terms.Right, "occursCheck": b.Terms.OccursCheck}
	u := call[result](t, protocol.NewServer(), "unify", terms).Unification
	if len(u.Steps) == 0 {
		t.Fatal("the terms cannot be read")
	}
	var got []string
	if u.Unified {
		for _, s := range u.Steps[len(u.Steps)-1].Unifier {
			got = append(got, s.Name+" = "+s.Value)
		}
	}
	if strings.Join(got, ", ") != strings.Join(b.Expected.Answers, "") {
		t.Errorf("the unifier is %q", got)
	}
}

func testBlock(t *testing.T, b Block) {
	if b.Terms != nil {
		testUnifier(t, b)
		return
	}
	check(t, b.Code, "list", b.Case).mustPass(t, b.Warns)
	for _, name := range b.Boards {
		if !strings.Contains(strings.Join(b.Expected.Answers, ""), name+" = [") {
			t.Errorf("%s is not a list in the answer, so it cannot be a board", name)
		}
	}
	if b.Ports != nil {
		testPorts(t, b)
	}
	if b.Tuple != "" {
		absent := Case{Query: b.Tuple, Expected: Outcome{Answers: []string{}, Ending: "done"}}
		if v := check(t, b.Code, "set", absent); v.Failure == nil || v.Failure.Got.Ending != "done" {
			t.Errorf("the tuple %s is not in the model", b.Tuple)
		}
	}
}

func library(t *testing.T) Library {
	l, err := Read(os.DirFS("../../../tutorials"))
	if err != nil || len(l.Lessons) == 0 || len(l.Examples) == 0 {
		t.Fatalf("%d lessons and %d examples: %v", len(l.Lessons), len(l.Examples), err)
	}
	return l
}

func TestBlocksGiveTheirStatedAnswers(t *testing.T) {
	for _, lesson := range library(t).Lessons {
		for _, n := range lesson.Body {
			if n.Block != nil {
				t.Run(lesson.ID+"/"+n.Block.Query, func(t *testing.T) { testBlock(t, *n.Block) })
			}
		}
	}
}

func TestExamplesGiveTheirStatedAnswers(t *testing.T) {
	for _, example := range library(t).Examples {
		t.Run(example.ID, func(t *testing.T) { testBlock(t, example.Block) })
	}
}

func TestExercisesTellRightFromWrong(t *testing.T) {
	titles := map[string]bool{}
	for _, lesson := range library(t).Lessons {
		if n := len(lesson.Exercises); n < 2 || n > 4 {
			t.Errorf("%s has %d exercises", lesson.ID, n)
		}
		for _, e := range lesson.Exercises {
			if titles[e.Title] {
				t.Errorf("two exercises are called %q, so they would share their saved attempts", e.Title)
			}
			titles[e.Title] = true
			t.Run(lesson.ID+"/"+e.ID, func(t *testing.T) {
				try := func(program string) verdict {
					return check(t, Code{e.Starter.Language, e.Starter.Dialect, program}, e.Match, e.Cases...)
				}
				try(e.Solution).mustPass(t, e.SolutionWarns)
				starter := try(e.Starter.Program)
				if e.StarterWarns != (len(starter.Diagnostics) > 0) {
					t.Errorf("the starter earns %v", starter.Diagnostics)
				}
				for name, v := range map[string]verdict{"starter": starter, "wrong solution": try(e.Wrong)} {
					if v.Failure == nil || v.Failure.Got == nil {
						t.Errorf("the %s should load and then fail a case: %+v", name, v.Failure)
					} else {
						t.Log(name, "-", v.Failure.Message)
					}
				}
			})
		}
	}
}

// A teacher's link must go on working, so the list of addresses may only grow.
func TestAddressesLast(t *testing.T) {
	var now []string
	l := library(t)
	for _, lesson := range l.Lessons {
		for _, e := range lesson.Exercises {
			now = append(now, fmt.Sprintf("lessons/%s/%s", lesson.ID, e.ID))
		}
	}
	for _, example := range l.Examples {
		now = append(now, "examples/"+example.ID)
	}
	text, err := os.ReadFile("testdata/addresses.txt")
	if err != nil {
		t.Fatal(err)
	}
	published := strings.Fields(string(text))
	for _, address := range published {
		if !slices.Contains(now, address) {
			t.Errorf("%s has gone, and links to it would break", address)
		}
	}
	for _, address := range now {
		if !slices.Contains(published, address) {
			t.Errorf("add to testdata/addresses.txt: %s", address)
		}
	}
}
