package protocol

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"fourport/engine"
	"fourport/engine/internal/job"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/prolog/why"
	"fourport/engine/internal/source"
)

type progress struct {
	engine.Progress
	// ReadsAs comes with the end of a load whose text seems to be in another language.
	ReadsAs engine.Language `json:"readsAs,omitempty" ts:"'preflog'"`
	// Why comes with the end of a job that the method "why" started.
	Why *why.Report `json:"why,omitempty"`
}

// A prologLoad is a load that, if it meets syntax errors, ends by trying the text as PrefLog.
type prologLoad struct {
	engine.Job
	files        []engine.File
	syntaxErrors int
	last         engine.Progress // of the load itself
	trial        *job.Job        // nil until the load itself has ended with syntax errors
	readsAs      engine.Language
}

func (l *prologLoad) Advance(answers int, slice time.Duration) engine.Progress {
	if l.trial != nil {
		p := engine.Progress{Status: l.trial.Advance(0, slice).Status}
		if p.Status == engine.Done {
			p.Queries, p.Error = l.last.Queries, l.last.Error
		}
		return p
	}
	p := l.Job.Advance(answers, slice)
	for _, d := range p.Diagnostics {
		if strings.HasPrefix(d.Message, "Syntax error") {
			l.syntaxErrors++
		}
	}
	if p.Status == engine.Done && l.syntaxErrors > 0 {
		l.last = p
		l.trial = job.New(l.tryPrefLog)
		// The load's ending is held back until the trial is over.
		p.Status = engine.Running
		p.Queries, p.Error = nil, nil
	}
	return p
}

func (l *prologLoad) Stop() {
	l.Job.Stop()
	if l.trial != nil {
		l.trial.Stop()
	}
}

// tryPrefLog wants more than fewer errors, because PrefLog also forgives slips of Prolog such as "Likes(a)".
func (l *prologLoad) tryPrefLog(j *job.Job) {
	problems := 0
	spelled := false
	for _, f := range l.files {
		for c, problem := range syntax.Read(source.NewFile(f.Name, f.Text), &term.Table{}) {
			j.Poll()
			if problem == nil {
				spelled = spelled || c.Body != nil && spelledAsPrefLog(c.File.Slice(c.Span))
				continue
			}
			problems++
			if problems >= l.syntaxErrors {
				return
			}
		}
	}
	if spelled {
		l.readsAs = engine.PrefLog
	}
}

func spelledAsPrefLog(clause string) bool {
	words := strings.FieldsFunc(clause, func(r rune) bool { return r != '?' && r != '_' && !unicode.IsLetter(r) })
	return strings.Contains(clause, "!=") || slices.ContainsFunc(words, func(word string) bool {
		isVariable := len(word) > 1 && word[0] == '?'
		return isVariable || slices.Contains([]string{"and", "or", "opt", "alt", "ε", "eps", "not", "naf"}, word)
	})
}
