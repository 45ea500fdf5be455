package protocol

import (
	"errors"

	"fourport/engine"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/prolog/library"
)

type manualParams struct {
	// Language is Prolog unless it is given.
	Language engine.Language `json:"language,omitempty" ts:"'prolog' | 'preflog'"`
}

// A manualEntry is one line of a language's reference, with the text that it shares with its neighbours.
type manualEntry struct {
	Usage string `json:"usage"`
	Name  string `json:"name"`
	Arity int    `json:"arity"`
	// Mark is "swi" for what only that dialect has.
	Mark  string `json:"mark" ts:"'' | 'iso' | 'swi' | 'fd' | 'clpr' | 'clpb' | 'function' | 'directive'"`
	Topic string `json:"topic"`
	Text  string `json:"text"`
}

type manual struct {
	Entries []manualEntry `json:"entries"`
}

// manual lists the names that the editor completes and explains.
func (s *Server) manual(p manualParams) (manual, error) {
	switch p.Language {
	case "", engine.Prolog:
		return prologManual(), nil
	case engine.PrefLog:
		return preflogManual(), nil
	}
	return manual{}, errors.New("there is no manual of " + string(p.Language))
}

func prologManual() (m manual) {
	for _, topic := range library.Topics() {
		for _, e := range topic.Entries {
			for _, h := range e.Heads {
				m.Entries = append(m.Entries, manualEntry{h.Usage, h.Name, h.Arity, h.Mark, topic.Title, e.Text})
			}
		}
	}
	return m
}

func preflogManual() (m manual) {
	add := func(topic string, entries []syntax.Entry) {
		for _, e := range entries {
			m.Entries = append(m.Entries, manualEntry{Usage: e.Usage, Name: e.Name, Arity: e.Arity, Topic: topic, Text: e.Text})
		}
	}
	add("Operators", syntax.Operators())
	add("Built-ins", syntax.Builtins())
	return m
}
