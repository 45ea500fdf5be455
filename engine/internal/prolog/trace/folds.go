package trace

import "slices"

// The tree starts as one fold, which is opened a node at a time for as long as there is room: first what the
// user has opened, then the way to the current node, the ways to the solutions, and the rest.

// How much a tree holds, in nodes and folds.
const (
	// MaxTreeNodes bounds a Tree, however long the search.
	MaxTreeNodes = roomyTree + (tailLevels+3)*(2*maxStubs+4)
	roomyTree    = 2400
	// A search too large to be drawn whole has this much for its dead ends, since more would not be told apart.
	outlineNodes = 400
	pathNodes    = 200
	foldedNodes  = 200 // shown when a fold is opened
	// Where the way to the current node is too long, its middle is a fold, with so many levels below it.
	tailLevels = 12

	smallTree    = 100 // the most nodes of a tree that may keep its chains
	chainedNodes = 30  // shown when a chain is opened
	maxOpened    = 64  // the latest
)

type folding struct {
	folds       []fold
	chains      []OpenChain
	keepsChains bool
}

// A fold is a span that is not drawn, below the node with the ID under.
type fold struct {
	span
	under int
}

func (v *treeView) unfold(f TreeFocus) {
	v.chains = f.Chains[max(len(f.Chains)-maxOpened, 0):]
	v.keepsChains = v.whole.nodes() <= smallTree && v.levels() <= f.Rows
	v.addRoot()
	for i := len(f.Folds) - 1; i >= max(len(f.Folds)-maxOpened, 0); i-- {
		o := f.Folds[i]
		v.grow(roomyTree-foldedNodes, func(s span) bool { return v.overlaps(s, o.From, o.From) })
		v.grow(v.size()+foldedNodes, func(s span) bool { return v.overlaps(s, o.From, o.To) })
	}
	opened := v.size()
	v.grow(opened+pathNodes, v.holdsCurrent)
	v.grow(roomyTree, func(s span) bool { return s.solutions() > 0 })
	room := opened + outlineNodes
	if v.whole.nodes() <= 2*roomyTree {
		room = roomyTree
	}
	v.grow(room, func(span) bool { return true })
	v.addTail()
	for _, rest := range v.folds {
		if rest.nodes() == 1 && (rest.from.box == rest.to.box || len(v.stubs(rest.from.box)) == 0) {
			v.open(rest) // a bare leaf takes no more room than its fold would
		} else {
			v.addFold(rest, span{})
		}
	}
}

func (v *treeView) size() int { return len(v.nodes) + len(v.folds) }

// levels returns the height of the tree with all its chains, counting a level for the leaves that are not boxes.
func (v *treeView) levels() (most int) {
	depths := make([]int, v.whole.to.box)
	for b := v.whole.from.box; b < v.whole.to.box; b++ {
		depths[b] = depths[v.boxes.at(b).node] + 1
		most = max(most, depths[b])
	}
	return most + 1
}

// addRoot starts the tree. The query's own text is a node only when the search branches before its first goal.
func (v *treeView) addRoot() {
	if v.firstSibling(v.whole) == v.whole && len(v.stubs(queryBox)) == 0 {
		v.show(Node{Parent: -1}, v.whole)
		return
	}
	root := nodeID(queryBox, goalsNode)
	v.nodes = append(v.nodes, timedNode{Node{ID: root, Parent: -1, Kind: "goals"}, none})
	v.addUnreached(queryBox)
	v.folds = append(v.folds, fold{v.whole, root})
}

func (v *treeView) overlaps(s span, from, to int) bool {
	first, last := v.times(s)
	return int(first) <= to && from <= int(last)
}

func (v *treeView) holdsCurrent(s span) bool { return v.overlaps(s, int(v.reached), int(v.reached)) }

// grow opens the folds that are wanted, breadth first, until the tree has reached a size.
func (v *treeView) grow(size int, wanted func(span) bool) {
	var kept []fold
	for len(v.folds) > 0 && len(kept)+v.size() < min(size, roomyTree) {
		f := v.folds[0]
		v.folds = v.folds[1:]
		if wanted(f.span) {
			v.open(f)
		} else {
			kept = append(kept, f)
		}
	}
	v.folds = append(kept, v.folds...)
}

