package why

import (
	"fourport/engine/internal/prolog"
	"fourport/engine/internal/source"
)

// A Generalisation is a failed query without the parts that do not matter, after Neumerkel. No instance of it has an answer.
type Generalisation struct {
	// Pieces is the query's text. Those at odd indexes are struck out.
	Pieces []string `json:"pieces"`
	// Query is what is left, with a variable for each term that is struck out.
	Query    string `json:"query"`
	Sentence string `json:"sentence"`
}

// Limits on the experiments of one generalisation.
const (
	maxTrials     = 150
	maxTrialPorts = 150_000 // for them all
	// One may take some times as many ports as the query did, since a more general query has more to try.
	minTrialPorts, trialPortsFactor = 3000, 3
	inferencesPerTrialPort          = 10
)

// A trialRun runs more general queries under the tracer.
type trialRun struct {
	lab     *lab
	session *prolog.Session // nil once a query may have changed it
	limit   int             // of ports, for one query
	trials  int
	ports   int
}

func (t *trialRun) isSpent() bool { return t.trials >= maxTrials || t.ports >= maxTrialPorts }

// alwaysFails reports whether a query is proved to have no answer, whatever its variables stand for.
func (t *trialRun) alwaysFails(query string) bool {
	if t.session == nil {
		t.session = t.lab.session()
	}
	r := &recording{Tracer: t.session.Trace(query, true), lab: t.lab}
	defer r.close()
	r.Limit = t.limit
	isWhole := r.finish(t.limit, t.limit*inferencesPerTrialPort)
	t.trials++
	if !r.Started() {
		return false
	}
	log, poll := r.Log(false), t.lab.sparsePoll()
	t.ports += log.Len()
	if !log.Stateless(poll) {
		t.session = nil
		t.ports += minTrialPorts // for loading the program again
		return false
	}
	return isWhole && r.Job.Progress.Count == 0 && r.Job.Progress.Error == nil && log.FailureLifts(poll)
}

// generalise strikes out one part of the query after another, and keeps each change that leaves it failing. The query
// itself took so many ports. It returns nil if nothing can be struck out.
func (q *Inquiry) generalise(ports int) *Generalisation {
	trials := trialRun{lab: q.lab, session: q.lab.session(), limit: min(minTrialPorts+trialPortsFactor*ports, maxTrialPorts)}
	query := readQueryParts(trials.session, q.subject.Query)
	if query == nil {
		return nil
	}
	struck, stoppedShort := 0, query.isClipped
	for _, i := range query.order() {
		if !query.canStrike(i) {
			continue
		}
		if trials.isSpent() {
			stoppedShort = true
			break
		}
		query.parts[i].isStruck = true
		if trials.alwaysFails(query.text(true)) {
			struck++
		} else {
			query.parts[i].isStruck = false
		}
	}
	if struck == 0 {
		return nil
	}
	g := &Generalisation{Pieces: query.pieces(), Query: query.text(false), Sentence: query.reading()}
	if stoppedShort {
		g.Sentence += " Not every part was tried, so it may be more general still."
	}
	return g
}

// reading says in words what is left of the query.
func (q *queryParts) reading() string {
	goals := q.goalsLeft()
	sentence := "It fails whatever is put for the parts that are struck out."
	if len(goals) == 1 {
		if words := q.goalReading(goals[0]); words != "" {
			sentence = words
		}
	}
	if len(goals) < q.goals {
		sentence += " The goals that are struck out do not matter."
	}
	return sentence
}

// goalReading words a goal that has at most one argument that matters, and is otherwise "".
func (q *queryParts) goalReading(goal int) string {
	args, kept := q.parts[goal].args, -1
	for n, arg := range args {
		if q.isFree(arg) {
			continue
		}
		if kept >= 0 {
			return ""
		}
		kept = n
	}
	name := q.indicator(goal)
	switch {
	case len(args) == 0:
		return name + " fails by itself."
	case kept < 0:
		return name + " fails whatever its arguments are."
	}
	what := q.listReading(args[kept])
	if what == "" {
		what = q.termText(args[kept])
	}
	if len(args) == 1 {
		return name + " fails for " + what + "."
	}
	return source.Say("{} fails for {} as argument {}, whatever else it is given.", name, what, kept+1)
}

// listReading words a list of which only the length matters, and is otherwise "".
func (q *queryParts) listReading(i int) string {
	length := 0
	for ; q.isList(i); i = q.parts[i].args[1] {
		if !q.isFree(q.parts[i].args[0]) {
			return ""
		}
		length++
	}
	isOpen := q.isFree(i)
	switch {
	case !isOpen && !q.isNil(i):
		return ""
	case length == 0:
		return "the empty list"
	case length == 1 && isOpen:
		return "any list that is not empty"
	case length == 1:
		return "any list of one element"
	case isOpen:
		return source.Say("any list of {} or more elements", length)
	}
	return source.Say("any list of {} elements", length)
}
