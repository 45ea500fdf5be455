package protocol

import (
	"errors"

	"fourport/engine"
	"fourport/engine/internal/exercise"
	"fourport/engine/internal/job"
)

// checkMemoryMB is small, so that a runaway recursion ends soon and does not swell the worker for good.
const checkMemoryMB = 32

type checkParams struct {
	// Attempt starts a check, and abandons any other. Without it, the last one goes on.
	Attempt *attempt `json:"attempt,omitempty"`
}

type attempt struct {
	Language engine.Language `json:"language" ts:"'prolog' | 'preflog'"`
	Dialect  string          `json:"dialect,omitempty" ts:"'iso' | 'swi'"`
	Program  string          `json:"program"`
	Cases    []exercise.Case `json:"cases"`
	Match    exercise.Match  `json:"match" ts:"'set' | 'bag' | 'list'"`
}

// checked has no verdict while the check is running.
type checked struct {
	Verdict *exercise.Verdict `json:"verdict,omitempty"`
}

// A checker is the check that is under way.
type checker struct {
	job     *job.Job
	verdict exercise.Verdict
}

// check works in scratch workspaces, and leaves the server's own and its jobs alone.
func (s *Server) check(p checkParams) (checked, error) {
	if a := p.Attempt; a != nil {
		if a.Match != exercise.Set && a.Match != exercise.Bag && a.Match != exercise.List {
			return checked{}, errors.New("answers are matched as a set, a bag or a list")
		}
		if s.checker != nil {
			s.checker.job.Stop()
		}
		c := &checker{}
		c.job = job.New(func(j *job.Job) {
			if _, err := a.workspace(); err != nil {
				j.Progress.Error = &engine.Error{Message: err.Error()}
				return
			}
			c.verdict = exercise.Check(a.subject, a.Cases, a.Match, j.Poll)
		})
		s.checker = c
	}
	c := s.checker
	if c == nil {
		return checked{}, errors.New("no check is under way")
	}
	progress := c.job.Advance(0, slice)
	if progress.Status != engine.Done {
		return checked{}, nil
	}
	s.checker = nil
	if progress.Error != nil {
		return checked{}, progress.Error
	}
	return checked{&c.verdict}, nil
}

func (a *attempt) workspace() (*engine.Workspace, error) {
	return engine.NewWorkspace(a.Language, engine.Options{Dialect: a.Dialect, MemoryMB: checkMemoryMB})
}

func (a *attempt) subject() (exercise.Job, func(string) exercise.Job) {
	w, _ := a.workspace()
	query := func(text string) exercise.Job { return w.Query(text, engine.QueryOptions{}) }
	return w.Load(engine.File{Name: "program", Text: a.Program}), query
}
