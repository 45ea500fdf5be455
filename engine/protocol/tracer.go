package protocol

import (
	"errors"
	"time"

	"fourport/engine"
	"fourport/engine/internal/prolog"
	"fourport/engine/internal/prolog/trace"
)

// maxPortsAtOnce keeps one request for ports within about a slice.
const maxPortsAtOnce = 2000

// maxLabelsAtOnce does the same for the labels of the search tree.
const maxLabelsAtOnce = 300

// A tracedJob follows its tracer from one run of the query to the next.
type tracedJob struct{ *prolog.Tracer }

func (t tracedJob) Stop() { t.Job.Stop() }

func (t tracedJob) Supply(text string) { t.Job.Supply(text) }

func (t tracedJob) Advance(answers int, slice time.Duration) engine.Progress {
	return t.Job.Advance(answers, slice)
}

func (s *Server) session() (*prolog.Session, error) {
	if s.workspace == nil {
		s.workspace, _ = engine.NewWorkspace(engine.Prolog, engine.Options{})
	}
	if session, _ := s.workspace.Internals(); session != nil {
		return session, nil
	}
	return nil, errors.New("only Prolog can be traced, because PrefLog is evaluated bottom-up and has no ports")
}

func (s *Server) tracer(p jobParams) (*prolog.Tracer, error) {
	j, err := s.find(p)
	traced, ok := j.(tracedJob)
	if err == nil && !ok {
		err = errors.New("that job is not being traced")
	}
	return traced.Tracer, err
}

func (s *Server) log(p logParams) (trace.Log, error) {
	t, err := s.tracer(p.jobParams)
	if err != nil {
		return trace.Log{}, err
	}
	return t.Log(p.AllPorts), nil
}

func (s *Server) ports(p portsParams) (portList, error) {
	log, err := s.log(p.logParams)
	if err != nil {
		return portList{}, err
	}
	return portList{log.Ports(p.From, min(p.Count, maxPortsAtOnce)), log.Len()}, nil
}

func (s *Server) move(p moveParams) (moved, error) {
	t, err := s.tracer(p.jobParams)
	if err != nil {
		return moved{}, err
	}
	step, arrived := t.Move(p.Move, slice)
	wants := t.Job.Progress.Wants
	if e := s.episodeOf(p.Job); e != nil {
		e.NoteMove(t, arrived)
	}
	switch {
	case arrived:
		return moved{"arrived", step, nil}, nil
	case wants != nil:
		return moved{"waiting", step, wants}, nil
	}
	return moved{"running", step, nil}, nil
}

func (s *Server) view(p viewParams) (trace.View, error) {
	t, err := s.tracer(p.jobParams)
	if err != nil {
		return trace.View{}, err
	}
	return t.View(p.AllPorts, p.Focus), nil
}

func (s *Server) calls(p callsParams) (trace.Calls, error) {
	log, err := s.log(p.logParams)
	if err != nil {
		return trace.Calls{}, err
	}
	p.Count = min(p.Count, maxPortsAtOnce)
	return log.Calls(p.Stretch), nil
}

func (s *Server) lines(p linesParams) (trace.Lines, error) {
	log, err := s.log(p.logParams)
	if err != nil {
		return trace.Lines{}, err
	}
	p.Count = min(p.Count, maxPortsAtOnce)
	return log.Lines(p.Filter), nil
}

func (s *Server) tree(p treeParams) (trace.Tree, error) {
	log, err := s.log(p.logParams)
	if err != nil {
		return trace.Tree{}, err
	}
	return log.Tree(p.TreeFocus), nil
}

func (s *Server) labels(p labelsParams) (labelList, error) {
	log, err := s.log(p.logParams)
	if err != nil {
		return labelList{}, err
	}
	if len(p.IDs) > maxLabelsAtOnce {
		return labelList{}, errors.New("too many labels were asked for at once")
	}
	return labelList{log.Labels(p.Step, p.IDs)}, nil
}

func (s *Server) heads(p stepParams) (trace.Heads, error) {
	log, err := s.log(p.logParams)
	if err != nil {
		return trace.Heads{}, err
	}
	return log.Heads(p.Step), nil
}

func (s *Server) inspect(p inspectParams) (trace.Inspection, error) {
	log, err := s.log(p.logParams)
	if err != nil {
		return trace.Inspection{}, err
	}
	inspection, ok := log.Inspect(p.Step, p.Ref)
	if !ok {
		err = errors.New("the record has no such step or term")
	}
	return inspection, err
}

func (s *Server) replace(p replaceParams) (refusal, error) {
	t, err := s.tracer(p.jobParams)
	if err != nil {
		return refusal{}, err
	}
	return refusal{t.Replace(p.AllPorts, p.Step, p.Text)}, nil
}

func (s *Server) untrace(p jobParams) (empty, error) {
	t, err := s.tracer(p)
	if err == nil {
		t.Release()
	}
	return empty{}, err
}

// triggerParams change what opens the tracer. With an empty predicate and no mode, they only ask.
type triggerParams struct {
	spyParams
	// TraceMode is what the queries "trace" and "notrace" switch.
	TraceMode *bool `json:"traceMode,omitempty"`
}

type triggers struct {
	spyList
	TraceMode bool `json:"traceMode"`
}

func (s *Server) spy(p triggerParams) (list triggers, err error) {
	session, err := s.session()
	if err != nil {
		return list, err
	}
	if p.TraceMode != nil {
		session.TraceMode = *p.TraceMode
	}
	list.TraceMode = session.TraceMode
	list.Spies, list.Error = session.Spy(p.Predicate, p.On)
	if p.Predicate == "" {
		list.Error = nil
	}
	return list, nil
}

func (s *Server) unify(p unifyParams) (result unifyResult, err error) {
	session, err := s.session()
	if err != nil {
		// Two terms need no program, so a PrefLog one that is still loaded is no obstacle.
		session, err = NewServer().session()
	}
	if err == nil {
		result.Unification, result.Error = session.Unify(p.Left, p.Right, p.OccursCheck)
	}
	return result, err
}
