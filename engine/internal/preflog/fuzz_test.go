package preflog_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fourport/engine/internal/preflog"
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
		for _, query := range p.Queries() {
			e, err := p.Ask(query, preflog.Options{})
			if err != nil {
				t.Fatalf("%q loaded but cannot be asked: %s", query, err.Message)
			}
			for range 5 {
				e.Step()
			}
			for i := range min(e.Count(), 5) {
				for _, value := range e.Row(i).Values {
					if value[0] == '\'' && !strings.HasSuffix(value, ")") {
						if got := answer(p, "X = "+value, preflog.Options{}); got != "T0 "+value {
							t.Errorf("%s reads back as %s", value, got)
						}
					}
				}
			}
			e.Close()
		}
	})
}
