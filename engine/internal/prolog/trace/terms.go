package trace

import (
	"sort"
	"strconv"
	"strings"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

// How much of a term is shown.
const (
	portDepth  = 10 // as the SICStus debugger prints goals
	briefCells = 600
	fullCells  = 200_000
	labelChars = 60
	valueDepth = 3 * portDepth

	bytesPerCell = 4 // of text, allowed for each cell of a budget

	// A boxed term is shown if it takes at most one part in boxShare of the budget, or is small.
	boxShare      = 8
	smallBoxCells = 3
	// minArguments is how many arguments of a compound term are shown, however little budget is left.
	minArguments = 2
)

// cellAt returns what a cell of the pinned heap held at a time.
func (r *Recorder) cellAt(addr int, t int32) term.Cell {
	first, assigned := r.original[addr]
	last := r.bindingsOf(addr)
	if !assigned {
		first = term.Pointer(term.Ref, addr)
		if last == none && !r.unseen[addr] {
			return r.heap().Cells[addr]
		}
	}
	for b := r.bindingsOfCell.latest(last, t); b != none; b = r.bindingsOfCell.at(b).prev {
		if t < r.bindings.at(b).undone {
			return r.bindings.at(b).value
		}
		if !assigned {
			break // a variable is bound again only once it has been unbound
		}
	}
	return first
}

// heap returns the pinned heap. Only functors and numbers may be read from it directly.
func (r *Recorder) heap() *term.Heap {
	if r.released {
		r.pinned.Cells = r.cells
	} else {
		r.pinned.Cells = r.machine.Cells
	}
	return &r.pinned
}

func (r *Recorder) derefAt(c term.Cell, t int32) term.Cell {
	for c.IsVar() {
		next := r.cellAt(c.Addr(), t)
		if next == c {
			break
		}
		c = next
	}
	return c
}

// argAt returns an argument of a compound term, dereferenced, as it was at a time.
func (r *Recorder) argAt(c term.Cell, i int, t int32) term.Cell {
	return r.derefAt(term.Pointer(term.Ref, term.ArgAddr(c, i)), t)
}

// A snapshot is a heap of its own, onto which terms are copied as they were at one time.
type snapshot struct {
	term.Heap
	r      *Recorder
	time   int32
	copies map[term.Cell]term.Cell // of variables, and of compound terms that are copied whole
	places map[term.Cell]int       // the pinned address of each variable here
	fresh  map[term.Cell]string    // the names of variables that are not the record's
	// underscored gives every variable a name that starts with "_".
	underscored bool
	clipped     bool // something has been left out
}

func (r *Recorder) snapshot(t int32) *snapshot {
	return &snapshot{
		Heap: term.Heap{Atoms: r.machine.Atoms}, r: r, time: t,
		copies: map[term.Cell]term.Cell{}, places: map[term.Cell]int{}, fresh: map[term.Cell]string{},
	}
}

// take copies a term, breadth first, and puts "..." for what is past the depth or the budget of
// cells. A depth of 0 is no limit, and keeps sharing and cycles.
func (s *snapshot) take(t term.Cell, depth, budget int) term.Cell {
	type part struct {
		to    int
		from  term.Cell
		depth int
	}
	pinned, root := s.r.heap(), s.NewVar()
	for todo := []part{{root.Addr(), s.r.derefAt(t, s.time), 0}}; len(todo) > 0; todo = todo[1:] {
		p := todo[0]
		c, copied := s.copies[p.from]
		switch {
		case copied:
		case p.from.IsVar():
			c = s.NewVar()
			s.copies[p.from] = c
			s.places[c] = p.from.Addr()
		case !p.from.IsPointer():
			c = p.from
		case p.from.Tag() == term.Box && len(pinned.BoxCells(p.from)) <= max(budget/boxShare, smallBoxCells):
			cells := pinned.BoxCells(p.from)
			c = term.Pointer(term.Box, s.Alloc(len(cells)))
			copy(s.Cells[c.Addr():], cells)
			budget -= len(cells)
		case pinned.IsEmpty(p.from):
			c = s.NewEmpty(pinned.FunctorOf(p.from).Name())
		case p.from.Tag() == term.Box || budget <= 0 || depth > 0 && p.depth > depth:
			c = s.NewAtom("...")
			s.clipped = true
		default:
			functor := pinned.FunctorOf(p.from)
			shown := min(functor.Arity(), max(budget, minArguments))
			c = s.NewSkeleton(term.Functor(functor.Name(), min(functor.Arity(), shown+1)))
			budget -= shown + 1
			if depth == 0 {
				s.copies[p.from] = c
			}
			if shown < functor.Arity() {
				s.Args(c)[shown] = s.NewAtom("...")
				s.clipped = true
			}
			for i := range shown {
				todo = append(todo, part{term.ArgAddr(c, i), s.r.argAt(p.from, i, s.time), p.depth + 1})
			}
		}
		s.Cells[p.to] = c
	}
	return s.Deref(root)
}

func (s *snapshot) name(v term.Cell) string {
	if addr, ok := s.places[v]; ok {
		return s.r.variableName(addr, s.underscored)
	}
	return s.fresh[v]
}

// head copies a clause's head, with the names that its variables have or would have in a box.
func (s *snapshot) head(c *machine.Clause, box int32) term.Cell {
	clause, names := s.Paste(c.Record), s.r.shape(c).names
	for i, v := range s.Vars(clause) {
		s.fresh[v] = "_"
		if names[i] != "" {
			s.fresh[v] = names[i] + subscript(box)
		}
	}
	head, _, _ := compile.Split(&s.Heap, clause)
	return head
}

// short writes a term of the snapshot itself, short enough to be drawn.
func (s *snapshot) short(t term.Cell) string {
	style := s.style(portDepth, 0)
	style.MaxBytes = briefCells
	return syntax.Shorten(style.Text(&s.Heap, t), labelChars)
}

func (s *snapshot) style(depth, priority int) syntax.Style {
	return syntax.Style{
		Ops: s.r.ops, Quoted: true, NumberVars: true, Name: s.name,
		MaxDepth: depth, Priority: priority, MaxBytes: bytesPerCell * fullCells,
	}
}

// brief writes a term to the depth of a port.
func (s *snapshot) brief(t term.Cell, priority int) string {
	return s.style(portDepth, priority).Text(&s.Heap, s.take(t, portDepth, briefCells))
}

// label writes a term as it was at a time, short enough to be drawn.
func (r *Recorder) label(t term.Cell, time int32) string {
	return syntax.Shorten(r.snapshot(time).brief(t, 0), labelChars)
}

// variableName returns the one name that a variable has for the whole trace. The query's variables
// keep theirs, and a clause's have the number of the box after theirs. The rest are numbered as they
// are first shown.
func (r *Recorder) variableName(addr int, underscored bool) string {
	if origin := r.originOf(addr); origin != none {
		addr = origin
	}
	prefix := ""
	if underscored {
		prefix = "_"
	}
	if name, ok := r.rootNames[addr]; ok {
		return prefix + name
	}
	after := sort.Search(int(r.activations.len), func(i int) bool { return int(r.activations.at(int32(i)).instance) > addr })
	if after > 0 {
		a := r.activations.at(int32(after - 1))
		shape := r.shape(a.clause)
		if i := addr - shape.variableAddr(a, 0); 0 <= i && i < len(shape.names) && shape.names[i] != "" {
			if underscored {
				return prefix + shape.names[i] + "_" + strconv.Itoa(int(r.events.at(a.event).box))
			}
			return shape.names[i] + subscript(r.events.at(a.event).box)
		}
	}
	if r.nameless[addr] == 0 {
		r.nameless[addr] = len(r.nameless) + 1
	}
	return "_G" + strconv.Itoa(r.nameless[addr])
}

func subscript(box int32) string {
	return strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, strconv.Itoa(int(box)))
}

// instanceArg returns a reference to an argument of an activation's instance.
func instanceArg(a *activation, i int) term.Cell { return term.Pointer(term.Ref, int(a.instance)+1+i) }

func (s *shape) variableAddr(a *activation, i int) int {
	return instanceArg(a, compile.InstanceGoals+len(s.body.Sites)+i).Addr()
}
