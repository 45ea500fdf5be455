package trace

import (
	"math"

	"fourport/engine/internal/prolog/term"
)

// A Measure sums up a term as it was at some time, so that the rounds of a recursion can be compared.
type Measure struct {
	// Hash is equal for variants. Form is too, and also for terms that differ only in their numbers.
	Hash, Form uint64
	// Size counts its parts, and Sum adds up its numbers.
	Size int
	Sum  float64
	// Clipped says that it is too large to have been read whole. Only Cell then tells it from another.
	Clipped bool
	Cell    term.Cell
	// Constrained says that one of its variables has a finite domain.
	Constrained bool
	// Expression says that it is a sum or a difference that has not been evaluated.
	Expression bool
}

// measure reads at most so many parts of a term, breadth first.
func (r *Recorder) measure(c term.Cell, t int32, limit int) Measure {
	h := r.heap()
	c = r.derefAt(c, t)
	m := Measure{Cell: c, Expression: h.Is(c, term.Plus, 2) || h.Is(c, term.Minus, 2)}
	var small [fingerprintParts]term.Cell
	parts := append(small[:0], c)
	for ; m.Size < len(parts); m.Size++ {
		part := parts[m.Size]
		key := uint64(h.Key(part))
		m.Hash = (m.Hash + key + 1) * goldenRatio
		if part.IsNumber() {
			m.Sum += magnitude(h, part)
			key = uint64(term.Int)
		}
		m.Form = (m.Form + key + 1) * goldenRatio
		m.Constrained = m.Constrained || part.IsVar() && r.domainAt(part, t) != ""
		for i := range h.Args(part) {
			if len(parts) == limit {
				m.Clipped = true
				break
			}
			parts = append(parts, r.argAt(part, i, t))
		}
	}
	return m
}

// An integer of more than hugeBits bits is put on a logarithmic scale, which starts above all the others.
const (
	hugeBits  = 900
	hugeScale = 1e280
	floatBits = 53
)

// magnitude turns a number into a finite float, keeping the order of numbers that are not very close.
func magnitude(h *term.Heap, number term.Cell) float64 {
	switch {
	case number.Tag() == term.Int:
		return float64(number.Int())
	case h.IsFloat(number) && math.IsNaN(h.Float(number)):
		return 0
	case h.IsFloat(number):
		return min(max(h.Float(number), -math.MaxFloat64), math.MaxFloat64)
	}
	n := h.Big(number)
	bits := n.BitLen()
	leading := float64(n.Rsh(n, uint(bits-floatBits)).Int64())
	if bits <= hugeBits {
		return math.Ldexp(leading, bits-floatBits)
	}
	return math.Copysign(hugeScale*(float64(bits)+math.Ldexp(math.Abs(leading), -floatBits)), leading)
}

// fingerprintParts is how much of a goal is hashed to find the goals that may be its variants.
const fingerprintParts = 24

// lookalikes returns pairs of positions in a path of calls: each call that may be a variant of an earlier one, second,
// and the nearest such call, first.
func (r *Recorder) lookalikes(path []int32) (pairs [][2]int) {
	latest := map[uint64]int{}
	for i, b := range path {
		if r.boxes.at(b).listing == none {
			continue
		}
		hash := r.measure(r.boxes.at(b).goal, r.called(b), fingerprintParts).Hash
		if earlier, seen := latest[hash]; seen {
			pairs = append(pairs, [2]int{earlier, i})
		}
		latest[hash] = i
	}
	return pairs
}

// areVariants reports whether two boxes were called with the same goal, but for the names of variables. It takes
// the parts that it reads from a budget, and says no when that is spent, as it does on a cyclic term.
//
// A variable with a constraint or a waiting goal is like no other, because what is attached may differ.
func (r *Recorder) areVariants(a, b int32, budget *int) bool {
	h := r.heap()
	timeA, timeB := r.called(a), r.called(b)
	toB, toA := map[term.Cell]term.Cell{}, map[term.Cell]term.Cell{}
	for todo := [][2]term.Cell{{r.boxes.at(a).goal, r.boxes.at(b).goal}}; len(todo) > 0; todo = todo[1:] {
		x, y := todo[0][0], todo[0][1]
		*budget -= 1 + len(h.Args(x))
		if *budget < 0 || h.Key(x) != h.Key(y) || x.Tag() == term.Box && !h.SameBox(x, y) {
			return false
		}
		if x.IsVar() {
			partner, knownX := toB[x]
			_, knownY := toA[y]
			if knownX != knownY || knownX && partner != y || r.isAttributed(x.Addr()) || r.isAttributed(y.Addr()) {
				return false
			}
			toB[x], toA[y] = y, x
		}
		for i := range h.Args(x) {
			todo = append(todo, [2]term.Cell{r.argAt(x, i, timeA), r.argAt(y, i, timeB)})
		}
	}
	return true
}
