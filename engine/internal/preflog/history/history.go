// Package history keeps what an evaluator did, step by step, for a person to read.
package history

import (
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
	"fourport/engine/internal/preflog/work"
	"fourport/engine/internal/source"
)

// What a history keeps, and the most work that it waits for.
const (
	maxEvents      = 400
	maxChanges     = 40
	maxDerivations = 1_000_000
)

// A History is one evaluation. Its methods do nothing if it is nil.
type History struct {
	Events []Event `json:"events"`
	// MoreEvents counts those that were not kept.
	MoreEvents int `json:"moreEvents"`
	// Rounds counts the applications of the rules, and Derivations the rule instances that they found.
	Rounds      int `json:"rounds"`
	Derivations int `json:"derivations"`
	// Unfinished says why the evaluation was given up, if it was.
	Unfinished string `json:"unfinished,omitempty"`
}

// An Event is a round, or something that happens between rounds.
type Event struct {
	Kind        string   `json:"kind" ts:"'begin' | 'round' | 'settle' | 'gap'"`
	Title       string   `json:"title"`
	Derivations int      `json:"derivations"`
	Changes     []Change `json:"changes"`
	MoreChanges int      `json:"moreChanges"`
}

// A Change is a tuple that was added, raised or settled.
type Change struct {
	Tuple string `json:"tuple"`
	// Before is missing unless a stored value was replaced.
	Before string `json:"before,omitempty"`
	Truth  string `json:"truth"`
	// Place is that of the rule, in a round.
	Place *source.Place `json:"place,omitempty"`
}

// Begin starts an event.
func (h *History) Begin(kind, title string, values ...any) {
	switch {
	case h == nil:
	case len(h.Events) == maxEvents:
		h.MoreEvents++
	default:
		h.Events = append(h.Events, Event{Kind: kind, Title: source.Say(title, values...)})
	}
}

// Round starts an application of the rules.
func (h *History) Round(note string) {
	if h != nil {
		h.Rounds++
		h.Begin("round", "Round {}{}", h.Rounds, note)
	}
}

// Derive counts one rule instance.
func (h *History) Derive() {
	if h == nil {
		return
	}
	if h.MoreEvents == 0 {
		h.Events[len(h.Events)-1].Derivations++
	}
	h.Derivations++
	if h.TooLong() {
		work.Exceed("derivations", "more than {} derivations", maxDerivations)
	}
}

// TooLong reports whether the evaluation was given up for the work that it took.
func (h *History) TooLong() bool { return h.Derivations > maxDerivations }

// Change adds to the last event. The rule may be nil.
func (h *History) Change(terms *term.Table, tuple syntax.Atom, before, value truth.Value, rule *syntax.Clause) {
	if h == nil || h.MoreEvents > 0 {
		return
	}
	e := &h.Events[len(h.Events)-1]
	if len(e.Changes) == maxChanges {
		e.MoreChanges++
		return
	}
	change := Change{Tuple: syntax.Printer{Terms: terms}.Atom(tuple), Truth: value.String()}
	if before != truth.F0 {
		change.Before = before.String()
	}
	if rule != nil {
		place := rule.File.Place(rule.Span)
		change.Place = &place
	}
	e.Changes = append(e.Changes, change)
}
