package protocol

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"fourport/engine"
	"fourport/engine/internal/preflog"
)

const stays = `stay(X) :- (walk(X) or alt bus(X)) and opt wifi(X).
walk(marina). walk(dunes). bus('Hill top'). wifi(marina). wifi('Hill top').`

func answered(t *testing.T, program, query string) (*Server, jobParams) {
	s := loaded(t, engine.PrefLog, program)
	job := call[started](t, s, "query", queryParams{Text: query})
	advance(t, s, job, 1)
	return s, jobParams(job)
}

// settled repeats a request for as long as its reply says "running".
func settled[R any](t *testing.T, s *Server, method string, params any) R {
	t.Helper()
	for {
		if reply := call[R](t, s, method, params); !reflect.ValueOf(reply).FieldByName("Running").Bool() {
			return reply
		}
	}
}

func TestTableGivesWindowsAndCSV(t *testing.T) {
	s, job := answered(t, stays, "stay(X)")
	all := settled[table](t, s, "table", tableParams{jobParams: job, From: 1, Count: 9})
	if all.Total != 3 || len(all.Scale) != 3 || len(all.Rows) != 2 ||
		all.Rows[0].Values[0] != "'Hill top'" || all.Rows[1].Values[0] != "dunes" {
		t.Errorf("from the second row: %+v", all)
	}
	band := settled[table](t, s, "table", tableParams{jobParams: job, Selection: preflog.Selection{Band: 3}, Count: 9, CSV: true})
	if band.Total != 1 || band.CSV != "value,X\r\nF1,dunes\r\n" {
		t.Errorf("the third band: %+v", band)
	}
	if past := settled[table](t, s, "table", tableParams{jobParams: job, From: 99, Count: 9}); len(past.Rows) != 0 {
		t.Errorf("past the end: %+v", past)
	}
}

func TestAnExportDoesNotDisplaceTheTable(t *testing.T) {
	s, job := answered(t, stays, "stay(X)")
	settled[table](t, s, "table", tableParams{jobParams: job})
	tasks := s.jobs[job.Job].(*rankedJob).tasks
	shown := tasks["table"]
	settled[table](t, s, "table", tableParams{jobParams: job, Selection: preflog.Selection{Reverse: true}, CSV: true})
	if tasks["table"] != shown {
		t.Error("the rows on show would have to be selected again")
	}
}

func TestExplainTakesARowARefOrNothing(t *testing.T) {
	s, job := answered(t, stays, "stay(X)")
	explain := func(subject preflog.Subject) explained {
		return settled[explained](t, s, "explain", explainParams{job, subject})
	}
	worst := settled[table](t, s, "table", tableParams{jobParams: job, From: 2, Count: 1}).Rows[0]
	row := explain(preflog.Subject{Row: &worst.ID}).Explanation
	if row.Root.Text != "stay(dunes)" || fmt.Sprint(row.Missing) != "[wifi(dunes)]" {
		t.Errorf("row: %+v", row)
	}
	option := row.Root.Parts[0].Parts[0].Parts[1].Parts[0]
	if root := explain(preflog.Subject{Ref: option.Ref}).Explanation.Root; root.Text != "wifi(dunes)" || root.Truth != "F0" {
		t.Errorf("ref: %+v", root)
	}
	if root := explain(preflog.Subject{}).Explanation.Root; root.Text != "stay(marina)" {
		t.Errorf("query: %+v", root)
	}
	if refused := explain(preflog.Subject{Ref: 999}); refused.Error == nil || !strings.Contains(refused.Error.Message, "no such tuple") {
		t.Errorf("an unknown ref: %+v", refused)
	}
}

func TestHistoryAndOutlineOfAQueryWithNoAnswer(t *testing.T) {
	s, job := answered(t, stays, "stay(igloo)")
	if h := settled[histories](t, s, "history", job); h.SemiNaive.Derivations == 0 || h.Naive.Derivations <= h.SemiNaive.Derivations {
		t.Errorf("naive %d, semi-naive %d", h.Naive.Derivations, h.SemiNaive.Derivations)
	}
	if o := settled[outlined](t, s, "outline", job).Outline; o.Relations[0].Query != "stay(X)" || o.UniverseSize != 4 || len(o.Magic) == 0 {
		t.Errorf("%+v", o)
	}
}

func TestEndlessWorkGivesWayAndStops(t *testing.T) {
	program := "slow(A) :- n(A), n(B), n(C), n(D), n(E), A + B + C + D + E < 0. slow(-1)."
	for i := range 200 {
		program += fmt.Sprintf(" n(%d).", i)
	}
	s, job := answered(t, program, "slow(-1)")
	if !call[histories](t, s, "history", job).Running {
		t.Fatal("the history came at once")
	}
	if got := settled[table](t, s, "table", tableParams{jobParams: job}); got.Total != 1 {
		t.Errorf("the table, meanwhile: %+v", got)
	}
	call[empty](t, s, "stop", job)
	if _, err := s.history(job); err == nil || !strings.Contains(err.Error(), "stopped") {
		t.Errorf("after stop: %v", err)
	}
}

func TestOnlyAnAnsweredPrefLogJobCanBeRead(t *testing.T) {
	for _, language := range []engine.Language{engine.Prolog, engine.PrefLog} {
		s := loaded(t, language, "p.")
		job := call[started](t, s, "query", queryParams{Text: "p"})
		if _, err := s.outline(jobParams(job)); err == nil || !strings.Contains(err.Error(), "no PrefLog answer") {
			t.Errorf("%s: %v", language, err)
		}
	}
}

func TestAPrologLoadHintsAtPrefLog(t *testing.T) {
	for text, want := range map[string]engine.Language{
		stays:                          engine.PrefLog,
		"p(?x) :- q(?x).":              engine.PrefLog,
		"p :- ε q. r :- alt q. s(.":    engine.PrefLog,
		"p(X) :- q(X).":                "",
		"Likes(ada, tea).":             "",
		"p(X) :- q (X).":               "",
		"p :- a and b. q([H|_], H).":   "",
		":- op(9, fy, opt). p:-opt q.": "",
	} {
		s := NewServer()
		job := call[started](t, s, "load", loadParams{Language: engine.Prolog, Files: []engine.File{{Name: "f", Text: text + " ?- p."}}})
		var last progress
		for last.Status != engine.Done {
			last = call[progress](t, s, "advance", advanceParams{jobParams(job), 1})
		}
		if last.ReadsAs != want || len(last.Queries) != 1 {
			t.Errorf("%s: %+v", text, last)
		}
	}
}
