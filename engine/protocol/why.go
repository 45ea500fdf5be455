package protocol

import (
	"errors"
	"slices"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/prolog/why"
)

// keptEpisodes is how many of the latest Prolog jobs can be asked about with all that they depended on.
const keptEpisodes = 200

type whyParams struct {
	// Subject starts an inquiry, and ends any other. Without it, the question is put to the last one.
	Subject *why.Subject `json:"subject,omitempty"`
	// Of is the job that ran the subject's query, which may have been stopped since, and its program replaced.
	Of int `json:"of,omitempty"`
	why.Question
}

type proofParams struct {
	trace.Stretch
	// Marked is the box whose row is the current one.
	Marked int `json:"marked,omitempty"`
}

// A whyJob has its report once it is done.
type whyJob struct {
	*job.Job
	report *why.Report
}

// An episode is what is remembered of a job after it has gone.
type episode struct {
	job int
	*why.Episode
}

func (s *Server) remember(j started, e *why.Episode) started {
	if len(s.episodes) == keptEpisodes {
		s.episodes = slices.Delete(s.episodes, 0, 1)
	}
	s.episodes = append(s.episodes, episode{j.Job, e})
	return j
}

// episodeOf returns nil for a job that is not remembered.
func (s *Server) episodeOf(id int) *why.Episode {
	for _, e := range slices.Backward(s.episodes) {
		if e.job == id {
			return e.Episode
		}
	}
	return nil
}

// why works in sessions of its own, and leaves the server's workspace and its other jobs alone.
func (s *Server) why(p whyParams) (started, error) {
	if s.asking != nil {
		s.asking.Stop() // an inquiry answers one question at a time
	}
	if p.Subject != nil {
		s.closeInquiry()
		s.inquiry = why.NewInquiry(p.Subject.RunIn(s.episodeOf(p.Of)))
	}
	inquiry := s.inquiry
	if inquiry == nil {
		return started{}, errNoInquiry
	}
	asking := &whyJob{}
	asking.Job = job.New(func(j *job.Job) { asking.report = new(inquiry.Ask(j, p.Question)) })
	s.asking = asking
	return s.open(asking), nil
}

var errNoInquiry = errors.New("no query has been asked about")

func (s *Server) proof(p proofParams) (trace.Calls, error) {
	if s.inquiry == nil {
		return trace.Calls{}, errNoInquiry
	}
	p.Count = min(p.Count, maxPortsAtOnce)
	return s.inquiry.ProofRows(p.Stretch, p.Marked), nil
}

func (s *Server) dismiss(empty) (empty, error) {
	s.closeInquiry()
	return empty{}, nil
}

func (s *Server) closeInquiry() {
	if s.asking != nil {
		s.asking.Stop()
	}
	if s.inquiry != nil {
		s.inquiry.Close()
	}
	s.asking = nil
	s.inquiry = nil
}
