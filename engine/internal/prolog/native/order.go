package native

import (
	"fourport/engine/internal/prolog/native/asm"
	"fourport/engine/internal/prolog/term"
)

// The results of comparing two terms.
const (
	before i32 = iota - 1
	equal
	after
	undecided // left to the interpreter
)

// The standard order of the kinds of term. Boxed numbers and strings are left to the interpreter.
const (
	variableRank = iota
	integerRank
	atomRank
	compoundRank

	rankBits = 4
	// ranks has the rank for each tag, in a field of rankBits.
	ranks = variableRank<<(rankBits*term.Ref) |
		integerRank<<(rankBits*term.Int) |
		atomRank<<(rankBits*term.AtomTag) |
		compoundRank<<(rankBits*term.Struct) |
		compoundRank<<(rankBits*term.List)
)

// compareFunction is the first of the module that all predicates share.
const compareFunction asm.FuncIndex = 0

// orderOf pushes the order of two numbers. Some code pushes them both, and is written twice.
func (e *emitter) orderOf(less, greater asm.Op, both func()) {
	both()
	e.Do(greater)
	both()
	e.Do(less)
	e.Do(asm.I32Sub)
}

// signedOrder pushes the order of two numbers of 64 bits.
func (e *emitter) signedOrder(a, b asm.Operand) {
	e.orderOf(asm.I64LtS, asm.I64GtS, func() { e.Push(a, b) })
}

// unsignedOrder is orderOf for numbers of 32 bits.
func (e *emitter) unsignedOrder(both func()) { e.orderOf(asm.I32LtU, asm.I32GtU, both) }

// compare puts in e.at the order of two registers.
func (e *emitter) compare(first, second int, rare asm.Label) {
	a, b := e.x(first), e.x(second)
	e.dereference(first)
	e.dereference(second)
	e.hasTag(a, term.Int)
	e.hasTag(b, term.Int)
	e.Do(asm.I32And)
	e.IfElse(func() {
		e.signedOrder(a, b)
		e.Set(e.at)
	}, func() {
		e.Put(e.reg.steps, i32(maxSteps))
		e.CallSlot(pairType, a, b, i32(e.order))
		e.Tee(e.at)
		e.jumpIf(rare, asm.I32Eq, undecided)
	})
}

// A comparer writes the function that compares two terms.
type comparer struct {
	*emitter
	a, b        asm.Local // the terms
	left, right asm.Local // the addresses of their next arguments, or of the next bytes of their names
	count       asm.Local // how many arguments are left, or how many bytes of a's name
	again       asm.Label // to compare a and b afresh
	names       asm.Label // to compare a and b as atoms
	rare        asm.Label
}

// compareTerms writes the function that takes two terms and returns their order. It calls itself for each argument but the
// last, no deeper than the steps allow.
func (e *emitter) compareTerms() {
	c := comparer{
		emitter: e,
		a:       0,
		b:       1,
		left:    e.Local(asm.Int32),
		right:   e.Local(asm.Int32),
		count:   e.Local(asm.Int32),
		again:   e.Label(),
		names:   e.Label(),
		rare:    e.Label(),
	}
	e.Set(e.heap, e.reg.Heap)
	e.Block(c.rare, func() {
		e.Block(c.names, func() {
			e.Loop(c.again, func() {
				c.byKind()
				c.byFunctor()
				c.byArguments()
			})
		})
		c.bySpelling()
	})
	e.Do(asm.Return, undecided)
}

// decide takes an order, and returns it from the function unless it is equal.
func (c *comparer) decide() {
	c.Tee(c.at)
	c.If(func() { c.Do(asm.Return, c.at) })
}

func (c *comparer) rankOf(l asm.Local) {
	c.Push(i32(ranks))
	c.tagOf(l)
	c.times(rankBits)
	c.Do(asm.I32ShrU)
	c.Do(asm.I32And, i32(1<<rankBits-1))
}

