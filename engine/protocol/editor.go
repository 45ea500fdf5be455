package protocol

import (
	"errors"

	"fourport/engine"
	"fourport/engine/internal/job"
	"fourport/engine/internal/preflog"
	"fourport/engine/internal/prolog"
	"fourport/engine/internal/source"
	"fourport/engine/internal/survey"
)

// The methods here serve the editor. They leave the workspace and its jobs alone.

type surveyParams struct {
	Language engine.Language `json:"language" ts:"'prolog' | 'preflog'"`
	Dialect  string          `json:"dialect,omitempty" ts:"'iso' | 'swi'"`
	// File starts a survey, and abandons any other. Without it, the last one goes on.
	File *engine.File `json:"file,omitempty"`
	// Predicate is the Name/Arity that assemble is to compile. If the file lacks it, the first is taken.
	Predicate string `json:"predicate,omitempty"`
}

type surveyed struct {
	Running  bool             `json:"running"`
	Survey   *survey.Survey   `json:"survey,omitempty"`
	Assembly *prolog.Assembly `json:"assembly,omitempty"`
}

// A surveyor reads one text at a time, in a scratch workspace. Its job is nil between texts.
type surveyor struct {
	job    *job.Job
	result surveyed
}

// step runs a slice of the reading that is under way, or of a new one if there is a file.
func (v *surveyor) step(p surveyParams, read func(*job.Job, *engine.Workspace, *source.File, *surveyed)) (surveyed, error) {
	if p.File != nil {
		scratch, err := engine.NewWorkspace(p.Language, engine.Options{Dialect: p.Dialect})
		if err != nil {
			return surveyed{}, err
		}
		if v.job != nil {
			v.job.Stop()
		}
		file := source.NewFile(p.File.Name, p.File.Text)
		*v = surveyor{job: job.New(func(j *job.Job) { read(j, scratch, file, &v.result) })}
	}
	if v.job == nil {
		return surveyed{}, errors.New("no survey is under way")
	}
	progress := v.job.Advance(0, slice)
	if found := v.result.Survey; found != nil {
		found.Diagnostics = append(found.Diagnostics, progress.Diagnostics...)
	}
	if progress.Status != engine.Done {
		return surveyed{Running: true}, nil
	}
	done := v.result
	*v = surveyor{}
	if progress.Error != nil {
		return surveyed{}, progress.Error
	}
	return done, nil
}

func (s *Server) survey(p surveyParams) (surveyed, error) {
	return s.surveyor.step(p, func(j *job.Job, scratch *engine.Workspace, file *source.File, into *surveyed) {
		into.Survey = &survey.Survey{}
		if session, _ := scratch.Internals(); session != nil {
			session.Survey(j, file, into.Survey)
		} else {
			preflog.Survey(file, into.Survey, j.Poll)
		}
		into.Survey.FindQueries(file, j.Poll)
	})
}
