// Package tutorials turns the lessons and examples in tutorials/ into data for the page. docs/teachers/lessons.md
// has the format, and web/src/state/lessons/library.ts the same types in TypeScript.
package tutorials

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
)

// A Library is all the lessons, in order, and all the examples.
type Library struct {
	Lessons  []Lesson  `json:"lessons"`
	Examples []Example `json:"examples"`
}

// A Lesson is a text with blocks to open, and then exercises.
type Lesson struct {
	ID        string     `json:"id"`
	Title     string     `json:"title"`
	Summary   string     `json:"summary"`
	Body      []Node     `json:"body"`
	Exercises []Exercise `json:"exercises"`
}

// A Node is text, an element, a listing or a block. The page builds elements from these, and never parses HTML.
type Node struct {
	Text     string `json:"text,omitempty"`
	Tag      string `json:"tag,omitempty"`
	Children []Node `json:"children,omitempty"`
	Listing  *Code  `json:"listing,omitempty"`
	Block    *Block `json:"block,omitempty"`
}

// Code is a program, or a part of one.
type Code struct {
	Language string `json:"language"`
	Dialect  string `json:"dialect,omitempty"`
	Program  string `json:"program"`
}

// A Block is something to open in the page, with its stated outcome.
type Block struct {
	// Opens is "run", "trace", "panel" or "unify".
	Opens string `json:"opens"`
	Code
	Case
	View  string `json:"view,omitempty"`
	AtEnd bool   `json:"atEnd,omitempty"`
	// Boards names the variables whose values are drawn as boards.
	Boards []string `json:"boards,omitempty"`
	// Ports has the first ports of a trace, as in "Call p(X)".
	Ports []string `json:"ports,omitempty"`
	Tab   string   `json:"tab,omitempty"`
	Tuple string   `json:"tuple,omitempty"`
	Terms *Terms   `json:"terms,omitempty"`
	// Warns says that the block is about a warning that its program earns.
	Warns bool `json:"-"`
}

// Terms are two to unify.
type Terms struct {
	Left        string `json:"left"`
	Right       string `json:"right"`
	OccursCheck bool   `json:"occursCheck"`
}

// A Case is a query and its outcome, as the engine's method "check" takes them.
type Case struct {
	Query    string   `json:"query"`
	Input    []string `json:"input,omitempty"`
	Expected Outcome  `json:"expected"`
}

// An Outcome is what should come of a query.
type Outcome struct {
	Answers []string `json:"answers"`
	Output  string   `json:"output,omitempty"`
	Ending  string   `json:"ending"`
	Error   string   `json:"error,omitempty"`
}

// An Exercise's Solution and Wrong are whole programs.
type Exercise struct {
	ID      string `json:"id"`
	Title   string `json:"title"`
	Task    []Node `json:"task"`
	Hint    []Node `json:"hint"`
	Starter Code   `json:"starter"`
	Cases   []Case `json:"cases"`
	Match   string `json:"match"`
	// Shown is the part of the solution that a learner would write.
	Shown    string `json:"solution"`
	Solution string `json:"-"`
	Wrong    string `json:"-"`
	// These say that a program is meant to earn a warning.
	StarterWarns  bool `json:"-"`
	SolutionWarns bool `json:"-"`
}

// An Example is an entry of the gallery.
type Example struct {
	ID          string   `json:"id"`
	Title       string   `json:"title"`
	Description string   `json:"description"`
	Tags        []string `json:"tags"`
	Block       Block    `json:"block"`
}

// Read reads the folder tutorials/. An error names each file that is wrong.
func Read(folder fs.FS) (Library, error) {
	lessons, lessonErr := readAll(folder, "*.md", (*document).lesson)
	examples, exampleErr := readAll(folder, "examples/*.md", (*document).example)
	return Library{lessons, examples}, errors.Join(lessonErr, exampleErr)
}

// numbered is a file's name: its place in the order, and the ID that goes into its address.
var numbered = regexp.MustCompile(`^\d\d-([a-z\d-]*[a-z\d])\.md$`)

func readAll[T any](folder fs.FS, pattern string, read func(d *document, id string) T) ([]T, error) {
	names, err := fs.Glob(folder, pattern)
	all := []T{}
	problems := []error{err}
	for _, name := range names {
		text, err := fs.ReadFile(folder, name)
		if err != nil {
			return nil, err
		}
		d := parse(text)
		parts := numbered.FindStringSubmatch(path.Base(name))
		if parts == nil {
			return nil, fmt.Errorf("tutorials/%s should be named like 07-cut.md, in small letters, digits and hyphens", name)
		}
		all = append(all, read(d, parts[1]))
		for _, problem := range d.problems {
			problems = append(problems, fmt.Errorf("tutorials/%s:%s", name, problem))
		}
	}
	return all, errors.Join(problems...)
}
