package trace

import (
	"math"

	"fourport/engine/internal/prolog/arith"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/term"
)

// A Meter reads how the rounds of a recursion differ. All its readings share one budget.
type Meter struct {
	Log
	budget int // in parts of terms
}

const (
	meterBudget   = 3_000_000
	measuredParts = 100_000 // of one term
	gaugedClauses = 100     // of one predicate
	gaugedParts   = 32      // of one head
)

// Meter returns a meter that has read nothing.
func (l Log) Meter() *Meter { return &Meter{l, meterBudget} }

// Spent reports whether the budget has run out, so that the readings are not to be trusted.
func (m *Meter) Spent() bool { return m.budget < 0 }

func (m *Meter) read(c term.Cell, t int32) Measure {
	measure := m.measure(c, t, max(min(measuredParts, m.budget), 1))
	m.budget -= measure.Size
	return measure
}

// Arguments measures the arguments of a box's goal at its Call.
func (m *Meter) Arguments(id int) (args []Measure) {
	goal, t := m.boxes.at(int32(id)).goal, m.called(int32(id))
	for i := range m.heap().Args(goal) {
		args = append(args, m.read(m.argAt(goal, i, t), t))
	}
	return args
}

// Sizes returns how large a box's goal was at its Call, and at its latest Exit. It must have had one.
func (m *Meter) Sizes(id int) (called, exited int) {
	b := m.boxes.at(int32(id))
	exit := b.lastEvent
	for m.events.at(exit).kind != exitPort {
		exit = m.eventsOfBox.at(exit).prev
	}
	return m.read(b.goal, m.called(int32(id))).Size, m.read(b.goal, exit).Size
}

// HasNoUpperBound reports whether the second argument of a box's goal, as for between/3, is inf or infinite.
func (m *Meter) HasNoUpperBound(id int) bool {
	high := m.argAt(m.boxes.at(int32(id)).goal, 1, m.called(int32(id)))
	return m.heap().IsNamed(high, "inf", 0) || m.heap().IsNamed(high, "infinite", 0)
}

// A Gauge names one comparison that a goal makes: with a part of a clause's head, or between a built-in's arguments.
type Gauge struct {
	site               CallSite
	clause, part, side int
}

// Gaps has, for each gauge, the least and the greatest distance between the two things compared. While a distance is
// falling from round to round, the comparison may yet come out the other way.
type Gaps map[Gauge][2]float64

func (g Gaps) note(at Gauge, distance float64) {
	span, known := g[at]
	if !known {
		span = [2]float64{distance, distance}
	}
	g[at] = [2]float64{min(span[0], distance), max(span[1], distance)}
}

// watch notes a value whose bearing on the outcome is not known, so that any change in it reads as a falling distance.
func (g Gaps) watch(at Gauge, value float64) { g.noteBoth(at, value, -value) }

func (g Gaps) noteBoth(at Gauge, first, second float64) {
	g.note(at, first)
	at.side++
	g.note(at, second)
}

func (g Gaps) between(at Gauge, a, b float64) {
	smaller, larger := min(math.Abs(a), math.Abs(b)), max(math.Abs(a), math.Abs(b))
	if larger < 1<<floatBits {
		g.note(at, math.Abs(a-b))
	} else { // their difference would be lost in rounding
		g.noteBoth(at, larger, -smaller)
	}
}

// Gaps reads the comparisons that were made by the boxes from one number up to another.
func (m *Meter) Gaps(first, end int) Gaps {
	gaps := Gaps{}
	for id := int32(first); id < int32(end) && !m.Spent(); id++ {
		m.budget--
		if b := m.boxes.at(id); b.listing != none {
			m.gaugeHeads(gaps, id)
		} else if b.lastChild == none && m.heap().HasArgs(b.goal) {
			m.gaugeBuiltin(gaps, id)
		}
	}
	return gaps
}

// gaugeTerms compares two terms by value if they are numbers, and otherwise by size.
func (m *Meter) gaugeTerms(gaps Gaps, at Gauge, x, y term.Cell, t int32) {
	if x.IsVar() || y.IsVar() {
		return
	}
	a, b := m.read(x, t), m.read(y, t)
	switch {
	case a.Clipped && b.Clipped:
		gaps.watch(at, float64(t))
	case a.Size != b.Size:
		gaps.between(at, float64(a.Size), float64(b.Size))
	case a.Form == b.Form:
		gaps.between(at, a.Sum, b.Sum)
	default:
		gaps.watch(at, float64(a.Hash^b.Hash))
	}
}