// byKind goes on only if both terms are compound.
func (c *comparer) byKind() {
	a, b := c.a, c.b
	c.follow(a)
	c.follow(b)
	c.Do(asm.I64Eq, a, b)
	c.If(func() { c.Do(asm.Return, equal) })

	c.hasTag(a, term.Box)
	c.hasTag(b, term.Box)
	c.Do(asm.I32Or)
	c.isString(a)
	c.Do(asm.I32Or)
	c.isString(b)
	c.jumpIf(c.rare, asm.I32Or)

	c.unsignedOrder(func() {
		c.rankOf(a)
		c.rankOf(b)
	})
	c.decide()
	c.hasTag(a, term.AtomTag)
	c.BrIf(c.names)

	// Variables and integers are in the order of their cells.
	c.rankOf(a)
	c.Do(asm.I32LtU, i32(atomRank))
	c.If(func() {
		c.signedOrder(a, b)
		c.Do(asm.Return)
	})
}

// byFunctor goes on only if two compound terms have the same.
func (c *comparer) byFunctor() {
	functorA, functorB := c.word, c.other
	c.countDown(c.reg.steps)
	c.jumpIf(c.rare, asm.I32LtS, c.reg.steps, i32(0))
	c.open(c.a, functorA, c.left)
	c.open(c.b, functorB, c.right)
	c.unsignedOrder(func() {
		c.arityOf(functorA)
		c.Tee(c.count)
		c.arityOf(functorB)
	})
	c.decide()
	c.Do(asm.I64Ne, functorA, functorB)
	c.If(func() {
		c.nameOf(functorA)
		c.Set(c.a)
		c.nameOf(functorB)
		c.Set(c.b)
		c.Br(c.names)
	})
	c.jumpUnless(c.rare, c.count) // f() has no arguments to go into
}

// open finds a compound term's functor, and the address of its arguments.
func (c *comparer) open(whole, functor, arguments asm.Local) {
	c.hasTag(whole, term.List)
	c.IfElse(func() {
		c.address(whole, term.List)
		c.Set(arguments)
		c.Set(functor, i64(term.ListFunctor))
	}, func() {
		c.address(whole, term.Struct)
		c.Tee(arguments)
		c.Load64(0)
		c.Set(functor)
		c.increase(arguments, cellBytes)
	})
}

func (c *comparer) byArguments() {
	next := c.Label()
	c.Loop(next, func() {
		c.Load64(0, c.left)
		c.Set(c.a)
		c.Load64(0, c.right)
		c.Set(c.b)
		c.increase(c.count, -1)
		c.jumpUnless(c.again, c.count)
		c.Do(asm.I64Ne, c.a, c.b)
		c.If(func() {
			c.Call(compareFunction, c.a, c.b)
			c.decide()
		})
		c.increase(c.left, cellBytes)
		c.increase(c.right, cellBytes)
		c.Br(next)
	})
}

// bySpelling compares two atoms byte by byte.
func (c *comparer) bySpelling() {
	lengthA, lengthB, next := c.count, c.Local(asm.Int32), c.Label()
	c.textOf(c.a, c.left, lengthA)
	c.textOf(c.b, c.right, lengthB)
	c.Loop(next, func() {
		c.Do(asm.I32Eqz, lengthA)
		c.Do(asm.I32Eqz, lengthB)
		c.Do(asm.I32Or)
		c.If(func() {
			c.unsignedOrder(func() { c.Push(lengthA, lengthB) })
			c.Do(asm.Return)
		})
		c.unsignedOrder(func() {
			c.LoadByte(0, c.left)
			c.LoadByte(0, c.right)
		})
		c.decide()
		c.increase(c.left, 1)
		c.increase(c.right, 1)
		c.increase(lengthA, -1)
		c.increase(lengthB, -1)
		c.Br(next)
	})
}

// textOf finds the address and the length of an atom's text.
func (c *comparer) textOf(atom, bytes, length asm.Local) {
	c.Do(asm.I32WrapI64, atom)
	c.Do(asm.I32ShrU, i32(term.TagBits))
	c.element(c.reg.Names, stringBytes)
	c.Tee(c.at)
	c.Load32(0)
	c.Set(bytes)
	c.Load32(stringLength, c.at)
	c.Set(length)
}
