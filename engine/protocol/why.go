package protocol

import (
	"errors"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/why"
)

type whyParams struct {
	// Subject starts an inquiry, and ends any other. Without it, the question is put to the last one.
	Subject *why.Subject `json:"subject,omitempty"`
	why.Question
}

// A whyJob has its report once it is done.
type whyJob struct {
	*job.Job
	report *why.Report
}

// why works in sessions of its own, and leaves the server's workspace and its other jobs alone.
func (s *Server) why(p whyParams) (started, error) {
	if s.asking != nil {
		s.asking.Stop() // an inquiry answers one question at a time
	}
	if p.Subject != nil {
		if s.inquiry != nil {
			s.inquiry.Close()
		}
		s.inquiry = why.NewInquiry(*p.Subject)
	}
	inquiry := s.inquiry
	if inquiry == nil {
		return started{}, errors.New("no query has been asked about")
	}
	asking := &whyJob{}
	asking.Job = job.New(func(j *job.Job) { asking.report = new(inquiry.Ask(j, p.Question)) })
	s.asking = asking
	return s.open(asking), nil
}
