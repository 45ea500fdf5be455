package why

import (
	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/source"
)

// How much of a proof a report holds. The command nests two containers for each level, and parsers of JSON limit that.
const (
	listedDepth = 200
	listedGoals = 10_000
	// listedCells is shared among the goals, each of which has at least leastGoalCells.
	listedCells    = 400_000
	leastGoalCells = 60
)

// A Listing is a proof with one root, each goal before those that prove it. It is flat, so that no codec recurses on it.
type Listing struct {
	Goals []Listed `json:"goals"`
	// Omitted counts the goals that are too deep, and Shortened says that some are written with "...".
	Omitted   int  `json:"omitted"`
	Shortened bool `json:"shortened"`
}

// Listed is one goal of a Listing.
type Listed struct {
	// Depth is 0 for the root.
	Depth  int           `json:"depth"`
	Goal   string        `json:"goal"`
	Clause *source.Place `json:"clause,omitempty"`
	// Omitted counts the goals under it that are left out.
	Omitted int `json:"omitted,omitempty"`
}

// listProof keeps as many whole levels as fit. Unless the query is one goal, the root is the query itself.
func (q *Inquiry) listProof(proof trace.Support, query string) *Listing {
	var atDepth [listedDepth + 1]int
	for i := range proof.Len() {
		if depth := proof.Depth(i); depth <= listedDepth {
			atDepth[depth]++
		}
	}
	levels, goals := 0, 0
	for levels < listedDepth && goals+atDepth[levels+1] <= listedGoals {
		levels++
		goals += atDepth[levels]
	}
	listing := &Listing{}
	above := 1 // levels of the record, for the root to be at 0
	if atDepth[1] != 1 || q.conjuncts() != 1 {
		listing.Goals = []Listed{{Goal: query}}
		above = 0
	}
	cells := max(listedCells/max(goals, 1), leastGoalCells)
	for i := range proof.Len() {
		if proof.Depth(i) > levels {
			listing.Omitted++
			listing.Goals[len(listing.Goals)-1].Omitted++
			continue
		}
		q.lab.job.Poll()
		goal, whole := proof.Goal(i, cells)
		listing.Shortened = listing.Shortened || !whole
		listing.Goals = append(listing.Goals, Listed{Depth: proof.Depth(i) - above, Goal: goal, Clause: proof.Clause(i)})
	}
	listing.Goals[0].Goal = query
	return listing
}

// remark says what has been left out, with a space before each sentence.
func (l *Listing) remark() (text string) {
	if l.Omitted > 0 {
		const sentence = " The proof is cut at {} levels or {} goals, which leaves out {} deeper goals."
		text += source.Say(sentence, listedDepth, listedGoals, l.Omitted)
	}
	if l.Shortened {
		text += " Its largest terms end in “...”."
	}
	return text
}
