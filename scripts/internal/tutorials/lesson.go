package tutorials

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
)

// The levels of a lesson's headings, below its title.
const (
	sectionLevel  = 2
	exerciseLevel = 3
)

// exerciseRoles are those of an exercise's fences, of which it has one each.
var exerciseRoles = []string{"starter", "cases", "solution", "wrong"}

var notInID = regexp.MustCompile(`[^a-z0-9]+`)

func slug(title string) string {
	return strings.Trim(notInID.ReplaceAllString(strings.ToLower(title), "-"), "-")
}

// opening reads what every file starts with.
func (d *document) opening() (title, summary string) {
	title = d.words(ast.KindHeading, "a title")
	summary = d.words(ast.KindParagraph, "a line of description")
	return title, summary
}

func (d *document) lesson(id string) Lesson {
	l := Lesson{ID: id, Exercises: []Exercise{}}
	l.Title, l.Summary = d.opening()
	for d.next != nil && !(d.atHeading(sectionLevel) && plain(d.children(d.next)) == "Exercises") {
		l.Body = append(l.Body, d.bodyPart(d.take()))
	}
	d.words(ast.KindHeading, "the heading “Exercises”")
	for d.next != nil {
		e := d.exercise()
		if slices.ContainsFunc(l.Exercises, func(other Exercise) bool { return other.ID == e.ID }) {
			d.complain("two exercises are called %q", e.Title)
		}
		l.Exercises = append(l.Exercises, e)
	}
	return l
}

func (d *document) bodyPart(n ast.Node) Node {
	if code, is := n.(*ast.FencedCodeBlock); is {
		return d.part(d.fence(code))
	}
	return d.prose(n)
}

func (d *document) exercise() (e Exercise) {
	e.Title = d.words(ast.KindHeading, "an exercise's title")
	e.ID = slug(e.Title)
	fences := map[string]fence{}
	for d.next != nil && !d.atHeading(exerciseLevel) {
		switch n := d.take().(type) {
		case *ast.FencedCodeBlock:
			f := d.fence(n)
			if _, again := fences[f.role]; again || !slices.Contains(exerciseRoles, f.role) {
				d.complain("an exercise has one each of starter, cases, solution and wrong, and no other fence")
			}
			fences[f.role] = f
		case *ast.Blockquote:
			e.Hint = d.children(n)
		default:
			e.Task = append(e.Task, d.prose(n))
		}
	}
	e.Starter = fences["starter"].code()
	e.Cases = d.cases(fences["cases"].text)
	e.Match = cmp.Or(fences["cases"].options["match"], "set")
	if len(fences) < len(exerciseRoles) || e.Hint == nil || e.Task == nil || e.Cases == nil {
		d.complain("%q needs a task, a starter, cases, a hint, a solution and a wrong one", e.Title)
	}
	whole := func(f fence) string {
		if f.has("whole") {
			return f.text
		}
		return e.Starter.Program + f.text
	}
	e.Shown = fences["solution"].text
	e.Solution = whole(fences["solution"])
	e.Wrong = whole(fences["wrong"])
	e.StarterWarns = fences["starter"].has("warns")
	e.SolutionWarns = fences["solution"].has("warns")
	return e
}

func (d *document) example(id string) Example {
	e := Example{ID: id}
	e.Title, e.Description = d.opening()
	tags, tagged := strings.CutPrefix(d.words(ast.KindParagraph, "a line of tags"), "Tags: ")
	e.Tags = strings.Split(tags, ", ")
	var parts []Node
	for d.next != nil {
		parts = append(parts, d.bodyPart(d.take()))
	}
	if !tagged || len(parts) != 2 || parts[1].Block == nil {
		d.complain("an example has a line that starts with “Tags: ”, then a program, then one block")
		return e
	}
	e.Block = *parts[1].Block
	return e
}
