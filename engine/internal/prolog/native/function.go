package native

import (
	"maps"
	"slices"
	"unsafe"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
)

// passed is how many argument registers are parameters. The rest go through memory.
const passed = 4

// top is the first parameter: the top of the heap, in bytes from its start.
const top local = 0

// An emitter writes one function. Each machine register is a local variable.
type emitter struct {
	*translation
	start  int
	locals []byte
	xs     map[int]local
	labels label

	heap, hb, env local // the heap's address; HB; the address that the environment ends at
	word, other   local // scratch
	at            local // scratch, of 32 bits

	again    label         // the start of the function
	failure  label         // where a failed goal goes
	giveUp   label         // where to go in place of interpreting an instruction, or 0
	segments map[int]label // the addresses that are jumped to and not yet written

	// known has, by register, the key of a term that is dereferenced and is no variable; or anInteger.
	known map[int]term.Cell
	// room gives the address above which an environment goes.
	room code
}

const anInteger = term.Cell(term.Header | 7<<term.TagBits)

func newEmitter(t *translation, parameters int) *emitter {
	e := &emitter{translation: t, locals: make([]byte, parameters), xs: map[int]local{}, segments: map[int]label{}}
	e.heap, e.hb, e.env, e.at = e.local(type32), e.local(type32), e.local(type32), e.local(type32)
	e.word, e.other = e.local(type64), e.local(type64)
	return e
}

func (e *emitter) local(kind byte) local {
	e.locals = append(e.locals, kind)
	return local(len(e.locals) - 1)
}

func (e *emitter) label() label {
	e.labels++
	return e.labels
}

func (e *emitter) x(r int) local {
	if r < passed {
		return top + 1 + local(r)
	}
	if e.xs[r] == 0 {
		e.xs[r] = e.local(type64)
	}
	return e.xs[r]
}

func (e *emitter) fuel() field { return e.field((*uint32)(unsafe.Pointer(&e.Fuel))) }

// frame gives the address that the frame with some index ends at.
func (e *emitter) frame(index code) code {
	return index + i32(3) + shl32 + e.field(&e.Stack).get() + add32
}

// back gives the address of a word of a frame.
func back(frame local, offset int) code { return frame.get() + i32(8*offset) + sub32 }

func (t *translation) function(start int) function {
	e := newEmitter(t, 1+passed)
	e.start, e.again, e.failure = start, e.label(), e.label()
	body := e.field(&e.Heap).get() + e.heap.set() + e.field(&e.HB).get() + e.hb.set()
	switch op := t.Code[start].Op; {
	case op == compile.Retry || op == compile.Trust:
		body += e.frame(e.field(&e.B).get()) + e.at.set()
		for r := range t.Arity {
			body += back(e.at, compile.ChoiceArgs+r) + load64(0) + e.x(r).set()
		}
	case start > 0:
		body += e.frame(e.field(&e.E).get()) + e.env.set()
		fallthrough
	default:
		for r := passed; r < maxRegisters; r++ {
			if t.live[start].has(r) {
				body += e.field(&e.X).get() + load64(8*r) + e.x(r).set()
			}
		}
	}
	inner := e.segment(start, map[int]term.Cell{})
	for len(e.segments) > 0 {
		at := slices.Min(slices.Collect(maps.Keys(e.segments)))
		target := e.segments[at]
		delete(e.segments, at)
		inner = target.block(inner) + e.segment(at, map[int]term.Cell{})
	}
	if start == 0 {
		inner = e.again.loop(inner)
	}
	return function{kind: stepType, locals: e.locals[1+passed:], body: body + e.failure.block(inner) + e.arguments(0) + goOnTo(failFunction)}
}

// goTo returns the label of the code at an address.
func (e *emitter) goTo(at int) label {
	if e.segments[at] == 0 {
		e.segments[at] = e.label()
	}
	return e.segments[at]
}

// target returns where the instruction at an address goes if it fails.
func (e *emitter) target(at int) label {
	if c := int(e.Code[at].C); c != 0 {
		return e.goTo(at + c)
	}
	return e.failure
}

// segment writes the code from an address until control leaves it.
func (e *emitter) segment(at int, known map[int]term.Cell) (out code) {
	e.known, e.room = known, e.stackTop()
	for first := at; ; {
		if at != first && e.segments[at] != 0 {
			return out + e.segments[at].jump()
		}
		if last := e.leave(at); last != "" {
			return out + last
		}
		var c code
		c, at = e.instruction(at)
		out += c
	}
}

// interpret hands the instruction at an address to the interpreter.
func (e *emitter) interpret(at int) (out code) {
	for r := range maxRegisters {
		if e.live[at].has(r) {
			out += e.field(&e.X).get() + e.x(r).get() + store64(8*r)
		}
	}
	return out + e.field(&e.Top).put(top.get()) + i32(e.At+at) + ret
}

// quick writes an instruction's common case, which may jump to the label that it is given for any other.
func (e *emitter) quick(at int, common func(rare label) code) code {
	if e.giveUp != 0 {
		return common(e.giveUp)
	}
	done, rare := e.label(), e.label()
	return done.block(rare.block(common(rare)+done.jump()) + e.interpret(at))
}

