package trace

import (
	"sort"
	"strings"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// caches hold what the views work out from the record. None of it is history.
type caches struct {
	pinned    term.Heap
	rootNames map[int]string // by address
	// unseen has the addresses that the machine has bound since the last event.
	unseen   map[int]bool
	shapes   map[*machine.Clause]*shape
	clauses  map[int32][]*machine.Clause // by listing
	heldSize int
	filtered filtered

	callOutline outline

	// tabledProofs has the first proof of each answer in a table, by its Exact text, as of the time tabledUntil.
	tabledProofs map[string]Claim
	tabledUntil  int32
}

// maxHeld bounds the entries in the caches. A shape counts as shapeEntries, and one more for each variable.
const (
	maxHeld      = 1 << 20
	shapeEntries = 32
)

// maxSourceChars is how much of the source is read for a label, which loses the indentation.
const maxSourceChars = 8 * labelChars

// refresh comes before each reading of the record.
func (r *Recorder) refresh() {
	if r.machine == nil {
		return
	}
	if r.shapes == nil || r.heldSize > maxHeld {
		r.caches = caches{rootNames: map[int]string{}, shapes: map[*machine.Clause]*shape{}, clauses: map[int32][]*machine.Clause{}}
		r.pinned.Atoms = r.machine.Atoms
		for i, v := range r.roots {
			if v.IsVar() {
				r.rootNames[v.Addr()] = r.names[i]
			}
		}
	}
	r.unseen = map[int]bool{}
	if r.Recording() {
		for _, entry := range r.machine.Trail()[r.trailSize:] {
			r.unseen[machine.TrailAddress(entry)] = true
		}
	}
}

// clausesOf returns the clauses that a box could try, as they were at its Call.
func (r *Recorder) clausesOf(b int32) []*machine.Clause {
	l := r.boxes.at(b).listing
	if l == none {
		return nil
	}
	clauses, known := r.clauses[l]
	if !known {
		for cursor := r.listings.at(l).cursor; cursor.More(); {
			clauses = append(clauses, cursor.Next())
		}
		r.clauses[l] = clauses
		r.heldSize += len(clauses)
	}
	return clauses
}

// clauseIndex returns the place of an activation's clause among those of its box, counting from 0.
func (r *Recorder) clauseIndex(a int32) int {
	act := r.activations.at(a)
	clauses := r.clausesOf(r.events.at(act.event).box)
	return sort.Search(len(clauses), func(i int) bool { return clauses[i].Order() >= act.clause.Order() })
}

// A shape is a clause as it is written.
type shape struct {
	clause *machine.Clause
	heap   *term.Heap // a view of its record
	head   term.Cell
	body   compile.Body
	vars   []term.Cell
	names  []string // of vars
	style  syntax.Style
}

func (r *Recorder) shape(c *machine.Clause) *shape {
	if s := r.shapes[c]; s != nil {
		return s
	}
	s := &shape{clause: c, heap: c.Record.Heap(r.machine.Atoms)}
	s.head, _, _ = compile.Split(s.heap, c.Record[0])
	s.body = compile.ParseBody(s.heap, c.Record[0])
	s.vars = s.heap.Vars(c.Record[0])
	nameOf := map[term.Cell]string{}
	for i, v := range s.vars {
		name := syntax.VariableName(i)
		if c.Origin != nil {
			name = c.Origin.Names[i]
		}
		s.names = append(s.names, name)
		nameOf[v] = name
	}
	written := func(v term.Cell) string {
		if name := nameOf[v]; name != "" || !v.IsVar() {
			return name
		}
		return "_"
	}
	s.style = syntax.Style{
		Ops: r.ops, Quoted: true, NumberVars: true, Spaced: true, Name: written,
		MaxDepth: portDepth, MaxBytes: briefCells,
	}
	r.shapes[c] = s
	r.heldSize += shapeEntries + len(s.vars)
	return s
}

// headText and goalText give the source, on one line, or else the term written out.
func (s *shape) headText() string {
	if o := s.clause.Origin; o != nil {
		return sourceText(o.File, o.Head)
	}
	return syntax.Shorten(s.style.Text(s.heap, s.head), labelChars)
}

func (s *shape) goalText(site int) string {
	if o := s.clause.Origin; o != nil {
		return sourceText(o.File, o.Sites[site])
	}
	return syntax.Shorten(s.style.Text(s.heap, s.body.Sites[site].Term), labelChars)
}

func sourceText(file *source.File, span source.Span) string {
	var lines []string
	for line := range strings.Lines(syntax.Shorten(file.Slice(span), maxSourceChars)) {
		lines = append(lines, strings.TrimSpace(line))
	}
	return syntax.Shorten(strings.Join(lines, " "), labelChars)
}

func isGrammarRule(o *machine.Origin) bool {
	if o == nil || o.Head.End > o.Whole.End {
		return false
	}
	rest := strings.TrimSpace(o.File.Text[o.Head.End:o.Whole.End])
	return !strings.HasPrefix(rest, ":-") && strings.Contains(rest, "-->")
}
