package prolog

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// answersCompared is where a query with endless answers is cut off.
const answersCompared = 5

// TestLanguage runs testdata/*.pl. A line "%? query ==> outcome" is a test, and the rest is the
// program, which is in the SWI dialect if it starts with "% swi". An outcome that ends in "…" gives only its beginning.
func TestLanguage(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.pl")
	if len(files) == 0 {
		t.Fatal("there are no test files")
	}
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, how := range modes {
			t.Run(filepath.Base(file)+"/"+string(how), func(t *testing.T) {
				s := mustLoad(t, string(text))
				for i, line := range strings.Split(string(text), "\n") {
					test, isTest := strings.CutPrefix(strings.TrimSpace(line), "%? ")
					if !isTest {
						continue
					}
					query, want, _ := strings.Cut(test, " ==> ")
					got := outcome(ask(s, query, how, answersCompared))
					if front, partial := strings.CutSuffix(want, "…"); got != want && !(partial && strings.HasPrefix(got, front)) {
						t.Errorf("%s:%d: %s\n got: %s\nwant: %s", file, i+1, query, got, want)
					}
				}
			})
		}
	}
}
