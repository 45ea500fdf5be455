package trace

import (
	"cmp"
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
	b := r.boxes.at(r.current)
	madeInBox := r.current != queryBox && addr >= int(b.top)
	if madeInBox && b.table != 0 {
		return true
	}
	if r.machine.Attributed && (r.isUsers(addr) || r.isUsers(addr-term.AttrDomain)) {
		return false
	}
	// A variable that a closed box has both made and bound is the library's own.
	if madeInBox && b.listing == none {
		return true
	}
	if !r.machine.Attributed {
		return false
	}
	_, assigned := r.original[addr]
	if assigned || addr >= r.eventTop || r.isAttributed(addr) {
		return true
	}
	value := h.Cells[addr]
	if value.IsVar() {
		return r.originOf(value.Addr()) == addr
	}
	// A suspension is s(Done, Shown, Action), and this may be its Done.
	return value == term.True.Cell() && addr > 0 && h.Cells[addr-1] == term.Functor(r.machine.Atoms.Intern("s"), 3)
}

// changes returns, newest first, the bindings to show of those on the trail at one time and made after
// another. It stops at a limit, and says whether there may be more.
func (r *Recorder) changes(t, since int32, limit int) (shown []int32, more bool) {
	sought := 0
	for b := r.events.at(t).binding; r.madeAfter(b, since); b = r.bindings.at(b).under {
		if sought == bindingsSought {
			return shown, true
		}
		sought++
		if !r.isShown(r.bindings.at(b)) {
			continue
		}
		if len(shown) == limit {
			return shown, true
		}
		shown = append(shown, b)
	}
	return shown, false
}

// madeAfter reports whether there is a binding b, and it was made after a time.
func (r *Recorder) madeAfter(b, t int32) bool { return b != none && r.bindingsOfCell.at(b).time > t }

// isShown leaves out bookkeeping, and a domain with one value left, whose variable is bound to that value.
func (r *Recorder) isShown(b *binding) bool {
	if b.internal {
		return false
	}
	isDomain := r.isAttributed(int(b.addr) - term.AttrDomain)
	return !isDomain || strings.HasPrefix(fd.Describe(r.heap(), b.value), in)
}

// change words a binding as it stands at a time, as "X = a" or "X in 1..3".
func (r *Recorder) change(b, t int32) string {
	at := r.bindings.at(b)
	if variable := int(at.addr) - term.AttrDomain; r.isAttributed(variable) {
		return r.variableName(variable, false) + fd.Describe(r.heap(), at.value)
	}
	return r.equation(int(at.addr), t)
}

func (r *Recorder) equation(addr int, t int32) string {
	return r.variableName(addr, false) + " = " + r.valueText(term.Pointer(term.Ref, addr), t)
}

// domains words what is known at a time of those variables that have a domain, in the order in which they got it.
func (r *Recorder) domains(addrs []int32, t int32) string {
	var parts []string
	sorting.Stable(addrs, cmp.Compare)
	for i := range addrs {
		addr := int(addrs[i])
		if !r.isUsers(addr) || i > 0 && addrs[i] == addrs[i-1] {
			continue
		}
		text := fd.Describe(r.heap(), r.cellAt(addr+term.AttrDomain, t))
		if text == "" {
			continue
		}
		if len(parts) == maxDomains {
			parts = append(parts, "and more")
			break
		}
		if value := r.derefAt(term.Pointer(term.Ref, addr), t); !value.IsVar() {
			text = " = " + r.label(value, t)
		}
		parts = append(parts, r.variableName(addr, false)+text)
	}
	return strings.Join(parts, ", ")
}

// given words the domains of the variables in a snapshot as a sentence to add to another, or gives "".
func (s *snapshot) given() string {
	var addrs []int32
	for _, addr := range s.places {
		addrs = append(addrs, int32(addr))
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
	var changed []int32
	for b := r.events.at(exit).binding; r.madeAfter(b, since) && len(changed) < bindingsSought; b = r.bindings.at(b).under {
		addr := int(r.bindings.at(b).addr)
		waits = waits || r.isAttributed(addr-term.AttrOthers)
		if r.isAttributed(addr - term.AttrDomain) {
			addr -= term.AttrDomain
		}
		changed = append(changed, int32(addr))
	}
	name := r.indicator(id)
	return r.domains(changed, exit), waits && (name == "dif/2" || name == "freeze/2" || name == "when/2")
}

// fills reports whether a box runs the clauses of the tabled goal around it.
func (r *Recorder) fills(id int32) bool {
	b := r.boxes.at(id)
	return id != queryBox && b.site == none && !b.woken && r.boxes.at(b.parent).table != 0
}

// note returns the few words under a box's goal, as of its latest port.
func (r *Recorder) note(id, port int32) string {
	if id == queryBox {
		return ""
	}
	b, e := r.boxes.at(id), r.events.at(port)
	note := ""
	switch {
	case r.fills(id):
		note = "fills the table"
	case b.table == 0 || e.kind == callPort || e.kind == exceptionPort:
	case e.solutions > 0:
		note = tableNotes[b.table]
	case b.table == machine.TableIncomplete:
		note = "nothing in its table yet"
	default:
		note = "nothing in its table"
	}
	if e.kind == exitPort && note == "" {
		var waits bool
		note, waits = r.effects(id, port)
		if waits {
			note = "waits"
		}
	}
	if b.woken {
		return strings.TrimSuffix("woken; "+note, "; ")
	}
	return note
}

var tableNotes = [...]string{
	machine.TableFilled:     "filled its table",
	machine.TableComplete:   "from its table",
	machine.TableIncomplete: "from its table, so far",
}
