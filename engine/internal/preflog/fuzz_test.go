package preflog_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fourport/engine/internal/job"
	"fourport/engine/internal/preflog"
	"fourport/engine/internal/reply"
)

// FuzzLoad checks that any text loads with well-formed diagnostics, that the queries found in it
// read again, and that each constant of an answer reads back as itself.
func FuzzLoad(f *testing.F) {
	paths, _ := filepath.Glob("testdata/*.plog")
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		for program := range strings.SplitSeq(string(text), "\n---\n") {
			f.Add(program)
		}
	}
	f.Add("p('\xff'). \xc3 ?- X = '\x00'. q('\\")
	f.Fuzz(func(t *testing.T, text string) {
		p, diagnostics := load(text)
		for _, d := range diagnostics {
			if d.Message == "" || d.Line < 1 || d.Column < 1 || d.From > d.To || d.To > len(text) {
				t.Errorf("malformed diagnostic %+v", d)
			}
		}
		for _, query := range p.Queries {
			var e *preflog.Evaluation
			j := job.New(func(j *job.Job) {
				p.Query(j, query, preflog.Options{}, func(found *preflog.Evaluation) {
					e = found
					e.Explain(preflog.Subject{})
					e.Outline()
				})
			})
			var progress reply.Progress
			for i := 0; i < 20 && progress.Status != reply.Done && progress.Status != reply.Paused; i++ {
				progress = j.Advance(1, 0)
			}
			j.Stop()
			if progress.Error != nil && !strings.Contains(progress.Error.Term, "resource_error") {
				t.Fatalf("%q loaded but cannot be asked: %s", query, progress.Error.Message)
			}
			for i := 0; e != nil && i < min(e.Count(), 5); i++ {
				for _, value := range e.Row(i).Values {
					if value[0] == '\'' && !strings.HasSuffix(value, ")") {
						if got := answer(p, "X = "+value, preflog.Options{}); got != "T0 "+value {
							t.Errorf("%s reads back as %s", value, got)
						}
					}
				}
			}
		}
	})
}
