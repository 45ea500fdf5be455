package why

import (
	"slices"
	"strings"
	"testing"

	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/reply"
)

const kinship = `parent(tom, liz).
parent(tom, bob).
parent(bob, ann).
grand(X, Z) :-
    parent(X, Y), parent(Y, Z).
down(0) :- !.
down(N) :- M is N - 1, down(M).
max(X, Y, X) :- X >= Y.
max(X, Y, Y) :- Y >= X.
either(X) :- ( X = a ; X = a ).
nat(0).
nat(s(X)) :- nat(X).
`

func listed(l *Listing) (lines []string) {
	for _, g := range l.Goals {
		lines = append(lines, strings.Repeat(" ", g.Depth)+g.Goal)
	}
	return lines
}

func TestAProofHasOnlyWhatTheAnswerNeeded(t *testing.T) {
	for _, c := range []struct {
		query string
		lines []int
		proof []string
	}{
		{"grand(tom, _)", []int{2, 3, 4}, []string{"grand(tom,ann)", " parent(tom,bob)", " parent(bob,ann)"}},
		{`?- parent(bob, X), \+ nat(X).`, []int{3}, []string{`parent(bob,ann),\+nat(ann)`, " parent(bob,ann)", ` \+nat(ann)`}},
		{"X = 1+2, (fail ; Y is X*3)", nil, []string{"1+2=1+2,(fail;9 is (1+2)*3)", " 1+2=1+2", " 9 is (1+2)*3"}},
		{"nat(X)", []int{11}, []string{"nat(0)"}},
	} {
		r := ask(t, NewInquiry(subjectOf(kinship, c.query)), Question{About: "outcome"})
		if r.Kind != "proof" || r.Goal != c.proof[0] || !slices.Equal(r.Lines, c.lines) || !slices.Equal(listed(r.Proof), c.proof) {
			t.Errorf("%s: got %+v with %q", c.query, r, listed(r.Proof))
		}
	}
}

func TestADeepProofIsCutAndSaysSo(t *testing.T) {
	r := ask(t, NewInquiry(subjectOf(kinship, "down(20000)")), Question{About: "outcome"})
	last := r.Proof.Goals[len(r.Proof.Goals)-1]
	if !slices.Equal(r.Lines, []int{6, 7}) || last.Depth != listedDepth-1 || !strings.Contains(r.Message, "cut at") {
		t.Errorf("got %v, %+v and %q", r.Lines, last, r.Message)
	}
	if all := len(r.Proof.Goals) + last.Omitted; all != 40_001 || last.Omitted != r.Proof.Omitted {
		t.Errorf("%d goals are accounted for", all)
	}
}

func TestAComputationTooLongToRecordHasTheStartOfItsProof(t *testing.T) {
	// The first clause of try/0 is still on trial when the record ends, and turns out to be no part of the proof.
	program := "go :- ready, try.\nready.\ntry :- down(600000), fail.\ntry.\n" + kinship
	r := ask(t, NewInquiry(subjectOf(program, "go")), Question{About: "outcome"})
	start := []string{"go", " ready", " try"}
	if r.Kind != "proof" || r.Proved.Whole || !slices.Equal(r.Lines, []int{1, 2}) || !slices.Equal(listed(r.Proof), start) {
		t.Errorf("got %+v with %q", r, listed(r.Proof))
	}
}

func TestWorkInsideTheLibraryDoesNotCostAProof(t *testing.T) {
	q := NewInquiry(subjectOf("go :- numlist(1, 300000, L), sum_list(L, _), reverse(L, _), done.\ndone.", "go"))
	if r := ask(t, q, Question{About: "answer", Answer: 1}); !r.Proved.Whole || !slices.Equal(r.Lines, []int{1, 2}) {
		t.Errorf("got %+v", r)
	}
}