// binding is quick for an instruction whose only rare case is an attributed variable.
func (e *emitter) binding(at int, common func(rare label) code) code {
	if e.Attributed {
		return e.quick(at, common)
	}
	return common(0)
}

// arguments gives the parameters of a function for a call with so many arguments.
func (e *emitter) arguments(arity int) (out code) {
	for r := passed; r < arity; r++ {
		out += e.field(&e.X).get() + e.x(r).get() + store64(8*r)
	}
	out += top.get()
	for r := range passed {
		if r < arity {
			out += e.x(r).get()
		} else {
			out += i64(0)
		}
	}
	return out
}

func (e *emitter) heapFull() code { return top.get() + e.field(&e.Limit).get() + above32 }

// slotOf loads into the scratch the slot that a table has at an index, and gives whether there is none.
func (e *emitter) slotOf(table *uint32, index code) code {
	return index + i32(2) + shl32 + e.field(table).get() + add32 + load32(0) + e.at.tee() + i32(1) + less32
}

// leave writes an instruction after which control does not go on to the next, or returns "".
func (e *emitter) leave(at int) code {
	switch in := e.Code[at]; in.Op {
	case compile.Call, compile.Execute:
		return e.call(at)
	case compile.Proceed:
		rare := e.label()
		return rare.block(e.heapFull()+rare.jumpIf()+e.slotOf(&e.ByAddress, e.field(&e.CP).get())+rare.jumpIf()+e.arguments(0)+e.at.get()+goOnToSlot) + e.interpret(at)
	case compile.Fail, compile.Jump:
		return e.target(at).jump()
	case compile.Switch:
		return e.choose(at)
	case compile.Try, compile.Retry, compile.Trust:
		return e.chain(at)
	case compile.Builtin:
		if !e.isInLine(in) {
			return e.interpret(at)
		}
	}
	return ""
}

// departure sets the registers for the call at an address.
func (e *emitter) departure(at int) code {
	in := e.Code[at]
	out := e.fuel().put(e.fuel().get()+i32(1)+sub32) + e.field(&e.B0).put(e.field(&e.B).get())
	if in.Op == compile.Call {
		out += e.field(&e.CP).put(i32(e.At + at + 1 + int(in.B)))
	}
	if callee := e.Callee(int(in.K)); in.A != 0 && (callee.System || !callee.Defined) {
		out += e.field(&e.LastCall).put(i32(e.At + at + 1))
	}
	return out
}

func (e *emitter) call(at int) code {
	in, rare := e.Code[at], e.label()
	callee, self := e.Callee(int(in.K)), int(in.K) == e.ID
	out := e.heapFull() + e.fuel().get() + i32(1) + less32 + or32 + rare.jumpIf()
	if callee.System && callee.Name == "call" {
		return e.metaCall(at, out, rare)
	}
	if !self {
		out += e.slotOf(&e.ByPred, i32(int(in.K))) + rare.jumpIf()
	}
	out += e.departure(at)
	switch {
	case self && e.start == 0:
		out += e.again.jump()
	case self:
		out += e.arguments(callee.Arity) + goOnTo(firstFunction)
	default:
		out += e.arguments(callee.Arity) + e.at.get() + goOnToSlot
	}
	return rare.block(out) + e.interpret(at)
}

// instruction writes one that control can go on from, with any that belong to it, and returns the next address.
func (e *emitter) instruction(at int) (out code, next int) {
	in := e.Code[at]
	switch {
	case in.Op == compile.GetList || in.Op == compile.GetStruct:
		return e.structure(at)
	case compile.PutVar <= in.Op && in.Op <= compile.SetPointer:
		return e.build(at)
	case compile.Eval <= in.Op && in.Op <= compile.CompareConst:
		return e.quick(at, func(rare label) code { return e.arithmetic(at, rare) }), at + 1
	}
	a, b, slot := int(in.A), int(in.B), back(e.env, compile.EnvSlots+int(in.B))
	switch in.Op {
	case compile.Move:
		out, e.known[a] = e.x(b).get()+e.x(a).set(), e.known[b]
	case compile.Load:
		out, e.known[a] = slot+load64(0)+e.x(a).set(), 0
	case compile.Store:
		out = slot + e.x(a).get() + store64(0)
	case compile.GetValue:
		out = e.quick(at, func(rare label) code { return e.unify(e.x(a).get(), e.x(b).get(), e.failure, rare) })
	case compile.GetConst:
		if e.known[a] != in.K {
			out = e.binding(at, func(rare label) code { return e.unifyConstant(e.x(a).get(), in.K, rare) })
		}
	case compile.Test:
		out = e.dereference(a) + e.hasKind(e.x(a), in.K) + isZero + e.target(at).jumpIf()
	case compile.Same, compile.NotSame:
		out = e.quick(at, func(rare label) code { return e.same(at, rare) })
	case compile.Builtin:
		out = e.quick(at, func(rare label) code { return e.builtin(at, rare) })
	default:
		out = e.control(at)
	}
	return out, at + 1
}
