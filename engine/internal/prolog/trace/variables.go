package trace

import (
	"fourport/engine/internal/prolog/fd"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

// A Frame is the variables of one use of a clause, or those of the query.
type Frame struct {
	// Title is like "clause 2 of cat/3". Box is where the clause is used; 0 for the query.
	Title     string     `json:"title"`
	Box       int        `json:"box"`
	Variables []Variable `json:"variables"`
}

// A Variable is one of a clause's, under the name that it has in the text.
type Variable struct {
	Name string `json:"name"`
	// Value is the term, or the name by which an unbound variable is known throughout the trace.
	Value string `json:"value"`
	Bound bool   `json:"bound"`
	// Domain is like " in 1..3", for an unbound variable that has one.
	Domain string `json:"domain,omitempty"`
	// Changed says that the value is not what it was a step ago.
	Changed bool `json:"changed"`
	Ref     int  `json:"ref"`
}

// A Ref names a term for as long as the record lasts: it is the address of a cell that holds the term,
// or for a box's goal, minus the number of the box.

const (
	maxFrames    = 3 // besides the query's
	maxVariables = 60
	valueChars   = 200
	maxParts     = 100
)

func (l Log) frames(t int32) (frames []Frame) {
	now, before := l.shownAt(t), int32(0)
	if step := l.stepAt(t); step > 1 {
		before = l.shownAt(l.time(step - 1))
	}
	for a := l.currentClause(t); a != none && len(frames) < maxFrames; {
		act := l.activations.at(a)
		id, shape := l.events.at(act.event).box, l.shape(act.clause)
		if id == queryBox {
			break
		}
		frame := Frame{Title: l.clauseName(a) + " of " + l.indicator(id), Box: int(id)}
		for i, name := range shape.names {
			if name != "" && len(frame.Variables) < maxVariables {
				v := l.variable(name, shape.variableAddr(act, i), now, before)
				justEntered := before < act.event && act.event <= now
				v.Changed = v.Changed || v.Bound && justEntered
				frame.Variables = append(frame.Variables, v)
			}
		}
		frames = append(frames, frame)
		a = l.boxes.at(l.writtenBox(id)).activation
	}
	query := Frame{Title: "the query"}
	for i, root := range l.roots[:min(len(l.roots), maxVariables)] {
		query.Variables = append(query.Variables, l.variable(l.names[i], root.Addr(), now, before))
	}
	return append(frames, query)
}

func (r *Recorder) variable(name string, addr int, now, before int32) Variable {
	cell := term.Pointer(term.Ref, addr)
	v := Variable{Name: name, Value: r.valueText(cell, now), Bound: !r.derefAt(cell, now).IsVar(), Ref: addr}
	v.Domain = r.domainAt(cell, now)
	v.Changed = v.Value != r.valueText(cell, before) || v.Domain != r.domainAt(cell, before)
	return v
}

func (r *Recorder) domainAt(c term.Cell, t int32) string {
	c = r.derefAt(c, t)
	if c.IsVar() && r.isAttributed(c.Addr()) {
		return fd.Describe(r.heap(), r.cellAt(c.Addr()+term.AttrDomain, t))
	}
	return ""
}

// valueText is longer than a label, and shows more of a list than a port does.
func (r *Recorder) valueText(t term.Cell, time int32) string {
	return r.textAt(t, time, afterEquals)
}

// The priorities at which a term is written: as the right side of "=", and by itself.
const (
	afterEquals = 699
	alone       = 1200
)

func (r *Recorder) textAt(t term.Cell, time int32, priority int) string {
	s := r.snapshot(time)
	taken := s.take(t, valueDepth, briefCells)
	return syntax.Shorten(s.style(valueDepth, priority).Text(&s.Heap, taken), valueChars)
}

// resolve returns the term that a Ref names, or false if it names none.
func (r *Recorder) resolve(ref int) (term.Cell, bool) {
	if ref < 0 && -ref < int(r.boxes.len) {
		return r.boxes.at(int32(-ref)).goal, true
	}
	return term.Pointer(term.Ref, ref), 0 <= ref && ref < r.pinnedTop && r.heap().Cells[ref].Tag() != term.Header
}

func (r *Recorder) pins(refs []int, time int32) []string {
	texts := make([]string, len(refs))
	for i, ref := range refs {
		if t, ok := r.resolve(ref); ok {
			texts[i] = r.textAt(t, time, alone)
		}
	}
	return texts
}

// An Inspection is a term written in full, with its parts.
type Inspection struct {
	Ref  int    `json:"ref"`
	Text string `json:"text"`
	// Clipped says that the term is too large even for this, and has "..." in it.
	Clipped bool `json:"clipped"`
	// IsList says that the Parts are elements, and last any tail that is not []. Otherwise they are arguments.
	IsList bool   `json:"isList"`
	Parts  []Part `json:"parts"`
	// MoreParts counts those left out.
	MoreParts int `json:"moreParts"`
}

// A Part is an argument or an element of a term.
type Part struct {
	Ref  int    `json:"ref"`
	Text string `json:"text"`
}

// Inspect writes a term as it is at a step. With no Ref, it is the step's goal.
func (l Log) Inspect(step int, ref *int) (out Inspection, ok bool) {
	if step < 1 || step > l.Len() {
		return out, false
	}
	out.Ref = -int(l.event(step).box)
	if ref != nil {
		out.Ref = *ref
	}
	t, ok := l.resolve(out.Ref)
	if !ok {
		return out, false
	}
	s := l.snapshot(l.shownAt(l.time(step)))
	style := s.style(0, 0)
	style.Spaced = true
	text, whole := style.Write(&s.Heap, s.take(t, 0, fullCells))
	t = l.derefAt(t, s.time)
	out.Text = text
	out.Clipped = s.clipped || !whole
	out.IsList = t.Tag() == term.List
	add := func(addr int) {
		if len(out.Parts) == maxParts {
			out.MoreParts++
		} else {
			out.Parts = append(out.Parts, Part{addr, l.label(term.Pointer(term.Ref, addr), s.time)})
		}
	}
	for t.Tag() == term.List && out.MoreParts < fullCells {
		add(term.ArgAddr(t, 0))
		tailAt := term.ArgAddr(t, 1)
		t = l.argAt(t, 1, s.time)
		if t.Tag() != term.List && t != term.NilCell {
			add(tailAt)
		}
	}
	for i := 0; !out.IsList && i < len(l.heap().Args(t)); i++ {
		add(term.ArgAddr(t, i))
	}
	return out, true
}
