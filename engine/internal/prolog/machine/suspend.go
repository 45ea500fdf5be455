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

const (
	// consumerOverhead estimates, in bytes, what a consumer costs besides its state.
	consumerOverhead = 64
	// stateFramesAt is where the environments start in a state, after the key and the value.
	stateFramesAt = 2
)

// eachLive visits the slots that are live at a continuation.
func (p *Program) eachLive(cp int, visit func(y int)) {
	for at := cp - 1; ; at-- {
		live := p.code[at]
		for word := uint64(live.K); word != 0; word &= word - 1 {
			visit(int(live.A)*compile.SlotsPerLive + bits.TrailingZeros64(word))
		}
		if live.A == 0 {
			return
		}
	}
}

// suspend is called under the library's environment that reads a table, and reports whether it could.
func (m *Machine) suspend(s *subgoal, key, value term.Cell) bool {
	p := m.Program
	if len(m.running) == 0 || m.offered < p.SuspendAfter || m.Debug {
		return false
	}
	top := m.running[len(m.running)-1]
	parts := []term.Cell{key, value}
	for e := m.e; e != top.env; {
		cp := m.field(e, compile.EnvCP)
		e = m.field(e, compile.EnvE)
		if e != top.env && p.code[cp-1].C != compile.Resumable {
			return false
		}
		parts = append(parts, term.SmallInt(cp))
		p.eachLive(cp, func(y int) { parts = append(parts, m.stack[e-compile.EnvSlots-y]) })
	}
	state := m.AppendRecord(nil, term.Whole, m.NewTerm(term.Vector, parts...))
	p.Atoms.KeepIn(state)
	s.consumers = append(s.consumers, &consumer{state: state, owner: top.subgoal, round: top.round, read: s.Len()})
	bytes := cellBytes*len(state) + consumerOverhead
	s.held += bytes
	p.tableBytes += bytes
	p.NeedRoom(0)
	return true
}

func (m *Machine) dropConsumers(s *subgoal) {
	m.Program.tableBytes -= s.held
	s.consumers = nil
	s.held = 0
	s.due = 0
}

// NextConsumer follows the clauses of the innermost running subgoal, or its last consumer. If it leads its group,
// and a consumer has answers to read, it returns that one's state and a batch of them. Otherwise it returns 0.
func (m *Machine) NextConsumer() (state, batch term.Cell) {
	if m.running[len(m.running)-1].resumed {
		m.endFilling()
	}
	leader := &m.running[len(m.running)-1]
	for leader.low == leader.place && len(m.stirred) > leader.stirredFrom {
		s := m.stirred[len(m.stirred)-1]
		if s.due == 0 {
			s.isStirred = false
			m.stirred = m.stirred[:len(m.stirred)-1]
		} else if c := s.consumers[s.due-1]; s.Next(c.read) == s.Len() || c.owner.place == stale || c.owner.round != c.round {
			s.due--
		} else {
			return m.resumeConsumer(s, c)
		}
		m.Breathe()
	}
	return 0, 0
}

// resumeConsumer makes a consumer the innermost filling, and returns its state and its next batch of a subgoal's answers.
func (m *Machine) resumeConsumer(s *subgoal, c *consumer) (state, batch term.Cell) {
	m.running = append(m.running, filling{subgoal: c.owner, owner: m.b, resumed: true})
	state = m.Paste(c.state)
	from := s.Next(c.read)
	c.read = min(from+batchSize, s.Len())
	return state, m.batch(s, from, c.read, m.Arg(state, 0), m.Arg(state, 1))
}

// Continue builds a consumer's environments, so that the running built-in returns into them.
func (m *Machine) Continue(state term.Cell) {
	p := m.Program
	top := &m.running[len(m.running)-1]
	parts := m.Args(m.Deref(state))[stateFramesAt:]
	starts := make([]int, 0, 16) // where each environment is in parts; the usual few need no allocation
	for at := 0; at < len(parts); at++ {
		starts = append(starts, at)
		p.eachLive(int(parts[at].Int()), func(int) { at++ })
	}
	for i := len(starts) - 1; i >= 0; i-- {
		at := starts[i]
		cp := int(parts[at].Int())
		m.allocate(int(p.code[cp-1].B))
		if i == len(starts)-1 {
			top.env = m.e
		}
		p.eachLive(cp, func(y int) {
			at++
			*m.slot(uint16(y)) = parts[at]
		})
		m.cp = cp
	}
}
