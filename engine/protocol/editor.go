package protocol

import (
	"errors"

	"fourport/engine"
	"fourport/engine/internal/job"
	"fourport/engine/internal/preflog"
	"fourport/engine/internal/prolog/library"
	"fourport/engine/internal/source"
	"fourport/engine/internal/survey"
)

// The methods here serve the editor. They leave the workspace and its jobs alone.

type surveyParams struct {
	Language engine.Language `json:"language" ts:"'prolog' | 'preflog'"`
	Dialect  string          `json:"dialect,omitempty" ts:"'iso' | 'swi'"`
	// File starts a survey, and abandons any other. Without it, the last one goes on.
	File *engine.File `json:"file,omitempty"`
}

type surveyed struct {
	Running bool           `json:"running"`
	Survey  *survey.Survey `json:"survey,omitempty"`
}

// A surveyor is the survey that is under way.
type surveyor struct {
	job    *job.Job
	result survey.Survey
}

func (s *Server) survey(p surveyParams) (surveyed, error) {
	if p.File != nil {
		scratch, err := engine.NewWorkspace(p.Language, engine.Options{Dialect: p.Dialect})
		if err != nil {
			return surveyed{}, err
		}
		if s.surveyor != nil {
			s.surveyor.job.Stop()
		}
		v, file := &surveyor{}, source.NewFile(p.File.Name, p.File.Text)
		s.surveyor, v.job = v, job.New(func(j *job.Job) {
			if session, _ := scratch.Internals(); session != nil {
				session.Survey(j, file, &v.result)
			} else {
				preflog.Survey(file, &v.result, j.Poll)
			}
			v.result.FindQueries(file, j.Poll)
		})
	}
	v := s.surveyor
	if v == nil {
		return surveyed{}, errors.New("no survey is under way")
	}
	progress := v.job.Advance(0, slice)
	if v.result.Diagnostics = append(v.result.Diagnostics, progress.Diagnostics...); progress.Status != engine.Done {
		return surveyed{Running: true}, nil
	}
	if s.surveyor = nil; progress.Error != nil {
		return surveyed{}, progress.Error
	}
	return surveyed{Survey: &v.result}, nil
}

// A manualEntry is one line of the Prolog reference, with the text that it shares with its neighbours.
type manualEntry struct {
	Usage string `json:"usage"`
	Name  string `json:"name"`
	Arity int    `json:"arity"`
	// Mark is "swi" for what only that dialect has.
	Mark  string `json:"mark" ts:"'' | 'iso' | 'swi' | 'function' | 'directive'"`
	Topic string `json:"topic"`
	Text  string `json:"text"`
}

type manual struct {
	Entries []manualEntry `json:"entries"`
}

func (s *Server) manual(empty) (m manual, err error) {
	for _, topic := range library.Topics() {
		for _, e := range topic.Entries {
			for _, h := range e.Heads {
				m.Entries = append(m.Entries, manualEntry{h.Usage, h.Name, h.Arity, h.Mark, topic.Title, e.Text})
			}
		}
	}
	return m, nil
}
