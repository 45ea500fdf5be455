package trace

import (
	"cmp"
	"sort"

	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/sorting"
)

// A Tree is the search tree of the reduction model as it stands at a step, with the machine's stacks.
type Tree struct {
	// Nodes come parents first, and siblings from left to right. The first is the root.
	Nodes []Node `json:"nodes"`
	// Current is the ID of the node that the step is at.
	Current int `json:"current"`
	Stacks
}

// A Node is a list of goals still to prove, a success, or a branch that has not been taken.
type Node struct {
	// ID is the same at every step. The root's Parent is -1.
	ID     int `json:"id"`
	Parent int `json:"parent"`
	// Kind is "goals"; "success", which is an answer; "open", a choice still to be tried; or "pruned",
	// one that a cut has removed.
	Kind string `json:"kind" ts:"'goals' | 'success' | 'open' | 'pruned'"`
	// State is "path" between the root and the current node. A leaf that is done with is "failed" if its
	// first goal had no solution, "raised", or "solved" if it had one, inside \+ or findall/3. A negation
	// that has failed is "failed" too, though what was proved inside it hangs below. Any other is "done".
	State string `json:"state" ts:"'path' | 'done' | 'failed' | 'raised' | 'solved'"`
	// Goals start with the one that is selected. For a success they are the answer's bindings and pending goals.
	Goals []string `json:"goals"`
	// More says that the list goes on, and Within names a built-in such as findall/3 that it ends in.
	More   bool   `json:"more,omitempty"`
	Within string `json:"within,omitempty"`
	// Edge and Unifier label the edge from the parent: "clause 2", "built-in", "table", "inside" and the like, and "X = 2".
	Edge    string   `json:"edge"`
	Unifier []string `json:"unifier"`
	// Skipped counts the nodes left out between this and its parent. Earlier says that some of its first children are.
	Skipped int  `json:"skipped,omitempty"`
	Earlier bool `json:"earlier,omitempty"`
	// Step is where the node is reached, or 0.
	Step int `json:"step"`
}

// How much the tree holds.
const (
	treeNodes     = 60 // the latest; of those before, only ancestors
	largeTree     = 1000
	fewerNodes    = 36 // of a large tree, which is browsed by long jumps that redraw every node
	nearAncestors = 6
	maxGoals      = 5
	maxUnifier    = 6
	maxFrameWalk  = 500
	nodeChars     = 44

	maxOpenChoices = 2 * treeNodes
	// Inner solutions, and then pruned branches, are added only while the tree has fewer nodes than these.
	roomForInner  = 4 * treeNodes
	roomForPruned = 6 * treeNodes
)

// A node's ID is the index of its box, answer, inner solution or choice point, times nodeKinds, plus one of these.
const (
	goalsNode = iota
	successNode
	innerNode
	stubNode
	nodeKinds
)

type treeView struct {
	Log
	time   int32
	nodes  []timedNode
	shown  map[int32]bool // boxes
	sorted []int32        // the same
}

type timedNode struct {
	Node
	order int // among siblings
}

