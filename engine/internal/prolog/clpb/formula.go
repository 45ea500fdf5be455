package clpb

import (
	"slices"

	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/term"
)

// A part is a formula or one of its parts. A leaf has no connective.
type part struct {
	t          term.Cell
	connective string
	operands   []int // their positions among the parts
}

// A formula has each of its parts once, after their operands.
type formula struct {
	parts    []part
	subjects []term.Cell // from left to right
	// size counts its leaves. It is unshowable with a quantifier, whose variable might be bound afterwards.
	size int
}

// unshowable is a size that sums of sizes cannot overflow.
const unshowable = 1 << 24

// parse reads a term that is not cyclic.
func parse(h *term.Heap, whole term.Cell) (f formula) {
	positions := map[term.Cell]int{}
	for todo := []term.Cell{h.Deref(whole)}; len(todo) > 0; {
		h.Breathe()
		t, waiting := todo[len(todo)-1], len(todo)
		if _, done := positions[t]; done {
			todo = todo[:waiting-1]
			continue
		}
		connective, operands := split(h, t)
		for _, operand := range slices.Backward(operands) {
			if _, done := positions[operand]; !done {
				todo = append(todo, operand)
			}
		}
		if len(todo) > waiting {
			continue
		}
		next := part{t: t, connective: connective}
		for _, operand := range operands {
			next.operands = append(next.operands, positions[operand])
			if !operand.IsCompound() {
				f.size++
			}
		}
		if t.IsVar() || t.IsAtom() {
			f.subjects = append(f.subjects, t)
		}
		if connective == "^" {
			f.size = unshowable
		}
		positions[t] = len(f.parts)
		f.parts = append(f.parts, next)
	}
	return f
}

func split(h *term.Heap, t term.Cell) (connective string, operands []term.Cell) {
	if !t.IsCompound() {
		return "", nil
	}
	connective = h.Atoms.Text(h.FunctorOf(t).Name())
	switch arity := len(h.Args(t)); {
	case arity == 1 && connective == "~":
		return connective, []term.Cell{h.Arg(t, 0)}
	case arity == 1 && (connective == "+" || connective == "*"):
		return connective, listed(h, h.Arg(t, 0))
	case arity == 2 && connective == "card":
		return connective, listed(h, h.Arg(t, 1))
	case arity == 2 && connective == "^" && h.Arg(t, 0).IsVar(),
		arity == 2 && slices.Contains([]string{"+", "*", "#", "=:=", `=\=`, "=<", ">=", "<", ">"}, connective):
		return connective, []term.Cell{h.Arg(t, 0), h.Arg(t, 1)}
	}
	panic(fault.Domain("clpb_expr", t))
}

func listed(h *term.Heap, list term.Cell) []term.Cell {
	items, tail := h.Items(list)
	if tail.IsVar() {
		panic(fault.Instantiation())
	}
	if tail != term.NilCell {
		panic(fault.Type("list", list))
	}
	return items
}

// function returns the node of a formula whose subjects have levels.
func (p *problem) function(f formula) node {
	nodes := make([]node, len(f.parts))
	for i, part := range f.parts {
		p.Breathe()
		operands := make([]node, len(part.operands))
		for j, position := range part.operands {
			operands[j] = nodes[position]
		}
		nodes[i] = p.connect(part, operands)
	}
	return nodes[len(nodes)-1]
}

// connect goes through a list from its end, where the deepest variables usually are, so that each step adds only to the top.
func (p *problem) connect(part part, operands []node) (result node) {
	switch part.connective {
	case "":
		return p.leaf(part.t)
	case "~":
		return p.not(operands[0])
	case "card":
		return p.cardinality(p.Arg(part.t, 0), operands)
	case "+":
		for _, operand := range slices.Backward(operands) {
			result = p.or(operand, result)
		}
		return result
	case "*":
		result = always
		for _, operand := range slices.Backward(operands) {
			result = p.and(operand, result)
		}
		return result
	}
	a, b := operands[0], operands[1]
	switch part.connective {
	case "^":
		return p.quantify(b, p.or, func(level int32) bool { return level == p.tests[a].level })
	case "=:=":
		return p.choose(a, b, p.not(b))
	case "=<":
		return p.choose(a, b, always)
	case ">=":
		return p.choose(b, a, always)
	case "<":
		return p.choose(a, never, b)
	case ">":
		return p.choose(b, never, a)
	}
	return p.xor(a, b)
}

// cardinality says that the number of true operands is in a list of integers and ranges From-To.
func (p *problem) cardinality(counts term.Cell, operands []node) node {
	// rest[k] is what the operands that have been taken must satisfy, if k of the earlier ones are true.
	rest := make([]node, len(operands)+1)
	for _, item := range listed(&p.Heap, counts) {
		from, to := item, item
		if p.Is(item, term.Minus, 2) {
			from, to = p.Arg(item, 0), p.Arg(item, 1)
		}
		first, last := max(p.count(from), 0), min(p.count(to), int64(len(operands)))
		for k := first; k <= last; k++ {
			p.Breathe()
			rest[k] = always
		}
	}
	for earlier, operand := range slices.Backward(operands) {
		for k := 0; k <= earlier; k++ {
			p.Breathe()
			rest[k] = p.choose(operand, rest[k+1], rest[k])
		}
	}
	return rest[0]
}

func (p *problem) count(t term.Cell) int64 {
	switch {
	case t.IsVar():
		panic(fault.Instantiation())
	case t.Tag() == term.Int:
		return t.Int()
	case !p.IsInteger(t):
		panic(fault.Type("integer", t))
	case p.IsNegative(t):
		return term.MinInt
	}
	return term.MaxInt
}
