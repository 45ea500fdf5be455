package trace

import (
	"cmp"
	"slices"
	"strings"

	"fourport/engine/internal/prolog/fd"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/sorting"
)

// How many narrowed domains a box lists, and how many bindings are searched for them.
const (
	maxDomains     = 6
	bindingsSought = 1 << 16
)

// in starts the description of a domain that has several values.
const in = " in "

func tableWords(note machine.Note) string {
	switch note {
	case machine.TableComplete:
		return "its table, which an earlier call completed"
	case machine.TableIncomplete:
		return "its table, which is still being filled"
	}
	return "the table that it has just filled"
}

func (r *Recorder) isAttributed(addr int) bool {
	cells := r.heap().Cells
	return addr >= 0 && addr+1 < r.pinnedTop && cells[addr+1] == term.AttributeHeader
}

// originOf returns the address of the plain variable that an attributed one took the place of, or none.
func (r *Recorder) originOf(addr int) int {
	if r.isAttributed(addr) && r.heap().Cells[addr+term.AttrOrigin].IsVar() {
		return r.heap().Cells[addr+term.AttrOrigin].Addr()
	}
	return none
}

// isUsers reports whether an address has an attributed variable that the solver did not make for itself.
func (r *Recorder) isUsers(addr int) bool {
	return r.isAttributed(addr) && !r.heap().Cells[addr+term.AttrOrigin].IsAtom()
}

// isInternal judges a cell that has just been trailed. Of an attributed variable, only its value and
// its domain mean anything to the user.
func (r *Recorder) isInternal(addr int) bool {
	h := r.heap()
	if r.isUsers(addr) || r.isUsers(addr-term.AttrDomain) {
		return false
	}
	_, assigned := r.original[addr]
	value := h.Cells[addr]
	return assigned || addr >= r.eventTop || r.isAttributed(addr) ||
		value.IsVar() && r.originOf(value.Addr()) == addr ||
		// A suspension is s(Done, Goal).
		value == term.True.Cell() && addr > 0 && h.Cells[addr-1] == term.Functor(r.machine.Atoms.Intern("s"), 2)
}

// changes returns, newest first, the bindings to show of those on the trail at one time and made after
// another. It stops at a limit, and says whether there may be more.
func (r *Recorder) changes(t, since int32, limit int) (shown []int32, more bool) {
	b := r.events.at(t).binding
	for n := 0; b != none && r.bindingsOfCell.at(b).time > since; b, n = r.bindings.at(b).under, n+1 {
		if n == bindingsSought {
			return shown, true
		}
		at, time := r.bindings.at(b), r.bindingsOfCell.at(b).time
		// A domain may shrink many times in one step, and when one value is left the variable is bound to it.
		if at.internal || slices.ContainsFunc(shown, func(c int32) bool { return r.bindings.at(c).addr == at.addr && r.bindingsOfCell.at(c).time == time }) ||
			r.isAttributed(int(at.addr)-term.AttrDomain) && !strings.HasPrefix(fd.Describe(r.heap(), at.value), in) {
			continue
		}
		if len(shown) == limit {
			return shown, true
		}
		shown = append(shown, b)
	}
	return shown, false
}

// change words a binding as it stands at a time.
func (r *Recorder) change(b, t int32) TrailEntry {
	addr := int(r.bindings.at(b).addr)
	if variable := addr - term.AttrDomain; r.isAttributed(variable) {
		return TrailEntry{Name: r.variableName(variable, false), Relation: "in", Value: fd.Describe(r.heap(), r.bindings.at(b).value)[len(in):]}
	}
	return r.valueOf(addr, t)
}

func (r *Recorder) valueOf(addr int, t int32) TrailEntry {
	return TrailEntry{Name: r.variableName(addr, false), Relation: "=", Value: r.valueText(term.Pointer(term.Ref, addr), t)}
}

// domains words what is known at a time of those variables that have a domain.
func (r *Recorder) domains(addrs []int, t int32) string {
	var parts []string
	for _, addr := range addrs {
		if !r.isUsers(addr) {
			continue
		}
		text := fd.Describe(r.heap(), r.cellAt(addr+term.AttrDomain, t))
		if text == "" {
			continue
		}
		if len(parts) == maxDomains {
			parts = append(parts, "…")
			break
		}
		if value := r.derefAt(term.Pointer(term.Ref, addr), t); !value.IsVar() {
			text = " = " + r.label(value, t)
		}
		parts = append(parts, r.variableName(addr, false)+text)
	}
	return strings.Join(parts, ", ")
}

// given words the domains of a term's variables as a sentence to add to another, or gives "".
func (s *snapshot) given(t term.Cell) string {
	var addrs []int
	for _, v := range s.Vars(t) {
		if addr, known := s.places[v]; known {
			addrs = append(addrs, addr)
		}
	}
	if text := s.r.domains(addrs, s.time); text != "" {
		return " At the call, " + text + "."
	}
	return ""
}

// effects words the domains that changed between a box's Call and an Exit, and says whether the box is a
// goal that now waits. One with others inside leaves its domains to them, unless they changed since the last.
func (r *Recorder) effects(id, exit int32) (domains string, waits bool) {
	since := r.called(id)
	if r.events.at(exit-1).box != id {
		since = exit - 1
	}
	if !r.machine.Attributed {
		return "", false
	}
	var changed []int
	for b, n := r.events.at(exit).binding, 0; b != none && r.bindingsOfCell.at(b).time > since && n < bindingsSought; b, n = r.bindings.at(b).under, n+1 {
		addr := int(r.bindings.at(b).addr)
		waits = waits || r.isAttributed(addr-term.AttrOthers)
		if r.isAttributed(addr - term.AttrDomain) {
			addr -= term.AttrDomain
		}
		if r.isUsers(addr) {
			changed = append(changed, addr)
		}
	}
	// A variable that is made earlier has a lower address, so this is the order in which they were constrained.
	sorting.Stable(changed, cmp.Compare)
	return r.domains(slices.Compact(changed), exit), waits && slices.Contains([]string{"dif/2", "freeze/2", "when/2"}, r.indicator(id))
}

// fills reports whether a box runs the clauses of the tabled goal around it.
func (r *Recorder) fills(id int32) bool {
	b := r.boxes.at(id)
	return id != 0 && b.site == none && !b.woken && r.boxes.at(b.parent).table != 0
}

// note returns the few words under a box's goal, as of its latest port.
func (r *Recorder) note(id, port int32) string {
	if id == 0 {
		return ""
	}
	b, e := r.boxes.at(id), r.events.at(port)
	var notes []string
	if b.woken {
		notes = append(notes, "woken")
	}
	switch {
	case r.fills(id):
		notes = append(notes, "fills the table")
	case b.table == 0 || e.kind == callPort || e.kind == exceptionPort:
	case e.solutions > 0:
		notes = append(notes, [...]string{machine.TableFilled: "filled its table", machine.TableComplete: "from its table", machine.TableIncomplete: "from its table, so far"}[b.table])
	case b.table == machine.TableIncomplete:
		notes = append(notes, "nothing in its table yet")
	default:
		notes = append(notes, "nothing in its table")
	}
	if e.kind == exitPort {
		if domains, waits := r.effects(id, port); waits {
			notes = append(notes, "waits")
		} else if domains != "" {
			notes = append(notes, domains)
		}
	}
	return strings.Join(notes, "; ")
}
