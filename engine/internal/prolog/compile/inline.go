package compile

import (
	"fourport/engine/internal/prolog/arith"
	"fourport/engine/internal/prolog/term"
)

// maxExpressionDepth is how deep an expression is compiled. What is deeper is built and evaluated.
const maxExpressionDepth = 32

// Relation returns the mode of an arithmetic comparison, and Is for any other functor.
func Relation(functor term.Cell) Mode {
	for mode := Less; mode <= GreaterEqual; mode++ {
		if functor == term.Functor(mode.Name(), 2) {
			return mode
		}
	}
	return Is
}

func (g *generator) inlining(goal Goal) Inlining {
	if goal.Kind == Helper {
		return Inline
	}
	if g.whole || goal.Kind != Plain {
		return Called
	}
	switch f := g.heap.FunctorOf(goal.Term); {
	case f == term.Functor(term.True, 0), f == term.Functor(term.Fail, 0), f == term.Functor(term.False, 0),
		f == term.Functor(term.Equal, 2), f == term.Functor(term.Is, 2):
		return Inline
	case f == term.Functor(term.Identical, 2), f == term.Functor(term.NotIdentical, 2),
		Relation(f) != Is, f.Arity() == 1 && TypeTest(f.Name()) != 0:
		return PureTest
	case g.Inlining != nil:
		return g.Inlining(f)
	}
	return Called
}

// inline compiles a goal that needs no call. For a pure test, it returns the position of the one
// instruction that fails.
func (g *generator) inline(goal term.Cell) int {
	h := g.heap
	f, args := h.FunctorOf(goal), h.Args(goal)
	switch {
	case f == term.Functor(term.True, 0):
	case f == term.Functor(term.Fail, 0), f == term.Functor(term.False, 0):
		g.emit(Instr{Op: Fail})
	case f == term.Functor(term.Equal, 2):
		pattern, other := h.Deref(args[0]), h.Deref(args[1])
		if pattern.IsVar() && !g.isUnseen(pattern) {
			pattern, other = other, pattern
		}
		g.match(pattern, g.value(other))
	case f == term.Functor(term.Is, 2):
		g.is(h.Deref(args[0]), h.Deref(args[1]))
	case f == term.Functor(term.Identical, 2):
		g.emit(Instr{Op: Same, A: uint16(g.value(args[0])), B: uint16(g.value(args[1]))})
	case f == term.Functor(term.NotIdentical, 2):
		g.emit(Instr{Op: NotSame, A: uint16(g.value(args[0])), B: uint16(g.value(args[1]))})
	case Relation(f) != Is:
		g.compare(Relation(f), h.Deref(args[0]), h.Deref(args[1]))
	case f.Arity() == 1 && TypeTest(f.Name()) != 0:
		g.emit(Instr{Op: Test, A: uint16(g.value(args[0])), K: TypeTest(f.Name())})
	default:
		first := g.nextTemp
		g.nextTemp += len(args)
		for i, arg := range args {
			g.put(arg, first+i)
		}
		g.emit(Instr{Op: Builtin, A: uint16(first), B: uint16(len(args)), K: f})
	}
	return len(g.code) - 1
}

func (g *generator) isUnseen(c term.Cell) bool {
	return c.IsVar() && g.where[g.variable(c).id] == unseen
}

func (g *generator) is(result, expression term.Cell) {
	in := g.operation(expression, Is, 0)
	// The instruction reads its operands before it writes, so it can take the place of one.
	if g.isUnseen(result) {
		in.A = uint16(g.home(g.variable(result), g.site))
	} else {
		in.A = uint16(g.newTemp())
	}
	g.emit(in)
	g.match(result, int(in.A))
}

func (g *generator) compare(mode Mode, left, right term.Cell) {
	if right.Tag() == term.Int {
		g.emit(Instr{Op: CompareConst, Mode: mode, A: g.operand(left, mode, 0), K: right})
		return
	}
	a, b := g.operands(left, right, mode, 0)
	g.emit(Instr{Op: Compare, Mode: mode, A: a, B: b})
}

// operand returns a register with an expression's value, or with a variable that is yet to be evaluated.
func (g *generator) operand(t term.Cell, mode Mode, depth int) uint16 {
	if !t.IsCallable() {
		return uint16(g.value(t))
	}
	return g.evaluate(t, mode, depth)
}

func (g *generator) evaluate(t term.Cell, mode Mode, depth int) uint16 {
	in := g.operation(t, mode, depth+1)
	in.A = uint16(g.newTemp())
	g.emit(in)
	return in.A
}

// operands keeps errors in left-to-right order, as they are when the expression is not compiled.
func (g *generator) operands(left, right term.Cell, mode Mode, depth int) (a, b uint16) {
	if left.IsVar() && right.IsCallable() {
		a = g.evaluate(left, mode, depth)
	} else {
		a = g.operand(left, mode, depth)
	}
	return a, g.operand(right, mode, depth)
}

// operation compiles an expression's operands, and returns its last instruction without a result register.
func (g *generator) operation(t term.Cell, mode Mode, depth int) Instr {
	h := g.heap
	f := h.FunctorOf(t)
	if t.Tag() != term.Struct || h.IsEmpty(t) || depth > maxExpressionDepth || !arith.Evaluable(h.Atoms.Text(f.Name()), f.Arity()) {
		return Instr{Op: Eval, Mode: mode, B: uint16(g.value(t))}
	}
	left := h.Arg(t, 0)
	in := Instr{Op: Apply, Mode: mode, K: f}
	if f.Arity() == 1 {
		in.B = g.operand(left, mode, depth)
		return in
	}
	right := h.Arg(t, 1)
	if n := right.Int(); right.Tag() == term.Int && n > 0 && (f.Name() == term.Plus || f.Name() == term.Minus) {
		if f.Name() == term.Minus {
			n = -n
		}
		return Instr{Op: AddConst, Mode: mode, B: g.operand(left, mode, depth), K: term.SmallInt(n)}
	}
	in.B, in.C = g.operands(left, right, mode, depth)
	switch f.Name() {
	case term.Plus:
		in.Op = Add
	case term.Minus:
		in.Op = Subtract
	case term.Times:
		in.Op = Multiply
	case term.IntDivide:
		in.Op = IntDivide
	case term.Mod:
		in.Op = Modulo
	}
	return in
}