// Tree returns the tree at a step.
func (l Log) Tree(step int) Tree {
	step = min(step, l.Len())
	if step < 1 {
		return Tree{}
	}
	v := treeView{Log: l, time: l.time(step)}
	last := l.siblings.countBy(v.time) - 1
	first := max(last-treeNodes+1, 1)
	if last > largeTree {
		first = last - fewerNodes + 1
	}
	current, answers := l.currentNode(step), l.answersBy(l.time(step+1)-1)

	// A node's parent is the one before it or an ancestor of that, so these are all that the window needs.
	needed := map[int32]bool{queryBox: true, current: true}
	for b := first; b <= last; b++ {
		needed[b], needed[l.boxes.at(b).node] = true, true
	}
	for b, n := first, 0; n < nearAncestors; b, n = l.boxes.at(b).node, n+1 {
		needed[b] = true
	}
	for b := range needed {
		v.sorted = append(v.sorted, b)
	}
	sorting.Stable(v.sorted, cmp.Compare)
	v.shown = needed
	onPath := map[int32]bool{queryBox: true}
	for b := current; b != queryBox; b, _ = v.nearestShown(l.boxes.at(b).node) {
		onPath[b] = true
	}
	for _, b := range v.sorted {
		lacksFirstChildren := queryBox < b && b < first && !needed[b+1]
		v.addGoals(b, onPath[b], lacksFirstChildren)
	}
	tree := Tree{Current: int(current) * nodeKinds, Stacks: l.stacks(v.time)}
	for i := answers - 1; i >= 0 && i >= answers-treeNodes && v.shown[l.answers.at(i).node]; i-- {
		id := v.addSuccess(i)
		if l.answers.at(i).time > v.time {
			tree.Current = id
		}
	}
	for i := v.innerBy(v.time-1) - 1; i >= 0 && len(v.nodes) < roomForInner && v.shown[l.inner.at(i).node]; i-- {
		v.addAfterExit(Node{ID: int(i)*nodeKinds + innerNode, State: "solved"}, l.inner.at(i).time)
	}
	if l.event(step).kind == exitPort && !l.isAnswer(step) {
		// What is left to prove becomes the next box's node.
		tree.Current = int(last+1) * nodeKinds
		v.addAfterExit(Node{ID: tree.Current, State: "path"}, v.time)
	}
	v.addStubs(l.called(first))
	tree.Nodes = v.finish()
	return tree
}

// currentNode returns the box whose node a step is at. An Exit adds no node, so it is at the last one
// on the way to it.
func (l Log) currentNode(step int) int32 {
	if e := l.event(step); e.kind == exitPort {
		return e.node()
	}
	return l.event(step).box
}

func (v *treeView) addGoals(b int32, onPath, earlier bool) {
	n := Node{ID: int(b) * nodeKinds, Parent: -1, Kind: "goals", State: "done", Earlier: earlier}
	if b == queryBox {
		n.Goals = []string{v.goalText(queryBox, none)}
	} else {
		n.Step = v.stepAt(v.called(b))
		v.goalList(&n, b)
		v.attach(&n, v.boxes.at(b).node, v.called(b))
		switch e := v.events.at(v.portAt(b, v.time)); {
		case e.kind == exceptionPort:
			n.State = "raised"
		case e.solutions > 0:
			n.State = "solved"
		case e.kind == failPort:
			n.State = "failed"
		}
	}
	if onPath && n.State != "failed" && n.State != "raised" {
		n.State = "path"
	}
	v.nodes = append(v.nodes, timedNode{n, int(v.called(b))})
}

func (r *Recorder) innerBy(t int32) int32 {
	return int32(sort.Search(int(r.inner.len), func(i int) bool { return r.inner.at(int32(i)).time > t }))
}

// addAfterExit adds the goals that are left after the Exit at a time.
func (v *treeView) addAfterExit(n Node, t int32) {
	n.Kind = "goals"
	n.Step = v.stepAt(t)
	v.addWaiting(&n, v.snapshot(t), v.events.at(t).box)
	if n.Goals == nil {
		n.Goals = []string{"true"}
	}
	v.attach(&n, v.events.at(t).node(), t)
	v.nodes = append(v.nodes, timedNode{n, int(t)})
}

func (v *treeView) addSuccess(i int32) (id int) {
	a := v.answers.at(i)
	n := Node{ID: int(i)*nodeKinds + successNode, Kind: "success", State: "done", Step: v.stepAt(a.time)}
	add := func(text string) {
		n.More = len(n.Goals) == maxGoals
		if !n.More {
			n.Goals = append(n.Goals, syntax.Shorten(text, nodeChars))
		}
	}
	answer := v.answerAt(i, briefCells)
	for _, b := range answer.Bindings {
		add(b.Name + " = " + b.Display)
	}
	for _, goal := range answer.Residual {
		add(goal.Display)
	}
	v.attach(&n, a.node, a.time)
	if a.time > v.time {
		n.State = "path"
	}
	v.nodes = append(v.nodes, timedNode{n, int(a.time)})
	return n.ID
}

