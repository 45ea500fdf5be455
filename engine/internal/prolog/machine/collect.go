package machine

import (
	"math/bits"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
)

// nurseryCells is the size to which a heap grows before it is first collected.
const nurseryCells = 1 << 18

// attend does the chores that wait for a call or a return, where all that is live is the first
// registers and the continuation.
func (m *Machine) attend(registers int) {
	m.Breathe()
	// A suspended reader of a table has continuations that are not on the stack.
	if p := m.Program; p.machines == 1 && len(m.open) == 0 && p.retiredSize > p.reclaimAt+max(m.e, m.b) {
		p.reclaim(append(m.stack[:max(m.e, m.b):max(m.e, m.b)], term.Cell(m.cp)))
	}
	if m.Top <= m.collectAt {
		return
	}
	if m.tracer != nil {
		m.tracer.Crowded()
	}
	free := m.Top + heapMargin
	if m.tracer != nil {
		free = m.tracer.Room() + heapMargin
	} else if m.Top+len(m.trail) > nurseryCells/2 || m.Program.CollectOften || m.atomsCrowded() {
		m.collect(registers)
		m.sweepAtoms(registers)
		// Room in proportion to what was scanned keeps the cost of a cell constant.
		free = max(m.Top+max(m.e, m.b), nurseryCells)
		if m.Top > m.Max-m.Max/8 {
			panic(term.Exhausted{})
		}
	}
	// Half of what is left is held back, since a built-in cannot wait for a collection.
	spare := (m.Max - m.Top - heapMargin) / 2
	m.Reserve(min(free, spare))
	m.collectAt = m.Top + min(len(m.Cells)-m.Top-heapMargin, spare)
	if m.Program.CollectOften {
		m.collectAt = m.Top + (m.Top+max(m.e, m.b))/64
	}
}

type bitmap []uint64

func newBitmap(size int) bitmap { return make(bitmap, size/64+1) }

func (b bitmap) has(i int) bool { return b[i>>6]>>(i&63)&1 != 0 }
func (b bitmap) set(i int)      { b[i>>6] |= 1 << (i & 63) }

// A collector marks the live cells and slides them down. Cells keep their order, so variables keep
// their ages and each choice point still divides the heap in two.
type collector struct {
	*Machine
	live   bitmap  // heap cells
	roots  bitmap  // stack cells that hold live terms
	frames bitmap  // environments whose callers have been marked
	before []int32 // by word of live: the live cells under it
	todo   []term.Cell
}

func (m *Machine) collect(registers int) {
	top := max(m.e, m.b)
	c := collector{Machine: m, live: newBitmap(m.Top), roots: newBitmap(top), frames: newBitmap(top)}
	outside := [][]term.Cell{m.x[:registers], m.Roots, m.store[:], m.saved}
	for _, cells := range outside {
		for _, t := range cells {
			c.mark(t)
		}
	}
	c.markFrames(m.e, m.cp)
	var choices []int // newest first
	for b := m.b; b != 0; b = m.field(b, compile.ChoiceB) {
		choices = append(choices, b)
		for i := range m.arity(b) {
			c.markRoot(b - compile.ChoiceArgs - i)
		}
		c.markFrames(m.field(b, compile.ChoiceE), m.field(b, compile.ChoiceCP))
	}

	c.before = make([]int32, len(c.live))
	for i := 1; i < len(c.live); i++ {
		c.before[i] = c.before[i-1] + int32(bits.OnesCount64(c.live[i-1]))
	}
	for _, cells := range outside {
		for i, t := range cells {
			cells[i] = c.moved(t)
		}
	}
	for i, word := range c.roots {
		for ; word != 0; word &= word - 1 {
			at := i<<6 + bits.TrailingZeros64(word)
			m.stack[at] = c.moved(m.stack[at])
		}
		m.Breathe()
	}
	c.moveTrail(choices)
	c.slide()
	m.floor = 0
	m.setChoice(m.b)
}

