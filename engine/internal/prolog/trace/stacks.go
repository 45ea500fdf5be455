package trace

import (
	"strconv"
	"strings"

	"fourport/engine/internal/prolog/syntax"
)

// Stacks are the choice points and the trail at a step, each newest first.
type Stacks struct {
	Choices []ChoicePoint `json:"choices"`
	Trail   []TrailEntry  `json:"trail"`
	// OlderChoices counts those that are left out, and OlderTrail says that some of the trail is.
	OlderChoices int  `json:"olderChoices"`
	OlderTrail   bool `json:"olderTrail"`
}

// A ChoicePoint is somewhere that backtracking can go back to.
type ChoicePoint struct {
	// Number counts up from the oldest, which is 1.
	Number int `json:"number"`
	// Goal is that of the box that made it, as it was called at Step. Offer is what is left, as "clauses 2, 3".
	Box   int    `json:"box"`
	Goal  string `json:"goal"`
	Step  int    `json:"step"`
	Offer string `json:"offer"`
}

// A TrailEntry is a binding that backtracking would undo.
type TrailEntry struct {
	// Text is like "X = a", or "X in 1..3" for a domain that was narrowed.
	Text string `json:"text"`
	// Choice is the Number of the newest choice point that is older than the binding, and so undoes it; or 0.
	Choice int `json:"choice"`
}

const (
	maxChoices = 40
	maxTrail   = 60
	maxOffered = 3 // numbers of clauses in an offer
)

func (l Log) stacks(t int32) (s Stacks) {
	// The bottom choice point is the machine's own, and is not counted.
	top := l.events.at(t).choice
	for c := top; l.choiceStack.at(c).prev != none && len(s.Choices) < maxChoices; c = l.choiceStack.at(c).prev {
		owner := l.choices.at(c).owner
		s.Choices = append(s.Choices, ChoicePoint{
			Number: l.choiceStack.depth(c), Box: int(owner), Goal: l.goalText(owner, l.called(owner)),
			Step: l.stepAt(l.called(owner)), Offer: l.offer(c, t),
		})
	}
	s.OlderChoices = l.choiceStack.depth(top) - len(s.Choices)
	now := l.shownAt(t)
	shown, older := l.changes(now, none, maxTrail)
	s.OlderTrail = older
	for _, b := range shown {
		entry := TrailEntry{Text: syntax.Shorten(l.change(b, now), labelChars)}
		// A choice point and a binding with the same time come from one head, and the choice point is the older.
		if c := l.choiceStack.latest(top, l.bindingsOfCell.at(b).time); c != none {
			entry.Choice = l.choiceStack.depth(c)
		}
		s.Trail = append(s.Trail, entry)
	}
	return s
}

// offer says what a choice point has left to try at a time.
func (r *Recorder) offer(c, t int32) string {
	owner := r.choices.at(c).owner
	a := r.activationAt(owner, t)
	switch {
	case r.isControl(c, t) && r.boxes.at(owner).table != 0:
		return "the rest of filling its table"
	case r.boxes.at(owner).table != 0:
		return "more answers from its table"
	case r.isControl(c, t):
		return "what follows when the goal inside fails"
	case owner != queryBox && r.boxes.at(owner).listing == none:
		return "more solutions"
	case a == none || r.activations.at(a).choice != c:
		return "other branch"
	}
	var numbers []string
	key, clauses := r.keyOf(owner), r.clausesOf(owner)
	for i := r.clauseIndex(a) + 1; i < len(clauses); i++ {
		if !clauses[i].Admits(key) {
			continue
		}
		if len(numbers) == maxOffered {
			numbers = append(numbers, "…")
			break
		}
		numbers = append(numbers, strconv.Itoa(i+1))
	}
	if len(numbers) == 1 {
		return "clause " + numbers[0]
	}
	return "clauses " + strings.Join(numbers, ", ")
}
