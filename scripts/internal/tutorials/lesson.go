package tutorials

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
)

var notInID = regexp.MustCompile(`[^a-z0-9]+`)

func slug(title string) string {
	return strings.Trim(notInID.ReplaceAllString(strings.ToLower(title), "-"), "-")
}

// opening reads what every file starts with.
func (d *document) opening() (title, summary string) {
	return d.words(ast.KindHeading, "a title"), d.words(ast.KindParagraph, "a line of description")
}

func (d *document) lesson(id string) Lesson {
	l := Lesson{ID: id, Exercises: []Exercise{}}
	l.Title, l.Summary = d.opening()
	for d.next != nil && !(d.atHeading(2) && plain(d.children(d.next)) == "Exercises") {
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
	for d.next != nil && !d.atHeading(3) {
		switch n := d.take().(type) {
		case *ast.FencedCodeBlock:
			f := d.fence(n)
			if _, again := fences[f.role]; again || !slices.Contains([]string{"starter", "cases", "solution", "wrong"}, f.role) {
				d.complain("an exercise has one each of starter, cases, solution and wrong, and no other fence")
			}
			fences[f.role] = f
		case *ast.Blockquote:
			e.Hint = d.children(n)
		default:
			e.Task = append(e.Task, d.prose(n))
		}
	}
	e.Starter, e.Cases, e.Match = fences["starter"].code(), d.cases(fences["cases"].text), cmp.Or(fences["cases"].options["match"], "set")
	if len(fences) < 4 || e.Hint == nil || e.Task == nil || e.Cases == nil {
		d.complain("%q needs a task, a starter, cases, a hint, a solution and a wrong one", e.Title)
	}
	whole := func(f fence) string {
		if f.has("whole") {
			return f.text
		}
		return e.Starter.Program + f.text
	}
	e.Shown, e.Solution, e.Wrong = fences["solution"].text, whole(fences["solution"]), whole(fences["wrong"])
	e.StarterWarns, e.SolutionWarns = fences["starter"].has("warns"), fences["solution"].has("warns")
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
