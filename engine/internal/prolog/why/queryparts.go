package why

import (
	"slices"
	"strconv"
	"strings"

	"fourport/engine/internal/prolog"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/toplevel"
	"fourport/engine/internal/sorting"
	"fourport/engine/internal/source"
)

// queryParts is a query taken apart into goals and subterms, any of which can be struck out.
type queryParts struct {
	heap   *term.Heap
	ops    syntax.Ops
	source string
	read   *syntax.Read
	// parts has the goals first, and then their subterms breadth first, so that each comes after the one that it is in.
	parts []queryPart
	goals int
	// isClipped says that some terms have not been taken apart.
	isClipped bool
}

type queryPart struct {
	cell     term.Cell
	parent   int // -1 for a goal
	args     []int
	span     source.Span // empty for the [] that ends a list
	isStruck bool
}

const maxQueryParts = 400

// readQueryParts returns nil for a text that cannot be read.
func readQueryParts(s *prolog.Session, text string) *queryParts {
	h := &term.Heap{Atoms: s.Program.Atoms}
	read, problem := s.ReadTerm(h, source.NewFile("query", text))
	if problem != nil {
		return nil
	}
	q := &queryParts{heap: h, ops: s.Syntax.Ops, source: text, read: read}
	rest := queryPart{cell: h.Deref(read.Term), parent: -1, span: read.Span}
	argument := func(of queryPart, i, parent int) queryPart {
		return queryPart{cell: h.Arg(of.cell, i), parent: parent, span: read.SpanAt(term.ArgAddr(of.cell, i))}
	}
	if h.Is(rest.cell, term.QueryMark, 1) || h.Is(rest.cell, term.Neck, 1) {
		rest = argument(rest, 0, -1)
	}
	for ; h.Is(rest.cell, term.Comma, 2) && len(q.parts) < maxQueryParts; rest = argument(rest, 1, -1) {
		q.parts = append(q.parts, argument(rest, 0, -1))
	}
	q.parts = append(q.parts, rest)
	q.goals = len(q.parts)
	for i := 0; i < len(q.parts); i++ {
		p := q.parts[i]
		if !p.cell.IsCompound() || strings.ContainsAny(text[p.span.Start:p.span.Start+1], "\"`") && p.cell.Tag() == term.List {
			continue
		}
		if len(q.parts)+len(h.Args(p.cell)) > maxQueryParts {
			q.isClipped = true
			continue
		}
		for n := range h.Args(p.cell) {
			q.parts[i].args = append(q.parts[i].args, len(q.parts))
			q.parts = append(q.parts, argument(p, n, i))
		}
		if p.cell.Tag() == term.List {
			q.placeTail(i)
		}
	}
	return q
}

// placeTail finds the text of a list's tail, which has none of its own unless it follows a bar.
func (q *queryParts) placeTail(list int) {
	p := q.parts[list]
	head, tail := q.parts[p.args[0]], &q.parts[p.args[1]]
	if head.span.End <= tail.span.Start && strings.Contains(q.source[head.span.End:tail.span.Start], "|") {
		return
	}
	end := p.span.End
	if p.span.Start < head.span.Start {
		end-- // the closing bracket
	}
	tail.span = source.Span{Start: end, End: end}
	if tail.cell.Tag() == term.List {
		tail.span.Start = min(q.read.SpanAt(term.ArgAddr(tail.cell, 0)).Start, end)
	}
}

// order returns the parts as they are to be tried. The last goals come first, since they may never have run.
func (q *queryParts) order() (order []int) {
	for i := range q.parts {
		order = append(order, i)
	}
	slices.Reverse(order[:q.goals])
	return order
}

// isLeft reports whether neither a part nor one that it is in has been struck out.
func (q *queryParts) isLeft(i int) bool {
	for ; i >= 0; i = q.parts[i].parent {
		if q.parts[i].isStruck {
			return false
		}
	}
	return true
}

func (q *queryParts) goalsLeft() (goals []int) {
	for i := range q.goals {
		if q.isLeft(i) {
			goals = append(goals, i)
		}
	}
	return goals
}

// isFree reports whether a part stands for any term: it is struck out, or is a variable that is left nowhere else.
func (q *queryParts) isFree(i int) bool {
	if q.parts[i].isStruck || !q.parts[i].cell.IsVar() {
		return q.parts[i].isStruck
	}
	for j, other := range q.parts {
		if j != i && other.args == nil && q.heap.Occurs(q.parts[i].cell, other.cell) && q.isLeft(j) {
			return false
		}
	}
	return true
}

func (q *queryParts) canStrike(i int) bool {
	if i < q.goals {
		return len(q.goalsLeft()) > 1
	}
	return q.isLeft(i) && !q.isFree(i)
}

func (q *queryParts) isList(i int) bool {
	return !q.parts[i].isStruck && q.parts[i].cell.Tag() == term.List && q.parts[i].args != nil
}

func (q *queryParts) isNil(i int) bool { return q.parts[i].cell == term.NilCell }

func (q *queryParts) indicator(i int) string {
	return toplevel.Indicator(q.heap.Atoms, q.heap.FunctorOf(q.parts[i].cell))
}

// build returns the term of each part, with a fresh variable for whatever is struck out.
func (q *queryParts) build() []term.Cell {
	built := make([]term.Cell, len(q.parts))
	for i, p := range slices.Backward(q.parts) {
		switch {
		case p.isStruck:
			built[i] = q.heap.NewVar()
		case p.args == nil:
			built[i] = p.cell
		default:
			built[i] = q.heap.NewSkeleton(q.heap.FunctorOf(p.cell))
			for n, arg := range p.args {
				q.heap.Args(built[i])[n] = built[arg]
			}
		}
	}
	return built
}

// style writes terms that read back. With allNamed no variable is written as "_", so that the tracer follows them all.
func (q *queryParts) style(allNamed bool) syntax.Style {
	return syntax.Style{Ops: q.ops, Quoted: true, Spaced: true, Priority: syntax.ArgumentPriority, Name: func(v term.Cell) string {
		if allNamed {
			return "V" + strconv.Itoa(v.Addr())
		}
		if i := slices.IndexFunc(q.read.Variables, func(named syntax.Variable) bool { return named.Cell == v }); i >= 0 {
			return q.read.Variables[i].Name
		}
		return "_"
	}}
}

// text writes what is left of the query.
func (q *queryParts) text(allNamed bool) string {
	var goals []string
	built := q.build()
	for _, i := range q.goalsLeft() {
		goals = append(goals, q.style(allNamed).Text(q.heap, built[i]))
	}
	return strings.Join(goals, ", ")
}

func (q *queryParts) termText(i int) string { return q.style(false).Text(q.heap, q.build()[i]) }

// pieces cuts the query's text so that the pieces at odd indexes are those struck out.
func (q *queryParts) pieces() (pieces []string) {
	var spans []source.Span
	for _, p := range q.parts {
		if p.isStruck && p.span.Start < p.span.End {
			spans = append(spans, p.span)
		}
	}
	sorting.Stable(spans, func(a, b source.Span) int { return a.Start - b.Start })
	at := 0
	for _, span := range spans {
		if span.Start >= at {
			pieces = append(pieces, q.source[at:span.Start], q.source[span.Start:span.End])
			at = span.End
		}
	}
	return append(pieces, q.source[at:])
}
