package trace

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/fd"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

// How many narrowed domains a box lists, and how many bindings are searched for them.
const (
	maxDomains     = 6
	bindingsSought = 4096
)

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

// narrowed words the domains that changed between a box's Call and an Exit, leaving out the solver's own
// variables. A box with others inside leaves that to them, unless a constraint has woken since the last.
func (r *Recorder) narrowed(id, exit int32) string {
	since := r.called(id)
	if r.events.at(exit-1).box != id {
		since = exit - 1
	}
	if !r.machine.Attributed {
		return ""
	}
	var changed []int
	for b, n := r.events.at(exit).binding, 0; b != none && b != r.events.at(since).binding && n < bindingsSought; b, n = r.bindings.at(b).under, n+1 {
		if addr := int(r.bindings.at(b).addr) - term.AttrDomain; r.isAttributed(addr) && !r.heap().Cells[addr+term.AttrOrigin].IsAtom() {
			changed = append(slices.DeleteFunc(changed, func(other int) bool { return other == addr }), addr)
		}
	}
	var parts []string
	for _, addr := range slices.Backward(changed) {
		if text := fd.Describe(r.heap(), r.cellAt(addr+term.AttrDomain, exit)); len(parts) == maxDomains {
			return strings.Join(parts, ", ") + ", …"
		} else if text != "" {
			parts = append(parts, r.variableName(addr, false)+text)
		}
	}
	return strings.Join(parts, ", ")
}

// note returns the few words under a box's goal, as of a time.
func (r *Recorder) note(id, port int32) string {
	b := r.boxes.at(id)
	var notes []string
	if b.woken {
		notes = append(notes, "woken")
	}
	if b.table != 0 && port != r.called(id) {
		notes = append(notes, [...]string{machine.TableFilled: "filled its table", machine.TableComplete: "from its table", machine.TableIncomplete: "from its table, so far"}[b.table])
	}
	if port != none && r.events.at(port).kind == exitPort {
		if domains := r.narrowed(id, port); domains != "" {
			notes = append(notes, domains)
		}
	}
	return strings.Join(notes, "; ")
}