// open halves a fold of several siblings. Of a single one, it shows the first node that is not part of a chain.
func (v *treeView) open(f fold) {
	if v.firstSibling(f.span) != f.span {
		left, right := v.halves(f.span)
		v.folds = append(v.folds, fold{left, f.under}, fold{right, f.under})
		return
	}
	n, end := Node{Parent: f.under}, v.chainEnd(f.span)
	if end != f.span {
		n.Chain = int(end.from.box - f.from.box)
		n.Via = nodeID(f.from.box, goalsNode)
	}
	v.show(n, end)
}

// show adds the first node of a span that has no other siblings, and a fold for what is below it.
func (v *treeView) show(n Node, s span) {
	v.add(n, s)
	if s.nodes() > 1 {
		v.folds = append(v.folds, fold{s.below(), nodeID(s.from.box, goalsNode)})
	}
}

// chainEnd goes down from a span's only sibling, past each node that has one child and no other branch.
func (v *treeView) chainEnd(s span) span {
	for kept := v.nextKept(s.from.box); s.from.box < kept && s.nodes() > 1; s = s.below() {
		b := s.from.box
		// The search comes back only to a node that has had a choice point.
		if v.treeIndex.branches.at(b).lastChoice == none {
			continue
		}
		if v.firstSibling(s.below()) != s.below() || len(v.stubs(b)) > 0 || v.isNegation(b) {
			break
		}
	}
	return s
}

// nextKept returns the first box, from b onwards, that is drawn even in a chain; or never.
func (v *treeView) nextKept(b int32) int32 {
	if v.keepsChains {
		return b
	}
	next := never
	keep := func(first, last int) {
		if int(b) <= last {
			next = min(next, max(first, int(b)))
		}
	}
	keep(int(v.above), int(v.above))
	if v.current%nodeKinds == goalsNode {
		keep(v.current/nodeKinds, v.current/nodeKinds)
	}
	for _, o := range v.chains {
		first := o.Via / nodeKinds
		keep(first, first+min(o.Chain, chainedNodes)-1)
	}
	return int32(next)
}

// addTail shows the current node, if it is still in a fold, with the last levels above it. They hang from the rest of the fold.
func (v *treeView) addTail() {
	for {
		i := slices.IndexFunc(v.folds, func(f fold) bool { return v.holdsCurrent(f.span) })
		if i < 0 {
			return
		}
		f := v.folds[i]
		v.folds = slices.Delete(v.folds, i, i+1)
		top := v.above
		for n := 1; n < tailLevels && top > f.parent; n++ {
			top = v.boxes.at(top).node
		}
		if top > f.parent && v.boxes.at(top).node > f.parent {
			tail := v.subtree(top, f.span)
			v.show(Node{Parent: v.addFold(f, tail)}, tail)
		} else {
			v.openAround(f)
		}
	}
}

// openAround opens a fold that holds the current node. Of several siblings, it parts just the one that leads there.
func (v *treeView) openAround(f fold) {
	if v.firstSibling(f.span) == f.span {
		v.open(f)
		return
	}
	way := f.span
	for v.firstSibling(way) != way {
		left, right := v.halves(way)
		way = right
		if v.holdsCurrent(left) {
			way = left
		}
	}
	for _, part := range []span{{f.parent, f.from, way.from}, way, {f.parent, way.to, f.to}} {
		if part.nodes() > 0 {
			v.folds = append(v.folds, fold{part, f.under})
		}
	}
}

// addFold adds a fold, of which a part may be drawn below it, and returns its ID.
func (v *treeView) addFold(f fold, drawn span) int {
	first, last := v.times(f.span)
	n := Node{
		ID: nodeID(first, foldNode), Parent: f.under, Kind: "fold", Step: v.stepAt(first),
		Holds: f.nodes() - drawn.nodes(), Solutions: f.solutions() - drawn.solutions(),
		Opening: &Opening{From: int(first), To: int(last)},
	}
	v.nodes = append(v.nodes, timedNode{n, int(first)})
	return n.ID
}
