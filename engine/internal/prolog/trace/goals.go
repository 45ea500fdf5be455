package trace

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

// goalList writes a box's goal and those that wait for it, as they were at its Call.
func (l Log) goalList(n *Label, b int32) {
	s := l.snapshot(l.called(b))
	n.Goals = []string{syntax.Shorten(s.brief(l.boxes.at(b).goal, syntax.ArgumentPriority), nodeChars)}
	l.addWaiting(n, s, b)
}

// addWaiting adds the goals that are to be proved once a box has exited.
func (l Log) addWaiting(n *Label, s *snapshot, b int32) {
	for walked := 0; b != queryBox; b, walked = l.boxes.at(b).parent, walked+1 {
		box := l.boxes.at(b)
		if walked == maxFrameWalk {
			n.More = true
			return
		}
		wokenOutsideClause := box.woken && (box.activation == none || box.parent == queryBox)
		if wokenOutsideClause || box.site == none && box.parent != queryBox && l.isWholeCall(b) {
			continue
		}
		if box.site == none && !box.woken {
			if box.parent != queryBox {
				n.Within = l.indicator(box.parent)
				l.addRestOfArgument(n, s, b)
			}
			return
		}
		act := l.activations.at(box.activation)
		// A goal that a head woke comes before the whole body.
		rest := l.shape(act.clause).body.Goals
		if box.site != none {
			rest = goalsAfter(rest, int(box.site))
		}
		for _, g := range rest {
			n.add(s.goalText(act, g))
			if n.More {
				return
			}
		}
	}
}

// addRestOfArgument adds the goals that follow a box's own in a conjunction that is an argument of its parent's.
func (l Log) addRestOfArgument(n *Label, s *snapshot, b int32) {
	parent, h := l.boxes.at(b).parent, l.heap()
	goal, called := l.boxes.at(parent).goal, l.called(parent)
	is := func(t term.Cell, name term.Atom) bool {
		return t.IsCompound() && h.FunctorOf(t) == term.Functor(name, 2)
	}
	caret := l.machine.Atoms.Intern("^")
	for i := range min(len(h.Args(goal)), maxGoals) {
		rest, found := l.argAt(goal, i, called), false
		for walked := 0; !found && walked < maxFrameWalk && (is(rest, term.Comma) || is(rest, caret)); walked++ {
			found = is(rest, term.Comma) && l.argAt(rest, 0, called) == l.boxes.at(b).goal
			rest = l.argAt(rest, 1, called)
		}
		if !found {
			continue
		}
		for ; is(rest, term.Comma) && !n.More; rest = l.argAt(rest, 1, called) {
			n.add(s.brief(l.argAt(rest, 0, called), syntax.ArgumentPriority))
		}
		n.add(s.brief(rest, syntax.ArgumentPriority))
		return
	}
}

// goalsAfter returns what is left of a conjunction once the goal at a site has succeeded.
func goalsAfter(goals []compile.Goal, site int) (rest []compile.Goal) {
	for i, g := range goals {
		if site < g.Site || g.LastSite < site {
			continue
		}
		for _, alt := range g.Alternatives {
			branch := slices.Concat(alt.Condition, alt.Body)
			if branch[0].Site <= site && site <= branch[len(branch)-1].LastSite {
				rest = goalsAfter(branch, site)
			}
		}
		return append(rest, goals[i+1:]...)
	}
	return nil
}

// goalText writes one goal of a clause's instance, which may be a whole construct.
func (s *snapshot) goalText(act *activation, g compile.Goal) string {
	all := func(goals []compile.Goal) string {
		var texts []string
		for _, g := range goals[:min(len(goals), maxGoals)] {
			texts = append(texts, s.goalText(act, g))
		}
		return strings.Join(texts, ", ")
	}
	switch g.Kind {
	case compile.CutGoal:
		return "!"
	case compile.Choice:
		var branches []string
		for _, alt := range g.Alternatives[:min(len(g.Alternatives), maxGoals)] {
			arrow := ""
			if alt.Soft {
				arrow = " *-> "
			} else if alt.Condition != nil {
				arrow = " -> "
			}
			branches = append(branches, all(alt.Condition)+arrow+all(alt.Body))
		}
		return "(" + strings.Join(branches, " ; ") + ")"
	}
	return s.brief(instanceArg(act, compile.InstanceGoals+g.Site), syntax.ArgumentPriority)
}

// isWholeCall reports whether a box is all that its parent runs, so that the parent's own continuation follows it.
func (r *Recorder) isWholeCall(b int32) bool {
	parent, h := r.boxes.at(b).parent, r.heap()
	goal := r.boxes.at(parent).goal
	name := h.Atoms.Text(h.FunctorOf(goal).Name())
	callsFirstArgument := name == "call" || name == "catch" || name == "once" || name == "phrase"
	if r.boxes.at(parent).listing != none || !h.HasArgs(goal) || !callsFirstArgument {
		return false
	}
	called := r.argAt(goal, 0, r.called(parent))
	return h.FunctorOf(called).Name() == h.FunctorOf(r.boxes.at(b).goal).Name()
}
