package compile

import (
	"slices"

	"fourport/engine/internal/prolog/term"
)

// A cutScope says how far a cut reaches: to the clause's caller, or to the start of a condition.
type cutScope struct {
	slot     int // that holds the level, or none if only NeckCut is needed
	ofClause bool
}

// goals compiles a conjunction. If it is last in the clause, the code ends by leaving the clause.
func (g *generator) goals(goals []Goal, cut cutScope, last bool) {
	for i, goal := range goals {
		g.site = goal.Site
		isLast := last && i == len(goals)-1
		switch {
		case goal.Kind == Choice:
			g.choice(goal, cut, isLast)
		case goal.Kind == CutGoal:
			g.cut(cut)
			continue
		case g.inlining(goal) != Called:
			g.inline(goal.Term)
			continue
		default:
			g.call(g.arguments(goal, cut), isLast, cut.ofClause)
		}
		if isLast {
			return
		}
	}
	if last {
		g.leave(Instr{Op: Proceed})
	}
}

func (g *generator) leave(last Instr) {
	if g.needsEnv {
		g.emit(Instr{Op: Deallocate})
	}
	g.emit(last)
}

// siteMark is the K of a cut at a site.
func (g *generator) siteMark(site int) term.Cell {
	if g.Traced {
		return term.Cell(site + 1)
	}
	return 0
}

// MarkedSite returns the site that the K of a cut stands for, or -1 if the clause is not compiled for tracing.
func MarkedSite(mark term.Cell) int { return int(mark) - 1 }

func (g *generator) cut(scope cutScope) {
	if scope.ofClause && !g.called {
		g.emit(Instr{Op: NeckCut, K: g.siteMark(g.site)})
	} else {
		g.emit(Instr{Op: Cut, B: uint16(scope.slot), K: g.siteMark(g.site)})
	}
}

// arguments loads the argument registers for a goal, and returns the instruction that calls it.
func (g *generator) arguments(goal Goal, cut cutScope) Instr {
	switch {
	case g.whole:
		g.emit(Instr{Op: PutArg, A: 0, B: instanceSlot, C: uint16(InstanceGoals + goal.Site)})
	case goal.Kind == Interpreted:
		g.putArguments([]term.Cell{goal.Term})
	default:
		g.putArguments(g.heap.Args(goal.Term))
		return Instr{Op: Call, K: g.heap.FunctorOf(goal.Term)}
	}
	if goal.Kind == Interpreted {
		g.emit(Instr{Op: Load, A: 1, B: uint16(cut.slot)})
		return Instr{Op: Call, Mode: Internal, K: term.Functor(term.Interpret, 2)}
	}
	g.emit(Instr{Op: PutConst, A: 1, K: term.SmallInt(goal.Site)})
	return Instr{Op: Call, Mode: Internal, K: term.Functor(term.BoxCall, 2)}
}

func (g *generator) call(in Instr, last, unconditional bool) {
	g.called = true
	if last {
		in.Op = Execute
		g.leave(in)
		return
	}
	at := g.emit(in)
	g.live(g.site)
	g.code[at].B = uint16(len(g.code) - at - 1)
	cuts := func(later Goal) bool { return later.Kind == Interpreted || later.Term == term.Cut.Cell() }
	if unconditional && !g.whole && !slices.ContainsFunc(g.sites[g.site:], cuts) {
		g.code[len(g.code)-1].C = Resumable
	}
}

// live tells the collector which slots hold terms that are needed after a site. It always emits
// word 0, which is where the collector stops reading back.
func (g *generator) live(site int) {
	words := make([]term.Cell, 1+g.slots/SlotsPerLive)
	if g.whole {
		words[0] = 1 << instanceSlot
	}
	for _, v := range g.order {
		if g.where[v.id] == inSlot && v.lastSite > site {
			words[v.slot/SlotsPerLive] |= 1 << (v.slot % SlotsPerLive)
		}
	}
	for i, word := range words {
		if i == 0 || word != 0 {
			g.emit(Instr{Op: Live, A: uint16(i), K: word})
		}
	}
}

func (g *generator) choice(goal Goal, cut cutScope, last bool) {
	if !g.whole {
		g.eachEscaping(goal, func(v *variable) {
			if g.where[v.id] == unseen {
				g.putVariable(v, g.newTemp())
			}
		})
	}
	var ends []int
	before := slices.Clone(g.where)
	calledInAny := false
	for i, alt := range goal.Alternatives {
		calledBefore := g.called
		retried := g.needsChoicePoint(goal, i)
		var exits []int
		if retried {
			exits = []int{g.emit(Instr{Op: TryElse})}
			g.condition(alt)
		} else {
			for _, test := range alt.Condition {
				g.site = test.Site
				exits = append(exits, g.inline(test.Term))
			}
		}
		g.goals(alt.Body, cut, last)
		calledInAny = calledInAny || g.called || retried
		copy(g.where, before)
		if exits == nil {
			break
		}
		if !last {
			ends = append(ends, g.emit(Instr{Op: Jump}))
		}
		g.called = calledBefore || retried
		if retried {
			g.live(goal.Site)
		}
		g.land(exits...)
		if retried {
			g.emit(Instr{Op: TrustElse})
		}
		if i == len(goal.Alternatives)-1 {
			g.emit(Instr{Op: Fail})
		}
	}
	g.land(ends...)
	g.called = calledInAny
}

// condition compiles the condition of an alternative whose choice point has just been pushed.
func (g *generator) condition(alt Alternative) {
	if alt.Condition == nil {
		return
	}
	slot := g.newSlot()
	g.emit(Instr{Op: GetChoice, B: uint16(slot)})
	g.goals(alt.Condition, cutScope{slot: slot}, false)
	op := Commit
	if alt.Soft {
		op = SoftCut
	}
	g.emit(Instr{Op: op, B: uint16(slot), K: g.siteMark(alt.ArrowSite)})
}