func TestAHurriedProofIsTheStartOfTheWholeOne(t *testing.T) {
	r := ask(t, NewInquiry(subjectOf(kinship, "down(100000)")), Question{About: "outcome", Hurry: true})
	if r.Kind != "proof" || r.Proved.Whole || r.Goal != "down(100000)" || !slices.Equal(r.Lines, []int{7}) {
		t.Errorf("got %s, %v and %q", r.Goal, r.Lines, r.Message)
	}
}

func TestARepeatedAnswerShowsWhereItsProofsPart(t *testing.T) {
	for _, c := range []struct {
		query, kind, goal string
		answer            int
	}{
		{"parent(bob, _), max(2, 2, M)", "clauses", "max(2,2,M)", 2},
		{"member(X, [a,b,a])", "solutions", "member(X,[a,b,a])", 3},
		{"either(X), parent(bob, _)", "branches", "either(X)", 2},
		{"(X = f(_) ; X = f(_))", "branches", "", 2},
	} {
		q := NewInquiry(subjectOf(kinship, c.query))
		repeat := ask(t, q, Question{About: "answer", Answer: c.answer}).Proved.Repeat
		if repeat == nil || repeat.Answer != 1 || repeat.Parting.Kind != c.kind || repeat.Parting.Goal != c.goal {
			t.Fatalf("%s: got %+v", c.query, repeat)
		}
		if p := repeat.Parting; c.kind == "clauses" && (p.Earlier.Line != 8 || p.Later.Line != 9) {
			t.Errorf("%s: got %+v and %+v", c.query, p.Earlier, p.Later)
		}
	}
	if r := ask(t, NewInquiry(subjectOf("", "member(X, [a_1,a_2])")), Question{About: "answer", Answer: 2}); r.Proved.Repeat != nil {
		t.Errorf("different answers gave %+v", r.Proved.Repeat)
	}
}

func TestProofRowsFollowTheMarkedGoal(t *testing.T) {
	q := NewInquiry(subjectOf(kinship, "down(100)"))
	step := ask(t, q, Question{About: "answer", Answer: 1}).Proved.Step
	const box = 101 // two calls for each level
	calls := q.ProofRows(trace.Stretch{Step: step, Count: 10, Follow: true}, box)
	if goal := calls.Rows[calls.Current-calls.From].Goal; calls.Total != 201 || goal != "down(50)" {
		t.Errorf("got %s, of %d rows", goal, calls.Total)
	}
	calls = q.ProofRows(trace.Stretch{Step: step, Count: 10, Folding: trace.Folding{Closed: []int{3}}}, box)
	if calls.Current != 2 {
		t.Errorf("with its ancestor closed, the current row is %d", calls.Current)
	}
}

func TestASecondRunThatDiffersSaysSo(t *testing.T) {
	ann := &reply.Answer{Bindings: []reply.Binding{{Name: "X", Value: "ann"}}}
	for _, c := range []struct {
		query    string
		question Question
		says     string
	}{
		{"parent(bob, X)", Question{About: "answer", Answer: 1, Saw: &Sight{Answer: ann}}, ""},
		{"parent(tom, X)", Question{About: "answer", Answer: 1, Saw: &Sight{Answer: ann}}, "gave a different answer"},
		{"parent(ann, X)", Question{About: "answer", Answer: 1, Saw: &Sight{Answer: ann}}, "ended without this answer"},
		{"parent(tom, X)", Question{About: "failure", Saw: &Sight{}}, "had an answer"},
		{"parent(tom, X)", Question{About: "error", Saw: &Sight{Error: "oops"}}, "raised no error"},
	} {
		r := ask(t, NewInquiry(subjectOf(kinship, c.query)), c.question)
		if text := r.Message + r.Caveat; !strings.Contains(text, c.says) || strings.Contains(text, "ran it again") != (c.says != "") {
			t.Errorf("%s: got %q", c.query, text)
		}
	}
}

func TestAQueryThatCannotBeReadIsAnError(t *testing.T) {
	r := ask(t, NewInquiry(subjectOf(kinship, "parent(")), Question{About: "outcome"})
	if r.Kind != "error" || !strings.Contains(r.Message, "could not be read") {
		t.Errorf("got %+v", r)
	}
}
