package why

import (
	"slices"
	"strconv"
	"strings"

	"fourport/engine/internal/reply"
)

const (
	// A search that has given so many answers is taken to keep giving more.
	outcomeAnswers = 1000
	outcomePolls   = 200
	// A run of the user's that has taken so long is not tried again.
	longInferences, longMicroseconds = 2_000_000, 1_000_000
	// Answers have stopped coming once the search has done this many times the work that it took to find them.
	stallRatio = 4
)

// An outcome is what a query gave within its bounds.
type outcome struct {
	answers []reply.Answer
	err     *reply.Error
	// ended says that the search is over, so that there are no other answers.
	ended bool
	count int
	polls int // that a lab has charged for it
	// These are inferences: in all, and by the end of the slices that gave the first answer and the last.
	inferences, firstAt, lastAt int
}

func (o *outcome) note(p reply.Progress) {
	if p.Count > o.count {
		o.lastAt = p.Inferences
	}
	if o.count == 0 {
		o.firstAt = p.Inferences
	}
	o.answers = append(o.answers, p.Answers...)
	o.count = p.Count
	o.err = p.Error
	o.ended = p.Status == reply.Done
	o.inferences = p.Inferences
}

// stalled reports whether the search goes on with no further answer.
func (o outcome) stalled() bool {
	return !o.ended && o.count < outcomeAnswers && (o.count == 0 || o.inferences > stallRatio*o.lastAt)
}

func isExhaustion(thrown string) bool { return strings.HasPrefix(thrown, "error(resource_error(") }

// outcome returns how the query turns out. The user's own run serves if it went far enough, and may have gone much further
// than a lab would.
func (q *Inquiry) outcome() outcome {
	if e := q.subject.episode; e != nil && e.wentFar() {
		return e.seen
	}
	return q.lab.solve(q.subject.Query, outcomeAnswers, outcomePolls)
}

func (e *Episode) wentFar() bool {
	isLong := e.seen.inferences > longInferences || e.microseconds > longMicroseconds
	return e.seen.ended || e.seen.count >= outcomeAnswers || isLong
}

// A Sight is what the user saw: the answer or the error that is asked about, or with neither, that there was no answer.
type Sight struct {
	Answer *reply.Answer `json:"answer,omitempty"`
	// Error is the term that was thrown.
	Error string `json:"error,omitempty"`
}

// A comparison says how a second run differs from what the user saw.
type comparison struct {
	// difference is "" if none was found.
	difference string
	// unlike says that the run has nothing of the kind that is asked about.
	unlike bool
}

// compare runs the query as far as what the user saw. It finds no difference beyond its bounds.
func (q *Inquiry) compare(saw Sight, answer int) comparison {
	answer = max(answer, 1)
	wanted := answer
	if saw.Error != "" {
		wanted = outcomeAnswers
	}
	again := q.lab.solve(q.subject.Query, wanted, outcomePolls)
	switch {
	case saw.Answer != nil && again.count >= answer:
		if fingerprint(again.answers[answer-1]) == fingerprint(*saw.Answer) {
			return comparison{}
		}
		return comparison{difference: "gave a different answer, which is the one explained here"}
	case saw == Sight{} && again.count > 0:
		return comparison{"had an answer", true}
	case !again.ended:
		return comparison{}
	case again.err != nil && saw.Error == "":
		return comparison{"raised the error " + again.err.Term, true}
	case again.err != nil && renumbered(again.err.Term) != renumbered(saw.Error):
		return comparison{difference: "raised a different error, which is the one explained here"}
	case again.err == nil && saw.Error != "":
		return comparison{"raised no error", true}
	case saw.Answer != nil:
		return comparison{"ended without this answer", true}
	}
	return comparison{}
}

// caveat says in what way, if any, the explanation may not be of the run that the user saw.
func (q *Inquiry) caveat() string {
	var sentences []string
	if q.compared != nil && q.compared.difference != "" {
		sentences = append(sentences, "To explain the query, Fourport ran it again, and this time it "+q.compared.difference+".")
	}
	switch e := q.subject.episode; {
	case e != nil && !e.isExact():
		sentences = append(sentences, "Earlier queries changed the program, and not all of them could be repeated exactly.")
	case q.lab.starved:
		sentences = append(sentences, "When it was run again, the query read more than had been typed, and met the end of the input.")
	case sentences != nil:
		sentences = append(sentences, "It may depend on the clock, or on an earlier query.")
	}
	return strings.Join(sentences, " ")
}

// fingerprint is the same for two answers just when they read the same, apart from the numbers of variables.
func fingerprint(a reply.Answer) string {
	var text strings.Builder
	for _, binding := range a.Bindings {
		text.WriteString(binding.Name + "=" + binding.Value + "\n")
	}
	for _, goal := range a.Residual {
		text.WriteString(goal.Value + "\n")
	}
	return renumbered(text.String())
}

// renumbered counts from 0 the variables, such as _123 or _G7, that a written term has.
func renumbered(text string) string {
	var out strings.Builder
	numbers := map[string]int{}
	for i, part := range strings.Split(text, "_") {
		rest := strings.TrimLeft(strings.TrimPrefix(part, "G"), "0123456789")
		name := part[:len(part)-len(rest)]
		if i == 0 {
			out.WriteString(part)
			continue
		}
		isInWord := endsInWord(out.String())
		out.WriteByte('_')
		if isInWord || name == "" {
			out.WriteString(part)
			continue
		}
		if _, known := numbers[name]; !known {
			numbers[name] = len(numbers)
		}
		out.WriteString(strconv.Itoa(numbers[name]) + rest)
	}
	return out.String()
}

func endsInWord(text string) bool {
	return text != "" && !slices.Contains([]byte("()[]{},|=+-*/\\<>:;^#@&?~. \n"), text[len(text)-1])
}
