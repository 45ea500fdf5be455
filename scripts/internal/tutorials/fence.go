package tutorials

import (
	"cmp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
)

// A fence is a fenced block, whose first line is "language role option name=value".
type fence struct {
	language, role, text string
	options              map[string]string
}

// roles has the options of each. One that is listed without a value is a flag, and "=" takes any value.
var roles = map[string][]string{
	"":         {},
	"program":  {"continued", "swi"},
	"run":      {"warns", "boards="},
	"trace":    {"warns", "end", "view=boxes", "view=calls", "view=tree", "view=unify"},
	"panel":    {"warns", "tuple=", "tab=answers", "tab=why", "tab=evaluation", "tab=herbrand", "tab=engine"},
	"unify":    {"occurs"},
	"starter":  {"swi", "warns"},
	"cases":    {"match=set", "match=bag", "match=list"},
	"solution": {"whole", "warns"},
	"wrong":    {"whole"},
}

func (f fence) has(flag string) bool {
	_, has := f.options[flag]
	return has
}

func (f fence) code() Code {
	if f.has("swi") {
		return Code{f.language, "swi", f.text}
	}
	return Code{f.language, "", f.text}
}

func (d *document) fence(n *ast.FencedCodeBlock) fence {
	f := fence{text: string(n.Lines().Value(d.source)), options: map[string]string{}}
	var words []string
	if n.Info != nil {
		words = strings.Fields(string(n.Info.Value(d.source)))
	}
	if len(words) == 0 || words[0] != "prolog" && words[0] != "preflog" {
		d.complain("a fence should start with prolog or preflog")
		return f
	}
	f.language = words[0]
	if len(words) == 1 {
		return f
	}
	f.role = words[1]
	allowed, known := roles[f.role]
	if !known {
		d.complain("there is no role called %q", f.role)
	}
	for _, word := range words[2:] {
		name, value, _ := strings.Cut(word, "=")
		f.options[name] = value
		if !slices.Contains(allowed, word) && !slices.Contains(allowed, name+"=") {
			d.complain("%s has no option %q", f.role, word)
		}
	}
	return f
}

// part converts a fence of a lesson's body.
func (d *document) part(f fence) Node {
	switch f.role {
	case "":
		return Node{Listing: new(f.code())}
	case "program":
		if f.has("continued") {
			d.program.Program += "\n" + f.text
		} else {
			d.program = f.code()
		}
		return Node{Listing: new(f.code())}
	case "unify":
		return Node{Block: d.unification(f)}
	case "run", "trace", "panel":
		return Node{Block: d.block(f)}
	}
	d.complain("%s belongs in an exercise", f.role)
	return Node{}
}

func (d *document) block(f fence) *Block {
	b := &Block{Opens: f.role, Code: d.program, AtEnd: f.has("end"), Tuple: f.options["tuple"], Warns: f.has("warns")}
	if f.language != b.Language {
		d.complain("no %s program comes before this block", f.language)
	} else if (f.role == "panel") != (f.language == "preflog") {
		d.complain("Prolog opens with run or trace, and PrefLog with panel")
	}
	if f.has("boards") {
		b.Boards = strings.Split(f.options["boards"], ",")
	}
	var lines []string
	for line := range strings.Lines(f.text) {
		if port, is := strings.CutPrefix(line, "port: "); is && f.role == "trace" {
			b.Ports = append(b.Ports, strings.TrimSpace(port))
		} else {
			lines = append(lines, line)
		}
	}
	if cases := d.cases(strings.Join(lines, "")); len(cases) == 1 {
		b.Case = cases[0]
	} else {
		d.complain("a block should have one query")
	}
	switch f.role {
	case "trace":
		b.View = cmp.Or(f.options["view"], "boxes")
	case "panel":
		b.Tab = cmp.Or(f.options["tab"], "answers")
	}
	return b
}

func (d *document) unification(f fence) *Block {
	lines := strings.Split(strings.TrimSpace(f.text), "\n")
	if len(lines) != 3 {
		d.complain("unify takes three lines: a term, a term, and the unifier or false")
		return nil
	}
	b := &Block{Opens: "unify", Code: Code{Language: "prolog"}, Terms: &Terms{lines[0], lines[1], f.has("occurs")}}
	b.Case = d.cases("?- " + lines[0] + " = " + lines[1] + ".\n" + lines[2])[0]
	return b
}

// cases reads queries, each followed by its outcome. An indented line goes on with the query.
func (d *document) cases(text string) (cases []Case) {
	stated := true
	for line := range strings.Lines(text) {
		line = strings.TrimRight(line, " \n")
		query, starts := strings.CutPrefix(line, "?- ")
		switch last := len(cases) - 1; {
		case line == "":
		case starts && stated:
			nothing := Outcome{Answers: []string{}, Ending: "done"}
			cases = append(cases, Case{Query: strings.TrimSuffix(query, "."), Expected: nothing})
			stated = false
		case starts || last < 0:
			d.complain("each query starts with ?- and is followed by its outcome")
		case line[0] == ' ' && !stated:
			cases[last].Query += "\n" + strings.TrimSuffix(strings.TrimSpace(line), ".")
		default:
			cases[last].state(line)
			stated = true
		}
	}
	if !stated {
		d.complain("a query has no outcome; write false if it has no answers")
	}
	return cases
}

func (c *Case) state(line string) {
	word, rest, _ := strings.Cut(line, " ")
	e := &c.Expected
	switch word {
	case "false":
	case "...":
		e.Ending = "more"
	case "endless":
		e.Ending = "endless"
	case "error:":
		e.Ending = "error"
		e.Error = rest
	case "output:":
		e.Output += rest + "\n"
	case "input:":
		c.Input = append(c.Input, rest)
	default:
		e.Answers = append(e.Answers, line)
	}
}
