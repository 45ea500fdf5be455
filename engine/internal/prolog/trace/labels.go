package trace

import (
	"cmp"
	"slices"

	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/sorting"
)

// A Label is the text of a node of the search tree. Text costs far more than shape, so it is read for the nodes in view.
type Label struct {
	ID int `json:"id"`
	// Goals start with the one that is selected. For a success they are the answer's bindings and pending goals.
	Goals []string `json:"goals"`
	// More says that the list goes on, and Within names a built-in such as findall/3 that it ends in.
	More   bool   `json:"more,omitempty"`
	Within string `json:"within,omitempty"`
	// Edge and Unifier label the edge from the parent: "clause 2", "built-in", "table", "inside" and the like, and "X = 2".
	Edge    string   `json:"edge"`
	Unifier []string `json:"unifier"`
}

// How much a label holds.
const (
	maxGoals     = 5
	maxUnifier   = 6
	maxFrameWalk = 500
	nodeChars    = 60
)

// add adds a goal, or notes that the list is full.
func (n *Label) add(goal string) {
	n.More = len(n.Goals) == maxGoals
	if !n.More {
		n.Goals = append(n.Goals, syntax.Shorten(goal, nodeChars))
	}
}

// Labels returns the text of nodes of the tree at a step. It leaves out folds, and IDs that name nothing at that step.
func (l Log) Labels(step int, ids []int) (labels []Label) {
	step = min(step, l.Len())
	if step < 1 {
		return nil
	}
	v := l.treeAt(step)
	for _, id := range ids {
		if id < 0 || id/nodeKinds >= never {
			continue
		}
		n := Label{ID: id}
		switch i, kind := int32(id/nodeKinds), id%nodeKinds; {
		case id == nodeID(queryBox, goalsNode):
			n.Goals = []string{l.goalText(queryBox, none)}
		case kind == goalsNode && i < v.whole.to.box:
			l.goalList(&n, i)
			l.labelEdge(&n, l.boxes.at(i).node, l.called(i))
		case kind == goalsNode && id == v.current:
			l.labelAfterExit(&n, v.time)
		case kind == innerNode && i < v.whole.to.inner:
			l.labelAfterExit(&n, l.inner.at(i).time)
		case kind == successNode && i < v.whole.to.answer:
			l.labelSuccess(&n, i)
		case kind == stubNode && i < l.choiceStack.countBy(v.time):
			n.Edge = l.offer(i, min(l.choices.at(i).cutAt, v.time))
		default:
			continue
		}
		labels = append(labels, n)
	}
	return labels
}

// labelAfterExit writes the goals that are left after the Exit at a time.
func (l Log) labelAfterExit(n *Label, t int32) {
	l.addWaiting(n, l.snapshot(t), l.events.at(t).box)
	if n.Goals == nil {
		n.Goals = []string{"true"}
	}
	l.labelEdge(n, l.events.at(t).node(), t)
}

func (l Log) labelSuccess(n *Label, i int32) {
	answer := l.answerAt(i, briefCells)
	for _, b := range answer.Bindings {
		n.add(b.Name + " = " + b.Display)
	}
	for _, goal := range answer.Residual {
		n.add(goal.Display)
	}
	l.labelEdge(n, l.answers.at(i).node, l.answers.at(i).time)
}

// labelEdge says how a parent's goal was reduced to the node that is reached at a time.
func (l Log) labelEdge(n *Label, parent, t int32) {
	e := l.eventAt(parent, t)
	switch a := l.activationAt(parent, t); {
	case parent == queryBox:
	case a != none:
		n.Edge, n.Unifier = l.clauseName(a), l.unifier(l.activations.at(a).event, a)
	case l.events.at(e).kind == exitPort:
		n.Edge, n.Unifier = "built-in", l.solution(parent, e)
		if l.boxes.at(parent).table != 0 {
			n.Edge = "table"
		}
	case l.boxes.at(parent).table != 0:
		n.Edge = "fill the table"
	case parent+1 < l.boxes.len && l.boxes.at(parent+1).woken:
		n.Edge, n.Unifier = "wakes", l.unifier(l.called(parent+1), none)
	default:
		n.Edge = "inside"
	}
}

// solution lists what a closed box has bound by an Exit. The order is that of the variables, and so the same for each solution.
func (l Log) solution(b, exit int32) (pairs []string) {
	shown, more := l.changes(exit, l.called(b), maxUnifier)
	sorting.Stable(shown, func(x, y int32) int { return cmp.Compare(l.bindings.at(x).addr, l.bindings.at(y).addr) })
	pairs = l.named(shown, exit)
	if more {
		pairs = append(pairs, "…")
	}
	return pairs
}

// unifier lists the bindings that an event brought: those of older variables, and of the activation's own.
func (l Log) unifier(t, a int32) (pairs []string) {
	shown, more := l.changes(t, t-1, maxUnifier)
	slices.Reverse(shown)
	pairs = l.named(shown, t)
	if a != none {
		act := l.activations.at(a)
		shape := l.shape(act.clause)
		for i, name := range shape.names {
			if addr := shape.variableAddr(act, i); name != "" && l.cellAt(addr, t) != term.Pointer(term.Ref, addr) {
				more = len(pairs) == maxUnifier
				if !more {
					pairs = append(pairs, syntax.Shorten(l.equation(addr, t), nodeChars))
				}
			}
		}
	}
	if more {
		pairs = append(pairs, "…")
	}
	return pairs
}

// named words bindings as they are at a time, but for those of variables that have no name in the program.
func (l Log) named(bindings []int32, t int32) (pairs []string) {
	for _, b := range bindings {
		// Writing a variable that has no name gives it a number.
		text := l.change(b, t)
		if l.nameless[int(l.bindings.at(b).addr)] == 0 {
			pairs = append(pairs, syntax.Shorten(text, nodeChars))
		}
	}
	return pairs
}
