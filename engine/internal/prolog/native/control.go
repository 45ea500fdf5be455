package native

import (
	"cmp"
	"maps"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/sorting"
)

func (e *emitter) stackTop() code {
	own, b := e.field(&e.E).get(), e.field(&e.B).get()
	return own + b + own + b + above32 + choose
}

func putWord(frame local, offset int, value code) code {
	return back(frame, offset) + value + widen + store64(0)
}

// claim puts in a local the index of a new frame of some size.
func (e *emitter) claim(index local, size int, rare label) code {
	return e.room + i32(size) + add32 + index.tee() + e.field(&e.StackSize).get() + above32 + rare.jumpIf()
}

// cutTo makes the choice point with some index the newest.
func (e *emitter) cutTo(index code) code {
	return e.field(&e.B).put(index+e.at.tee()) + e.frame(e.at.get()) + e.at.set() +
		e.field(&e.HB).put(back(e.at, compile.ChoiceHeap)+load32(0)+i32(3)+shl32+e.hb.tee())
}

func (e *emitter) older(index code) code {
	return e.frame(index) + i32(8*compile.ChoiceB) + sub32 + load32(0)
}

// A state is what a choice point holds besides its arguments and its alternative.
type state struct{ e, cp, top, trail code }

func (e *emitter) pushChoice(index local, s state, args []local, alternative int) code {
	out := e.frame(index.get()) + e.at.set() + putWord(e.at, compile.ChoiceB, e.field(&e.B).get()) + putWord(e.at, compile.ChoiceAlternative, i32(e.At+alternative)) +
		putWord(e.at, compile.ChoiceE, s.e) + putWord(e.at, compile.ChoiceCP, s.cp) + putWord(e.at, compile.ChoiceHeap, s.top+i32(3)+shr32) +
		putWord(e.at, compile.ChoiceTrail, s.trail) + putWord(e.at, compile.ChoiceArity, i32(len(args)))
	for i, arg := range args {
		out += back(e.at, compile.ChoiceArgs+i) + arg.get() + store64(0)
	}
	return out + e.field(&e.B).put(index.get()) + e.field(&e.HB).put(s.top+e.hb.tee())
}

// control writes an instruction that works on the stack.
func (e *emitter) control(at int) code {
	in := e.Code[at]
	own, cp, b := e.field(&e.E), e.field(&e.CP), e.field(&e.B)
	slot := back(e.env, compile.EnvSlots+int(in.B))
	level := slot + load32(0) + i32(term.TagBits) + shr32
	switch in.Op {
	case compile.Allocate:
		return e.quick(at, func(rare label) code {
			return e.claim(e.at, compile.EnvSlots-1+int(in.A), rare) + e.frame(e.at.get()) + e.env.set() +
				putWord(e.env, compile.EnvCP, cp.get()) + putWord(e.env, compile.EnvE, own.get()) + own.put(e.at.get()) + cp.put(i32(0))
		})
	case compile.Deallocate:
		return own.put(back(e.env, compile.EnvE)+load32(0)) + cp.put(back(e.env, compile.EnvCP)+load32(0))
	case compile.TryElse:
		index, alternative := e.local(type32), at+int(in.C)
		return e.quick(at, func(rare label) code {
			return e.claim(index, compile.ChoiceArgs-1, rare) + cp.put(i32(e.At+alternative)) +
				e.pushChoice(index, state{own.get(), cp.get(), top.get(), e.field(&e.TrailTop).get()}, nil, alternative)
		})
	case compile.TrustElse:
		return e.cutTo(e.older(b.get()))
	case compile.GetLevel:
		return slot + tagged(e.field(&e.B0).get()+widen) + store64(0)
	case compile.GetChoice:
		return slot + tagged(b.get()+widen) + store64(0)
	case compile.NeckCut:
		return e.cutTo(e.field(&e.B0).get())
	case compile.Cut:
		return e.cutTo(level)
	case compile.LeaveCatch:
		return level + b.get() + eq32 + when(e.cutTo(e.older(b.get())))
	case compile.Commit:
		return e.cutTo(e.older(level))
	}
	return e.interpret(at)
}

// choose writes a Switch. Each case gets its own copy of the start of its clauses, which then knows the key.
func (e *emitter) choose(at int) code {
	x, cases := e.x(0), e.Code[at+1:][:e.Code[at].A]
	to := func(jump int, key term.Cell) code {
		if e.Code[jump].C == 0 {
			return e.failure.jump()
		}
		e.known = map[int]term.Cell{0: key}
		return e.chain(jump + int(e.Code[jump].C))
	}
	var lists, boxes code
	var structures, constants []branch
	for i, c := range cases {
		switch {
		case c.K == term.ListFunctor:
			lists = hasTag(x, term.List) + when(to(at+1+i, c.K))
		case c.K.Tag() == term.Header:
			structures = append(structures, branch{c.K, to(at+1+i, c.K)})
		case c.K.Tag() == term.Box:
			boxes = hasTag(x, term.Box) + when(e.interpret(at))
		default:
			constants = append(constants, branch{c.K, to(at+1+i, c.K)})
		}
	}
	out := e.follow(x) + lists
	if structures != nil {
		out += hasTag(x, term.Struct) + when(e.address(x, term.Struct)+load64(0)+e.word.set()+bisect(e.word, structures))
	}
	return out + bisect(x, constants) + boxes + tagOf(x) + isZero + e.goTo(at+1+len(cases)).jumpIf() + to(at, 0)
}

type branch struct {
	key  term.Cell
	body code
}