func (c *collector) markRoot(at int) {
	if !c.roots.has(at) {
		c.roots.set(at)
		c.mark(c.stack[at])
	}
}

// markFrames marks an environment and its callers. The Live instructions just before a continuation
// say which slots count.
func (c *collector) markFrames(e, cp int) {
	for ; e != 0; e, cp = c.field(e, compile.EnvE), c.field(e, compile.EnvCP) {
		for more := true; more; {
			cp--
			in := &c.Program.code[cp]
			for word := uint64(in.K); word != 0; word &= word - 1 {
				c.markRoot(e - compile.EnvSlots - int(in.A)*64 - bits.TrailingZeros64(word))
			}
			more = in.A > 0
		}
		if c.Breathe(); c.frames.has(e) {
			return
		}
		c.frames.set(e)
	}
}

func (c *collector) mark(t term.Cell) {
	for todo := c.todo; ; c.Breathe() {
		first, end := t.Addr(), t.Addr()
		switch t.Tag() {
		case term.Ref:
			if end++; c.HasAttributes(first) {
				end = first + term.AttrCells
			}
		case term.List:
			end += 2
		case term.Struct:
			if !c.live.has(first) {
				end += 1 + c.Cells[first].Arity()
			}
		case term.Box:
			for at := range len(c.BoxCells(t)) {
				c.live.set(first + at)
			}
		}
		for at := end - 1; at >= first; at-- {
			if !c.live.has(at) {
				if c.live.set(at); c.Cells[at].IsPointer() {
					todo = append(todo, c.Cells[at])
				}
			}
		}
		if len(todo) == 0 {
			c.todo = todo
			return
		}
		t, todo = todo[len(todo)-1], todo[:len(todo)-1]
	}
}

// address returns where a cell goes, which is the number of live cells under it.
func (c *collector) address(at int) int {
	return int(c.before[at>>6]) + bits.OnesCount64(c.live[at>>6]&(1<<(at&63)-1))
}

func (c *collector) moved(t term.Cell) term.Cell {
	if t.IsPointer() {
		return term.Pointer(t.Tag(), c.address(t.Addr()))
	}
	return t
}

// moveTrail drops the entries for dead cells, and for those that backtracking would discard anyway.
func (c *collector) moveTrail(choices []int) {
	kept, saved, keptSaved := c.trail[:0], c.saved, c.saved[:0]
	for i := len(choices) - 1; i >= 0; i-- {
		b, end := choices[i], len(c.trail)
		if i > 0 {
			end = c.field(choices[i-1], compile.ChoiceTrail)
		}
		entries, heapTop := c.trail[c.field(b, compile.ChoiceTrail):end], c.field(b, compile.ChoiceHeap)
		c.stack[b-compile.ChoiceTrail], c.stack[b-compile.ChoiceHeap] = term.Cell(len(kept)), term.Cell(c.address(heapTop))
		var restored map[int]bool // of several assignments to one cell, only the first counts
		for _, entry := range entries {
			at := TrailAddress(entry)
			keep := at < heapTop && c.live.has(at) && !restored[at]
			if keep {
				kept = append(kept, uint32(c.address(at))|entry&assigned)
			}
			if entry < assigned {
				continue
			}
			if keep {
				if keptSaved = append(keptSaved, saved[0]); restored == nil {
					restored = map[int]bool{}
				}
				restored[at] = true
			}
			saved = saved[1:]
		}
		c.Breathe()
	}
	c.trail, c.saved = kept, keptSaved
}

func (c *collector) slide() {
	to, raw := 0, 0
	for i, word := range c.live {
		for ; word != 0; word &= word - 1 {
			t := c.Cells[i<<6+bits.TrailingZeros64(word)]
			if raw > 0 {
				raw--
			} else {
				t, raw = c.moved(t), t.RawWords()
			}
			c.Cells[to] = t
			to++
		}
		c.Fuel -= 4
		c.Breathe()
	}
	c.Top = to
}
