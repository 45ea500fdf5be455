package machine

import (
	"math/bits"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
)

// Running clauses again can take time in the square of the answers. So once an evaluation has grown, a reader
// that comes to the end of an incomplete table is suspended: its environments are copied, up to that of the
// subgoal that it works for, and are built again for each later answer. One with a cut, a condition, a catch
// or a library predicate ahead of it cannot be, and is left to the next round.

// DefaultSuspendAfter is enough answers for any evaluation that someone will trace. Below it, tracing cannot
// change their order.
const DefaultSuspendAfter = 5000

// A consumer is a suspended reader.
type consumer struct {
	// state is the key, the value, and then each environment, innermost first, as its continuation and live slots.
	state term.Record
	owner *subgoal
	round int // the owner's
	read  int // positions of the table
}

// eachLive visits the slots that are live at a continuation.
func (p *Program) eachLive(cp int, visit func(y int)) {
	for more := true; more; more = p.code[cp].A > 0 {
		cp--
		for word := uint64(p.code[cp].K); word != 0; word &= word - 1 {
			visit(int(p.code[cp].A)*64 + bits.TrailingZeros64(word))
		}
	}
}

// suspend is called under the library's environment that reads a table, and reports whether it could.
func (m *Machine) suspend(s *subgoal, key, value term.Cell) bool {
	p := m.Program
	if len(m.running) == 0 || m.offered < p.SuspendAfter || m.Debug {
		return false
	}
	top, parts := m.running[len(m.running)-1], []term.Cell{key, value}
	for e := m.e; e != top.env; {
		cp := m.field(e, compile.EnvCP)
		if e = m.field(e, compile.EnvE); e != top.env && p.code[cp-1].C == 0 {
			return false
		}
		parts = append(parts, term.SmallInt(cp))
		p.eachLive(cp, func(y int) { parts = append(parts, m.stack[e-compile.EnvSlots-y]) })
	}
	c := &consumer{state: m.AppendRecord(nil, term.Whole, m.NewTerm(term.Vector, parts...)), owner: top.subgoal, round: top.round, read: s.Len()}
	p.Atoms.KeepIn(c.state)
	s.consumers, s.held, p.tableBytes = append(s.consumers, c), s.held+cellBytes*len(c.state)+64, p.tableBytes+cellBytes*len(c.state)+64
	p.NeedRoom(0)
	return true
}

func (m *Machine) dropConsumers(s *subgoal) {
	m.Program.tableBytes -= s.held
	s.consumers, s.held, s.due = nil, 0, 0
}

// NextConsumer follows the clauses of the innermost running subgoal, or its last consumer. If it leads its group,
// and a consumer has answers to read, it returns that one's state and a batch of them. Otherwise it returns 0.
func (m *Machine) NextConsumer() (state, batch term.Cell) {
	if m.running[len(m.running)-1].resumed {
		m.endFilling()
	}
	leader := &m.running[len(m.running)-1]
	for ; leader.low == leader.place && len(m.stirred) > leader.stirredFrom; m.Breathe() {
		s := m.stirred[len(m.stirred)-1]
		if s.due == 0 {
			s.isStirred, m.stirred = false, m.stirred[:len(m.stirred)-1]
			continue
		}
		c := s.consumers[s.due-1]
		if s.Next(c.read) == s.Len() || c.owner.place == stale || c.owner.round != c.round {
			s.due--
			continue
		}
		m.running, state = append(m.running, filling{subgoal: c.owner, owner: m.b, resumed: true}), m.Paste(c.state)
		from := s.Next(c.read)
		c.read = min(from+batchSize, s.Len())
		return state, m.batch(s, from, c.read, m.Arg(state, 0), m.Arg(state, 1))
	}
	return 0, 0
}

// Continue builds a consumer's environments, so that the running built-in returns into them.
func (m *Machine) Continue(state term.Cell) {
	p, top := m.Program, &m.running[len(m.running)-1]
	parts := m.Args(m.Deref(state))[2:]
	starts := make([]int, 0, 16)
	for at := 0; at < len(parts); at++ {
		starts = append(starts, at)
		p.eachLive(int(parts[at].Int()), func(int) { at++ })
	}
	for i := len(starts) - 1; i >= 0; i-- {
		at := starts[i]
		cp := int(parts[at].Int())
		if m.allocate(int(p.code[cp-1].B)); i == len(starts)-1 {
			top.env = m.e
		}
		p.eachLive(cp, func(y int) {
			at++
			*m.slot(uint16(y)) = parts[at]
		})
		m.cp = cp
	}
}
