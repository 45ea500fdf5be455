package preflog_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fourport/engine/internal/preflog"
	"fourport/engine/internal/source"
)

// TestLanguage runs testdata/*.plog. A line of --- separates programs, and comments say what to expect:
//
//	// => T0 'a' | F1 _      the rows of the query on this line, in order, or "none", or a limit
//	// expanded => ...       the same with Options.Expand
//	// naive => ...          for that strategy only; also "semi-naive", "magic", and "whole" for no magic
//	// error: text           a diagnostic on this line that contains the text; also "warning:"
func TestLanguage(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.plog")
	if len(paths) == 0 {
		t.Fatal("no test files")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for i, program := range strings.Split(strings.ReplaceAll(string(text), "\r\n", "\n"), "\n---\n") {
			t.Run(fmt.Sprintf("%s/%d", filepath.Base(path), i+1), func(t *testing.T) { checkProgram(t, program) })
		}
	}
}

func checkProgram(t *testing.T, text string) {
	p, diagnostics := load(text)
	queries := p.Queries
	expectation := regexp.MustCompile(`^(=>|expanded =>|naive =>|semi-naive =>|magic =>|whole =>|error:|warning:) (.*)`)
	for i, line := range strings.Split(text, "\n") {
		asked := false
		for _, comment := range strings.Split(line, " // ")[1:] {
			m := expectation.FindStringSubmatch(comment)
			if m == nil {
				t.Fatalf("line %d: %q is not an expectation", i+1, comment)
			}
			if severity, ok := strings.CutSuffix(m[1], ":"); ok {
				at := slices.IndexFunc(diagnostics, func(d source.Diagnostic) bool {
					return d.Line == i+1 && string(d.Severity) == severity && strings.Contains(d.Message, m[2])
				})
				if at < 0 {
					t.Errorf("missing: %s", line)
				} else {
					diagnostics = slices.Delete(diagnostics, at, at+1)
				}
				continue
			}
			if len(queries) == 0 || !strings.HasPrefix(line, "?- "+queries[0]+".") {
				t.Fatalf("did not load: %s\n%v", line, diagnostics)
			}
			for _, o := range strategies {
				o.Expand = m[1] == "expanded =>"
				if !applies(m[1], o) {
					continue
				}
				if got := answer(p, queries[0], o); got != m[2] {
					t.Errorf("?- %s. with %+v\n got %s\nwant %s", queries[0], o, got, m[2])
				}
			}
			asked = true
		}
		if asked {
			queries = queries[1:]
		}
	}
	if len(diagnostics) > 0 || len(queries) > 0 {
		t.Errorf("nothing expected of %v and %q", diagnostics, queries)
	}
}

var strategies = []preflog.Options{
	{Evaluator: "naive"},
	{Evaluator: "naive", MagicSets: true},
	{Evaluator: "semi-naive"},
	{Evaluator: "semi-naive", MagicSets: true},
}

func applies(expectation string, o preflog.Options) bool {
	only, _, _ := strings.Cut(expectation, " ")
	return only == "=>" || only == "expanded" || only == o.Evaluator || only == "magic" && o.MagicSets || only == "whole" && !o.MagicSets
}

func load(text string) (*preflog.Program, []source.Diagnostic) {
	return preflog.Load([]*source.File{source.NewFile("test.plog", text)}, func() {})
}

func evaluate(p *preflog.Program, query string, o preflog.Options) (rows []preflog.Tuple, err *preflog.Error) {
	e, err := p.Ask(query, o)
	if err != nil {
		return nil, err
	}
	e.Meter.Poll = func() {}
	err = e.Run()
	for i := range e.Count() {
		rows = append(rows, e.Row(i))
	}
	return rows, err
}

// answer writes the outcome of a query as the test files do.
func answer(p *preflog.Program, query string, o preflog.Options) string {
	rows, err := evaluate(p, query, o)
	if err != nil {
		formal := strings.TrimSuffix(strings.TrimPrefix(err.Term, "error("), ",_)")
		return fmt.Sprintf("%s on line %d", formal, err.Place.Line)
	}
	if len(rows) == 0 {
		return "none"
	}
	var lines []string
	for _, row := range rows {
		lines = append(lines, strings.Join(append([]string{row.Truth}, row.Values...), " "))
	}
	return strings.Join(lines, " | ")
}
