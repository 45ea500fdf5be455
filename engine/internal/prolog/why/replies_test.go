package why

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// converse takes a hunt to its end, and returns the verdict and the questions on the way.
func converse(t *testing.T, program, query string, expected *string, say func(question string) HuntReply) (Report, []string) {
	t.Helper()
	q := NewInquiry(subjectOf(program, query))
	defer q.Close()
	complaint := &Complaint{Expected: expected}
	var questions []string
	for {
		report := ask(t, q, Question{About: "answer", Answer: 1, Hunt: complaint})
		if report.Hunt.Prompt == nil {
			return report, questions
		}
		if slices.Contains(questions, report.Message) {
			t.Fatalf("%q is asked twice, with the problem %v", report.Message, report.Hunt.Problem)
		}
		questions = append(questions, report.Message)
		r := say(report.Message)
		r.Key = report.Hunt.Prompt.Key
		complaint.Replies = append(complaint.Replies, r)
	}
}

// script replies to just the questions that it has. Any reply but yes, no and unsure is typed.
func script(t *testing.T, replies map[string]string) func(string) HuntReply {
	return func(question string) HuntReply {
		says, found := replies[question]
		if !found {
			t.Fatalf("asked %q", question)
		}
		if says == "yes" || says == "no" || says == "unsure" {
			return HuntReply{Says: says}
		}
		return HuntReply{Says: "typed", Text: says}
	}
}

func TestEachQuestionHalvesWhatIsLeft(t *testing.T) {
	const program = "count(0, 0).\ncount(700, 0).\ncount(N, C) :- N > 0, M is N - 1, count(M, D), C is D + 1."
	numbers := regexp.MustCompile(`\d+`)
	report, questions := converse(t, program, "count(1700, C)", nil, func(question string) HuntReply {
		if both := numbers.FindAllString(question, -1); both[0] == both[1] {
			return HuntReply{Says: "yes"}
		}
		return HuntReply{Says: "no"}
	})
	// There are 1,001 goals, which ten questions tell apart.
	if len(questions) > 10 || report.Goal != "count(700,0)" || !slices.Equal(report.Lines, []int{2}) {
		t.Errorf("got %+v after %q", report, questions)
	}
}

const twiceProgram = "quad(X, Z) :- double(X, Y), double(X, Y), Z is Y + 1.\ndouble(X, Y) :- Y is 2 * X."

func TestAVerdictShowsTheInstance(t *testing.T) {
	report, _ := converse(t, twiceProgram, "quad(3, Z)", nil, script(t, map[string]string{"Is double(3, 6) true?": "yes"}))
	body := []string{"double(3, 6)", "double(3, 6)", "7 is 6+1"}
	if found := report.Hunt; found.Head != "quad(3, 7)" || !slices.Equal(found.Body, body) || found.Box != 1 || len(report.Marks) != 1 {
		t.Errorf("got %+v", found)
	}
}

func TestNotSureLeavesClausesInDoubt(t *testing.T) {
	report, _ := converse(t, twiceProgram, "quad(3, Z)", nil, script(t, map[string]string{"Is double(3, 6) true?": "unsure"}))
	if !slices.Equal(report.Lines, []int{1, 2}) || len(report.Hunt.Doubts) != 1 || !strings.Contains(report.Message, "may instead") {
		t.Errorf("got %+v", report)
	}
}

const petsProgram = "pet(X) :- tame(X), small(X).\ntame(cat) :- !.\ntame(dog).\nsmall(cat).\nsmall(dog)."

func TestAnExpectedAnswerLeadsToTheCut(t *testing.T) {
	for typed, lines := range map[string][]int{"X = dog": {2}, "tame(dog).": {2}, "X = rat": {2, 3}, "unsure": {2, 3}} {
		report, _ := converse(t, petsProgram, "pet(X)", new("X = dog"), script(t, map[string]string{
			"Does this list have every answer that tame(X) should give?": "no",
			"Which answer of tame(X) is missing?":                        typed,
		}))
		if report.Kind != "missing" || !slices.Equal(report.Lines, lines) {
			t.Errorf("%s: got %+v", typed, report)
		}
	}
}

func TestAnExpectedAnswerLeadsToTheMissingClause(t *testing.T) {
	report, _ := converse(t, "even(s(s(N))) :- even(N).", "even(s(s(0)))", new("true"), script(t, map[string]string{
		"even(0) fails. Should it succeed?": "yes",
	}))
	if report.Goal != "even(0)" || !slices.Equal(report.Lines, []int{1}) {
		t.Errorf("got %+v", report)
	}
}

func TestABadExpectedAnswerIsRefusedAtItsPlace(t *testing.T) {
	for typed, want := range map[string]string{
		"X = [dog":         "Syntax error",
		"":                 "nothing here",
		"X = dog, Y = 1":   "10 The goal has no variable Y.",
		"dog":              "1 Give a variable its value",
		"X = dog, halt":    "10 Give a variable its value",
		"X = dog, X = rat": "1 That cannot be an answer",
		"X = f(X)":         "1 That cannot be an answer",
		"pet(cat)":         "does give that answer",
		"X = _":            "does give that answer",
	} {
		report, _ := converse(t, petsProgram, "pet(X)", &typed, script(t, nil))
		problem := report.Hunt.Problem
		if problem == nil {
			t.Fatalf("%q: got %+v", typed, report)
		}
		got := problem.Message
		if problem.Place != nil {
			got = strconv.Itoa(problem.Place.Column) + " " + got
		}
		if !strings.Contains(got, want) {
			t.Errorf("%q: got %q", typed, got)
		}
	}
}