// bisect takes the branch whose key is in a local, if there is one.
func bisect(l local, branches []branch) (out code) {
	if len(branches) <= 4 {
		for _, b := range branches {
			out += l.get() + cell(b.key) + eq64 + when(b.body)
		}
		return out
	}
	sorting.Stable(branches, func(a, b branch) int { return cmp.Compare(a.key, b.key) })
	half := len(branches) / 2
	return l.get() + cell(branches[half-1].key) + above64 + either(bisect(l, branches[half:]), bisect(l, branches[:half]))
}

// guardEnd returns the end of the start of a clause that needs no choice point: its head, and the
// tests and arithmetic that follow.
func (e *emitter) guardEnd(at int) int {
	for ; ; at++ {
		in := e.Code[at]
		inLine := in.Op <= compile.Allocate || in.Op == compile.GetLevel || compile.Eval <= in.Op && in.Op <= compile.NotSame || in.Op == compile.Builtin && e.isInLine(in)
		if !inLine || in.Jumps() {
			return at
		}
	}
}

func (e *emitter) guard(at, end int) (out code) {
	for at < end {
		var c code
		c, at = e.instruction(at)
		out += c
	}
	return out
}

// chain writes the clauses from a Try, a Retry or a Trust on; or one clause, given its own address.
//
// A choice point is made only when a clause has got through its guard and does not cut. Until then the
// state is kept in locals, and a clause that fails falls through to the next. A guard that meets a rare
// case is undone, and interpreted from its Try.
func (e *emitter) chain(at int) (out code) {
	op, known := e.Code[at].Op, e.known
	exists := op == compile.Retry || op == compile.Trust
	if op == compile.Try || op == compile.Retry {
		if out, at = e.attempts(at, exists); e.Code[at].Op != compile.Trust {
			return out
		}
	}
	if in := e.Code[at]; in.Op == compile.Trust {
		if at += int(in.C); exists {
			out += e.cutTo(e.field(&e.B0).get())
		}
	}
	e.known, e.room = known, e.stackTop()
	end := e.guardEnd(at)
	return out + e.guard(at, end) + e.rest(end)
}

// rest goes on after a guard.
func (e *emitter) rest(at int) code {
	if op := e.Code[at].Op; op == compile.Proceed || op == compile.Execute {
		return e.leave(at)
	}
	return e.goTo(at).jump()
}

// stride is how many clauses of a long chain one function tries. Every Retry has a function, so without a
// bound the code would grow as the square of the chain.
const stride = 4

// attempts writes the clauses before a chain's Trust, or those before a Retry that it then goes to, and
// returns that instruction's address.
func (e *emitter) attempts(first int, exists bool) (out code, trust int) {
	failure, known, giveUp := e.failure, e.known, e.label()
	own, cp, trailTop := e.field(&e.E), e.field(&e.CP), e.field(&e.TrailTop)
	oldE, oldCP, oldTop, oldTrail, index := e.local(type32), e.local(type32), e.local(type32), e.local(type32), e.local(type32)
	save := own.get() + oldE.set() + cp.get() + oldCP.set() + top.get() + oldTop.tee() + e.hb.set() + trailTop.get() + oldTrail.set()
	undo := oldTop.get() + top.set() + trailTop.get() + oldTrail.get() + ne32 + when(e.untrail(oldTrail, 0))
	leaveEnv := own.put(oldE.get()) + cp.put(oldCP.get())
	args := make([]local, e.Arity)
	for r := range args {
		args[r] = e.local(type64)
		save, undo = save+e.x(r).get()+args[r].set(), undo+args[r].get()+e.x(r).set()
	}
	// keep makes the choice point, or brings it up to date, and room is what that needs beforehand.
	room := func() code { return e.claim(index, compile.ChoiceArgs-1+e.Arity, giveUp) }
	keep := func(alternative int) code {
		if exists {
			return e.frame(e.field(&e.B).get()) + e.at.set() + putWord(e.at, compile.ChoiceAlternative, i32(e.At+alternative))
		}
		return e.pushChoice(index, state{oldE.get(), oldCP.get(), oldTop.get(), oldTrail.get()}, args, alternative)
	}
	last := first
	for e.Code[last].Op != compile.Trust {
		last++
	}
	for trust = first; trust < last; trust++ {
		if trust > first && last-trust > stride && (last-trust)%stride == 0 {
			if e.room = e.stackTop(); !exists {
				out += room()
			}
			out += keep(trust) + failure.jump()
			break
		}
		start := trust + int(e.Code[trust].C)
		end := e.guardEnd(start)
		e.failure, e.giveUp, e.known, e.room = e.label(), giveUp, maps.Clone(known), e.stackTop()
		var attempt, commit code
		switch cuts := e.Code[end].Op == compile.NeckCut; {
		case cuts && !exists:
			commit = e.field(&e.HB).get() + e.hb.set()
			end++
		case !exists:
			attempt, commit = room(), keep(trust+1)
			e.room = index.get()
		case !cuts:
			commit = keep(trust + 1)
		}
		attempt += e.guard(start, e.guardEnd(start)) + commit
		next := e.failure
		e.failure, e.giveUp = failure, 0
		if out += next.block(attempt+e.rest(end)) + undo; e.Code[start].Op == compile.Allocate {
			out += leaveEnv
		}
	}
	done := e.label()
	return save + done.block(giveUp.block(out+done.jump())+undo+leaveEnv+e.interpret(first)) + e.field(&e.HB).get() + e.hb.set(), trust
}
