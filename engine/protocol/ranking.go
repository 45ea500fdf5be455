package protocol

import (
	"errors"

	"fourport/engine"
	"fourport/engine/internal/job"
	"fourport/engine/internal/preflog"
	"fourport/engine/internal/preflog/explain"
	"fourport/engine/internal/preflog/history"
	"fourport/engine/internal/preflog/outline"
)

// The methods here read a PrefLog query's job once it has given its first answer, or is done, and
// until it is stopped. A reply that says "running" has nothing else: send the same request again.

// maxRowsAtOnce keeps one request for rows within about a slice.
const maxRowsAtOnce = 5000

type tableParams struct {
	jobParams
	preflog.Selection
	From  int `json:"from"`
	Count int `json:"count"`
	// CSV asks for the rows as text in place of a list.
	CSV bool `json:"csv,omitempty"`
}

type table struct {
	Running bool            `json:"running"`
	Scale   []preflog.Band  `json:"scale"`
	Total   int             `json:"total"`
	Rows    []preflog.Tuple `json:"rows"`
	CSV     string          `json:"csv,omitempty"`
}

type explainParams struct {
	jobParams
	preflog.Subject
}

type explained struct {
	Running     bool                 `json:"running"`
	Explanation *explain.Explanation `json:"explanation,omitempty"`
	refusal
}

type histories struct {
	Running   bool             `json:"running"`
	Naive     *history.History `json:"naive,omitempty"`
	SemiNaive *history.History `json:"semiNaive,omitempty"`
}

type outlined struct {
	Running bool             `json:"running"`
	Outline *outline.Outline `json:"outline,omitempty"`
}

// A rankedJob is a PrefLog query, with what has been asked about it.
type rankedJob struct {
	*job.Job
	evaluation *preflog.Evaluation
	tasks      map[string]*task // by method
}

// A task works out one reply. The last of each method is kept.
type task struct {
	key    string // the request, as JSON
	job    *job.Job
	result any // nil until the job is done
}

func newRankedJob(p *preflog.Program, params queryParams) *rankedJob {
	r := &rankedJob{tasks: map[string]*task{}}
	r.Job = job.New(func(j *job.Job) {
		p.Query(j, params.Text, preflog.Options(params.QueryOptions), func(e *preflog.Evaluation) { r.evaluation = e })
	})
	return r
}

func (r *rankedJob) Stop() {
	r.Job.Stop()
	for _, t := range r.tasks {
		t.job.Stop()
	}
}

// compute works on a reply for a slice, and returns nil until it has it. A request with another key
// abandons the last one of its method.
func (s *Server) compute(p jobParams, method string, key any, work func(*preflog.Evaluation) any) (any, error) {
	j, err := s.find(p)
	if err != nil {
		return nil, err
	}
	r, ranked := j.(*rankedJob)
	if !ranked || r.evaluation == nil {
		return nil, errors.New("that job has no PrefLog answer")
	}
	t := r.tasks[method]
	if t == nil || t.key != string(encode(key)) {
		if t != nil {
			t.job.Stop()
		}
		t = &task{key: string(encode(key))}
		t.job = job.New(func(*job.Job) { t.result = work(r.evaluation) })
		r.tasks[method] = t
	}
	r.evaluation.Meter.Poll = t.job.Poll
	progress := t.job.Advance(0, slice)
	if progress.Status == engine.Done && progress.Error != nil {
		return nil, progress.Error
	}
	return t.result, nil
}

func (s *Server) table(p tableParams) (table, error) {
	type selected struct {
		preflog.Table
		scale []preflog.Band
	}
	// An export has a task of its own, so that the rows on show can be sorted again while it goes on.
	task := "table"
	if p.CSV {
		task = "csv"
	}
	result, err := s.compute(p.jobParams, task, p.Selection, func(e *preflog.Evaluation) any {
		return selected{e.Table(p.Selection), e.Scale()}
	})
	t, ready := result.(selected)
	reply := table{Running: !ready, Scale: t.scale, Total: t.Len()}
	count := min(p.Count, maxRowsAtOnce)
	if ready && p.CSV {
		reply.CSV = t.CSV(p.From, count)
	} else if ready {
		reply.Rows = t.Rows(p.From, count)
	}
	return reply, err
}

func (s *Server) explain(p explainParams) (explained, error) {
	result, err := s.compute(p.jobParams, "explain", p.Subject, func(e *preflog.Evaluation) any {
		explanation, problem := e.Explain(p.Subject)
		if problem != nil {
			return explained{refusal: refusal{problem}}
		}
		return explained{Explanation: &explanation}
	})
	reply, ready := result.(explained)
	reply.Running = !ready
	return reply, err
}

func (s *Server) history(p jobParams) (histories, error) {
	result, err := s.compute(p, "history", p, func(e *preflog.Evaluation) any {
		naive, semiNaive := e.History("naive"), e.History("semi-naive")
		return histories{Naive: &naive, SemiNaive: &semiNaive}
	})
	reply, ready := result.(histories)
	reply.Running = !ready
	return reply, err
}

func (s *Server) outline(p jobParams) (outlined, error) {
	result, err := s.compute(p, "outline", p, func(e *preflog.Evaluation) any {
		o := e.Outline()
		return &o
	})
	o, ready := result.(*outline.Outline)
	return outlined{!ready, o}, err
}
