package protocol

import (
	"errors"

	"fourport/engine/internal/prolog"
	"fourport/engine/internal/prolog/trace"
)

// maxPortsAtOnce keeps one request for ports within about a slice.
const maxPortsAtOnce = 2000

func (s *Server) tracer(p jobParams) (*prolog.Tracer, error) {
	j, err := s.find(p)
	if err == nil && j.tracer == nil {
		err = errors.New("that job is not being traced")
	}
	return j.tracer, err
}

func (s *Server) ports(p portsParams) (portList, error) {
	t, err := s.tracer(p.jobParams)
	if err != nil {
		return portList{}, err
	}
	log := t.Log(p.AllPorts)
	return portList{log.Ports(p.From, min(p.Count, maxPortsAtOnce)), log.Len()}, nil
}

func (s *Server) move(p moveParams) (moved, error) {
	t, err := s.tracer(p.jobParams)
	if err != nil {
		return moved{}, err
	}
	step, arrived := t.Move(p.Move, slice)
	if !arrived {
		return moved{"running", step}, nil
	}
	return moved{"arrived", step}, nil
}

func (s *Server) view(p viewParams) (trace.View, error) {
	t, err := s.tracer(p.jobParams)
	if err != nil {
		return trace.View{}, err
	}
	return t.View(p.AllPorts, p.Focus), nil
}
