package trace

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/syntax"
)

// goalList writes a box's goal and those that wait for it, as they were at its Call.
func (v *treeView) goalList(n *Node, b int32) {
	s := v.snapshot(v.called(b))
	n.Goals = []string{syntax.Shorten(s.brief(v.boxes.at(b).goal, syntax.ArgumentPriority), nodeChars)}
	v.addWaiting(n, s, b)
}

// addWaiting adds the goals that are to be proved once a box has exited.
func (v *treeView) addWaiting(n *Node, s *snapshot, b int32) {
	for walked := 0; b != queryBox; b, walked = v.boxes.at(b).parent, walked+1 {
		box := v.boxes.at(b)
		if walked == maxFrameWalk {
			n.More = true
			return
		}
		wokenOutsideClause := box.woken && (box.activation == none || box.parent == queryBox)
		if wokenOutsideClause || box.site == none && box.parent != queryBox && v.isWholeCall(b) {
			continue
		}
		if box.site == none && !box.woken {
			if box.parent != queryBox {
				n.Within = v.indicator(box.parent)
			}
			return
		}
		act := v.activations.at(box.activation)
		// A goal that a head woke comes before the whole body.
		rest := v.shape(act.clause).body.Goals
		if box.site != none {
			rest = goalsAfter(rest, int(box.site))
		}
		for _, g := range rest {
			if len(n.Goals) == maxGoals {
				n.More = true
				return
			}
			n.Goals = append(n.Goals, syntax.Shorten(s.goalText(act, g), nodeChars))
		}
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
	if r.boxes.at(parent).listing != none || !goal.IsCompound() || !callsFirstArgument {
		return false
	}
	called := r.argAt(goal, 0, r.called(parent))
	return h.FunctorOf(called).Name() == h.FunctorOf(r.boxes.at(b).goal).Name()
}
