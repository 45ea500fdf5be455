package exercise

import (
	"slices"
	"strings"

	"fourport/engine/internal/source"
)

// A Match says how strictly answers are compared.
type Match string

// The ways to compare.
const (
	// Set ignores order and repeats.
	Set Match = "set"
	// Bag ignores order.
	Bag Match = "bag"
	// List ignores nothing.
	List Match = "list"
)

const endless = "was given up after a great deal of work. Look for a recursive call that gets no closer to a base case, " +
	"or that comes before the goal that would limit it."

// difference says, for a learner, the first way in which a run is not what was expected, or gives "".
func difference(want Outcome, got run, match Match) string {
	if got.Ending == "error" && (want.Ending != "error" || !strings.Contains(got.Error, want.Error)) {
		return "The query raised an error. " + got.message
	}
	if got.Ending == "endless" && want.Ending != "endless" {
		if len(got.Answers) > 0 {
			return "The query gave some answers, but the search for more " + endless
		}
		return "The query " + endless
	}
	if problem := answerDifference(want.Answers, got.Answers, match); problem != "" {
		if slices.Contains(got.pending, firstAbsent(got.Answers, want.Answers)) {
			problem += " Some of its goals are still pending: they wait for a variable to get a value."
		}
		return problem
	}
	switch {
	case want.Ending == "error" && got.Ending != "error":
		return "The query should raise an error, but it did not."
	case want.Ending == "endless" && got.Ending != "endless":
		return "The query should search without end, but it did not."
	case want.Ending == "done" && got.Ending == "more":
		return "The answers are right, but they keep coming again. The search should end."
	case want.Ending == "more" && got.Ending == "done":
		return "The search ended, but there should be more answers to come."
	case want.Output != "" && strings.TrimRight(want.Output, "\n") != strings.TrimRight(got.Output, "\n"):
		return "The answers are right, but what the query wrote is not."
	}
	return ""
}

func answerDifference(want, got []string, match Match) string {
	switch {
	case len(want) == 0 && len(got) > 0:
		return "The query should have no answer, but it has one."
	case len(want) > 0 && len(got) == 0:
		return "The query should have an answer, but it has none."
	}
	missing, extra := firstAbsent(want, got), firstAbsent(got, want)
	switch {
	case missing != "" && extra != "":
		return source.Say("The answer “{}” is wrong, and “{}” is missing.", extra, missing)
	case missing != "":
		return source.Say("The answer “{}” is missing.", missing)
	case extra != "":
		return source.Say("The answer “{}” should not be there.", extra)
	case match == Set:
		return ""
	}
	for _, answer := range want {
		if wanted, came := count(want, answer), count(got, answer); wanted != came {
			return source.Say("The answer “{}” should come {}, but it came {}.", answer, times(wanted), times(came))
		}
	}
	if match == List && !slices.Equal(want, got) {
		return "The answers are right, but they come in the wrong order."
	}
	return ""
}

func firstAbsent(answers, from []string) string {
	for _, answer := range answers {
		if !slices.Contains(from, answer) {
			return answer
		}
	}
	return ""
}

func count(answers []string, answer string) (n int) {
	for _, each := range answers {
		if each == answer {
			n++
		}
	}
	return n
}

func times(n int) string {
	switch n {
	case 1:
		return "once"
	case 2:
		return "twice"
	}
	return source.Say("{} times", n)
}