// attach hangs a node, which is reached at a time, under the nearest ancestor that is shown, and
// says how its parent's goal was reduced.
func (v *treeView) attach(n *Node, parent, t int32) {
	e := v.eventAt(parent, t)
	switch a := v.activationAt(parent, t); {
	case parent == queryBox:
	case a != none:
		n.Edge, n.Unifier = v.clauseName(a), v.unifier(v.activations.at(a).event, a)
	case v.events.at(e).kind == exitPort:
		n.Edge, n.Unifier = "built-in", v.unifier(e, none)
		if v.boxes.at(parent).table != 0 {
			n.Edge = "table"
		}
	case v.boxes.at(parent).table != 0:
		n.Edge = "fill the table"
	case parent+1 < v.boxes.len && v.boxes.at(parent+1).woken:
		n.Edge, n.Unifier = "wakes", v.unifier(v.called(parent+1), none)
	default:
		n.Edge = "inside"
	}
	parent, n.Skipped = v.nearestShown(parent)
	n.Parent = int(parent) * nodeKinds
	if n.Skipped > 0 {
		n.Edge, n.Unifier = "", nil
	}
}

// nearestShown returns the first node from b upwards that is shown, and how many it passed. That may be
// a million, so it walks the sorted list beside them and does not look each one up.
func (v *treeView) nearestShown(b int32) (shown int32, skipped int) {
	for i := len(v.sorted) - 1; v.sorted[i] != b; {
		if v.sorted[i] > b {
			i--
		} else {
			b = v.boxes.at(b).node
			skipped++
		}
	}
	return b, skipped
}

// unifier lists the bindings that an event brought: those of older variables, and of the activation's own.
func (v *treeView) unifier(t, a int32) (pairs []string) {
	shown, more := v.changes(t, t-1, maxUnifier)
	for i := len(shown) - 1; i >= 0; i-- {
		pairs = append(pairs, syntax.Shorten(v.change(shown[i], t), nodeChars))
	}
	if a != none {
		act := v.activations.at(a)
		shape := v.shape(act.clause)
		for i, name := range shape.names {
			if addr := shape.variableAddr(act, i); name != "" && v.cellAt(addr, t) != term.Pointer(term.Ref, addr) {
				more = len(pairs) == maxUnifier
				if !more {
					pairs = append(pairs, syntax.Shorten(v.equation(addr, t), nodeChars))
				}
			}
		}
	}
	if more {
		pairs = append(pairs, "…")
	}
	return pairs
}

// addStubs adds a branch for each choice point that is left, and each made since a time that was cut.
func (v *treeView) addStubs(since int32) {
	add := func(c int32, kind string, t int32) {
		ch := v.choices.at(c)
		if !v.shown[ch.node] || v.isControl(c, v.time) {
			return
		}
		n := Node{ID: int(c)*nodeKinds + stubNode, Parent: int(ch.node) * nodeKinds, Kind: kind, State: "done", Edge: v.offer(c, t)}
		v.nodes = append(v.nodes, timedNode{n, never - int(c)})
	}
	for c, n := v.events.at(v.time).choice, 0; c != none && n < maxOpenChoices; c, n = v.choiceStack.at(c).prev, n+1 {
		add(c, "open", v.time)
	}
	end := v.choiceStack.countBy(v.time)
	for c := v.choiceStack.countBy(since); c < end && len(v.nodes) < roomForPruned; c++ {
		if at := v.choices.at(c).cutAt; at <= v.time {
			add(c, "pruned", at)
		}
	}
}

// finish puts the nodes in order. A node with children is neither a dead end nor a solution itself.
func (v *treeView) finish() (nodes []Node) {
	sorting.Stable(v.nodes, func(a, b timedNode) int { return a.order - b.order })
	inner, children := map[int]bool{}, map[int]int{}
	for _, n := range v.nodes {
		inner[n.Parent] = inner[n.Parent] || n.Kind == "goals" || n.Kind == "success"
		children[n.Parent]++
	}
	// The query's own text is a node only when the search branches before its first goal.
	dropRoot := children[0] == 1 && v.nodes[1].Skipped == 0
	for _, n := range v.nodes {
		refuted := n.State == "failed" && isNegation(v.indicator(int32(n.ID/nodeKinds)))
		if (inner[n.ID] || n.Earlier) && n.State != "path" && !refuted {
			n.State = "done"
		}
		if dropRoot && n.Parent == 0 {
			n.Parent = -1
		}
		if !dropRoot || n.ID != 0 {
			nodes = append(nodes, n.Node)
		}
	}
	return nodes
}
