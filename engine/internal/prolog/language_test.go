package prolog

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// answersCompared is where a query with endless answers is cut off.
const answersCompared = 5

// A languageTest is a query, and the outcome that it must have.
type languageTest struct {
	line        int
	query, want string
}

// A languageFile is one of testdata/*.pl. A line "%? query ==> outcome" is a test, and the rest is the
// program, which is in the SWI dialect if it starts with "% swi". Queries joined by " ¦ " each have the
// outcome. One that ends in "…" gives only its beginning.
type languageFile struct {
	path, text string
	tests      []languageTest
}

func languageFiles(t testing.TB) (files []languageFile) {
	paths, _ := filepath.Glob("testdata/*.pl")
	if len(paths) == 0 {
		t.Fatal("there are no test files")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		file := languageFile{path: path, text: string(text)}
		for i, line := range strings.Split(file.text, "\n") {
			if test, isTest := strings.CutPrefix(strings.TrimSpace(line), "%? "); isTest {
				queries, want, _ := strings.Cut(test, " ==> ")
				for query := range strings.SplitSeq(queries, " ¦ ") {
					file.tests = append(file.tests, languageTest{i + 1, query, want})
				}
			}
		}
		files = append(files, file)
	}
	return files
}

func TestLanguage(t *testing.T) {
	for _, file := range languageFiles(t) {
		for _, how := range modes {
			t.Run(filepath.Base(file.path)+"/"+string(how), func(t *testing.T) {
				s := mustLoad(t, file.text)
				if how == collected || how == generated {
					s.Program.SuspendAfter = 0
				}
				for _, test := range file.tests {
					got := outcome(ask(s, test.query, how, answersCompared))
					front, partial := strings.CutSuffix(test.want, "…")
					if got != test.want && !(partial && strings.HasPrefix(got, front)) {
						t.Errorf("%s:%d: %s\n got: %s\nwant: %s", file.path, test.line, test.query, got, test.want)
					}
				}
			})
		}
	}
}