// gaugeHeads compares a goal with the numbers in its predicate's heads, and with itself where a head repeats a variable.
func (m *Meter) gaugeHeads(gaps Gaps, id int32) {
	h, goal, t := m.heap(), m.boxes.at(id).goal, m.called(id)
	at := Gauge{site: m.callSite(id)}
	clauses := m.clausesOf(id)
	if len(clauses) > gaugedClauses {
		gaps.watch(at, float64(m.read(goal, t).Hash))
		return
	}
	for i, clause := range clauses {
		s := m.shape(clause)
		given := map[term.Cell]term.Cell{}
		pairs := [][2]term.Cell{{s.head, goal}}
		for part := 0; part < min(len(pairs), gaugedParts); part++ {
			m.budget--
			at.clause, at.part = i, part
			written, actual := pairs[part][0], pairs[part][1]
			earlier, isRepeated := given[written]
			switch {
			case isRepeated:
				m.gaugeTerms(gaps, at, earlier, actual, t)
			case written.IsVar():
				given[written] = actual
			case written.IsNumber() && actual.IsNumber():
				gaps.between(at, magnitude(s.heap, written), magnitude(h, actual))
			case s.heap.Key(written) == h.Key(actual):
				for arg := range min(len(h.Args(actual)), gaugedParts) {
					pairs = append(pairs, [2]term.Cell{s.heap.Arg(written, arg), m.argAt(actual, arg, t)})
				}
			}
		}
	}
}

func (m *Meter) gaugeBuiltin(gaps Gaps, id int32) {
	goal, t := m.boxes.at(id).goal, m.called(id)
	at := Gauge{site: m.callSite(id)}
	arg := func(i int) term.Cell { return m.argAt(goal, i, t) }
	switch m.indicator(id) {
	case "is/2", "(<)/2", "(>)/2", "(=<)/2", "(>=)/2", "(=:=)/2", `(=\=)/2`,
		"(#<)/2", "(#>)/2", "(#=<)/2", "(#>=)/2", "(#=)/2", `(#\=)/2`:
		m.gaugeValues(gaps, at, arg(0), arg(1), t)
	case "(=)/2", `(\=)/2`, "(==)/2", `(\==)/2`, "(@<)/2", "(@>)/2", "(@=<)/2", "(@>=)/2", "dif/2":
		m.gaugeTerms(gaps, at, arg(0), arg(1), t)
	case "between/3", "compare/3":
		m.gaugeTerms(gaps, at, arg(1), arg(2), t)
	case "length/2":
		if arg(1).IsNumber() {
			gaps.between(at, m.listLength(arg(0), t), magnitude(m.heap(), arg(1)))
		}
	case "member/2", "memberchk/2", "nonmember/2":
		gaps.watch(at, float64(m.read(arg(0), t).Hash))
	default:
		if m.lastEventOf(id).solutions > 0 {
			return
		}
		for i := range m.heap().Args(goal) {
			at.part = i
			if !arg(i).IsCompound() {
				gaps.watch(at, float64(m.read(arg(i), t).Hash))
			}
		}
	}
}

func (m *Meter) listLength(list term.Cell, t int32) (length float64) {
	for ; list.Tag() == term.List && !m.Spent(); list = m.argAt(list, 1, t) {
		m.budget--
		length++
	}
	return length
}

// gaugeValues compares two arithmetic expressions. A goal that only gives a variable its value compares nothing.
func (m *Meter) gaugeValues(gaps Gaps, at Gauge, x, y term.Cell, t int32) {
	s := m.snapshot(t)
	x, y = s.take(x, 0, measuredParts), s.take(y, 0, measuredParts)
	m.budget -= s.Top
	evaluator := arith.New(&s.Heap, new(arith.Random))
	value := func(c term.Cell) float64 { return magnitude(&s.Heap, evaluator.Eval(c)) }
	err := fault.Catch(func() {
		if !x.IsVar() && !y.IsVar() {
			gaps.between(at, value(x), value(y))
		}
		// A remainder that is rising will wrap round, and that of a huge number can stay the same for many rounds and then change.
		parts := []term.Cell{x, y}
		for i := 0; i < min(len(parts), gaugedParts); i++ {
			part := parts[i]
			at.part++
			if s.Is(part, term.Mod, 2) || s.IsNamed(part, "rem", 2) {
				dividend := math.Abs(value(s.Arg(part, 0)))
				gaps.watch(at, value(part)+max(dividend-(1<<floatBits), 0))
			}
			for arg := range s.Args(part) {
				parts = append(parts, s.Arg(part, arg))
			}
		}
	})
	if err != nil {
		gaps.watch(at, float64(t))
	}
}
