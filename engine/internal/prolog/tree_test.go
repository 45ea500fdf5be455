package prolog

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/snapshot"
)

func drawTree(log trace.Log, f trace.TreeFocus) (text string) {
	tree := log.Tree(f)
	var draw func(parent, depth int)
	draw = func(parent, depth int) {
		for _, n := range tree.Nodes {
			if n.Parent != parent {
				continue
			}
			var own trace.Label
			if n.Kind != "fold" {
				own = log.Labels(f.Step, []int{n.ID})[0]
			}
			edge := fmt.Sprint(own.Edge, " ", own.Unifier)
			if n.Chain > 0 {
				via := log.Labels(f.Step, []int{n.Via})[0]
				edge = fmt.Sprint(via.Edge, " ", via.Unifier, " +", n.Chain)
			}
			line := fmt.Sprintf("%s -> %s %s %s", edge, n.Kind, strings.Join(own.Goals, ", "), own.Within)
			if n.Holds > 0 {
				line += fmt.Sprintf(" holds %d with %d", n.Holds, n.Solutions)
			}
			if n.ID == tree.Current {
				line += " <--"
			}
			text += strings.Repeat("  ", depth) + strings.Join(strings.Fields(line), " ") + "\n"
			draw(n.ID, depth+1)
		}
	}
	draw(-1, 0)
	return text + fmt.Sprintf("choices %v\ntrail %v\n", tree.Choices, tree.Trail)
}

const searches = `
board(N, Rows) :- numlist(1, N, Free), put(Free, [], Rows).
put([], Rows, Rows).
put(Free, Done, Rows) :- select(Row, Free, Left), clear(Done, Row, 1), put(Left, [Row|Done], Rows).
clear([], _, _).
clear([R|Rs], Row, Gap) :- Row =\= R + Gap, Row =\= R - Gap, Next is Gap + 1, clear(Rs, Row, Next).
deep(N) :- M is N + 1, deep(M).
deep(_).
spin :- spin.
count(0) :- !.
count(N) :- M is N - 1, count(M).
`

func TestTreeSnapshots(t *testing.T) {
	var text string
	for _, query := range []string{
		"board(4, Rows)", "count(20)", "permutation([1,2,3], P)", "between(1, 6, X), (X > 0 -> true ; fail), X > 5",
		"\\+ count(3) ; findall(X, (member(X-_, [1-a,2-b]), X > 1, true), L)",
	} {
		tracer := mustLoad(t, searches).Trace(query, true)
		step := goTo(tracer, 5000)
		text += "?- " + query + "\n" + drawTree(tracer.Log(false), trace.TreeFocus{Step: step}) + "\n"
	}
	snapshot.Check(t, "testdata/traces/trees.txt", text)
}

// A plainNode is a node of a search tree that is built from the ports of the pure model alone.
type plainNode struct {
	parent *plainNode
	weight
}

// A weight counts a node and all that is below it.
type weight struct{ nodes, solutions int }

// plainTree returns the nodes up to a step, by the step of each. Without cuts or built-ins that run goals, the way
// to a node is just the boxes that have been called and have not failed. The query must be one goal.
func plainTree(log trace.Log, step int) map[int]*plainNode {
	byStep := map[int]*plainNode{}
	var all []*plainNode
	var at *plainNode
	for i, p := range log.Ports(0, step) {
		n := &plainNode{parent: at, weight: weight{nodes: 1}}
		switch {
		case p.Port == "call":
			at = n
		case p.Port == "exit" && p.Depth == 1:
			n.solutions = 1
		case p.Port == "exit" && i+1 == step:
		case p.Port == "fail":
			at = at.parent
			continue
		default:
			continue
		}
		byStep[i+1] = n
		all = append(all, n)
	}
	for _, n := range slices.Backward(all[1:]) {
		n.parent.nodes += n.nodes
		n.parent.solutions += n.solutions
	}
	return byStep
}

// checkShape returns a tree's nodes by ID, once it has seen that they are in order, within the bound, and include the current one.
func checkShape(t *testing.T, tree trace.Tree) map[int]trace.Node {
	t.Helper()
	byID := map[int]trace.Node{}
	for i, n := range tree.Nodes {
		_, twice := byID[n.ID]
		if _, hasParent := byID[n.Parent]; twice || hasParent != (i > 0) {
			t.Fatalf("%+v is there twice, or before its parent", n)
		}
		byID[n.ID] = n
	}
	if _, shown := byID[tree.Current]; !shown || len(tree.Nodes) > trace.MaxTreeNodes {
		t.Fatalf("there are %d nodes, and the current one is among them: %v", len(tree.Nodes), shown)
	}
	return byID
}

// checkAgainst holds each node that is drawn to its place in the plain tree, and to all that is below it there.
func checkAgainst(t *testing.T, tree trace.Tree, plain map[int]*plainNode) {
	t.Helper()
	byID := checkShape(t, tree)
	below := map[int]weight{}
	for _, n := range slices.Backward(tree.Nodes) {
		if n.Kind == "open" {
			continue
		}
		w := below[n.ID]
		w.nodes += max(n.Holds, 1)
		w.solutions += n.Solutions
		if n.Kind == "success" {
			w.solutions++
		}
		if n.Kind != "fold" && w != plain[n.Step].weight {
			t.Fatalf("%+v accounts for %+v of %+v", n, w, plain[n.Step].weight)
		}
		above := plain[n.Step].parent
		for range n.Chain {
			above = above.parent
		}
		if parent := byID[n.Parent]; parent.Kind != "fold" && above != plain[parent.Step] {
			t.Fatalf("%+v does not belong below %+v", n, parent)
		}
		sum := below[n.Parent]
		below[n.Parent] = weight{sum.nodes + w.nodes + n.Chain, sum.solutions + w.solutions}
	}
}

// randomSearch returns a program without cuts whose goal walk(Depth, 1) branches, fails and succeeds in a seeded pattern.
func randomSearch(r *rand.Rand) (program, query string) {
	program = fmt.Sprintf("walk(0, S) :- S mod %d =:= 0.\n", []int{1, 3, 50, 400}[r.IntN(4)])
	for range 1 + r.IntN(3) {
		program += fmt.Sprintf("walk(D, S) :- D > 0, between(1, %d, K), T is (S * %d + K) mod 9973, T mod %d > 0, "+
			"E is D - 1, walk(E, T).\n",
			[]int{1, 2, 3, 900}[r.IntN(4)], 2+r.IntN(90), 2+r.IntN(20))
	}
	return program, fmt.Sprintf("walk(%d, 1)", []int{1, 3, 7, 2000}[r.IntN(4)])
}

func TestRandomTreesAccountForEveryNode(t *testing.T) {
	folds := 0
	for seed := range max(*programs/20, 12) {
		r := rand.New(rand.NewPCG(uint64(seed), 1))
		program, query := randomSearch(r)
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			tracer := mustLoad(t, program).Trace(query, true)
			defer tracer.Job.Stop()
			steps := move(tracer, trace.Move{Command: "goto", Step: 40_000, AllPorts: true})
			log := tracer.Log(true)
			for _, step := range []int{1 + r.IntN(min(steps, 100)), 1 + r.IntN(steps), steps} {
				f, plain := trace.TreeFocus{Step: step, Rows: r.IntN(20)}, plainTree(log, step)
				for range 4 {
					tree := log.Tree(f)
					checkAgainst(t, tree, plain)
					isFull := len(tree.Nodes) > trace.MaxTreeNodes*9/10
					for _, n := range tree.Nodes {
						if n.Solutions > 0 && !isFull {
							t.Fatalf("%+v folds solutions in a tree of %d nodes", n, len(tree.Nodes))
						}
					}
					switch n := tree.Nodes[r.IntN(len(tree.Nodes))]; {
					case n.Opening != nil:
						f.Folds = append(f.Folds, *n.Opening)
						folds++
					case n.Chain > 0:
						f.Chains = append(f.Chains, trace.OpenChain{Via: n.Via, Chain: n.Chain})
					}
				}
			}
		})
	}
	if folds == 0 {
		t.Error("no fold was opened")
	}
}

// These programs have cuts, negations and exceptions, which the plain tree does not follow.
func TestRandomTreesHaveEveryCallAndAnswer(t *testing.T) {
	for seed := range *programs / 3 {
		_, text, goal := randomProgram(seed)
		tracer := mustLoad(t, text).Trace(sourceOf(goal), true)
		steps := goTo(tracer, 150)
		log := tracer.Log(false)
		ports, calls := log.Ports(0, steps), 0
		for i, p := range ports {
			if p.Port == "call" {
				calls++
			}
			tree, drawn := log.Tree(trace.TreeFocus{Step: i + 1}), weight{}
			checkShape(t, tree)
			for _, n := range tree.Nodes {
				drawn.nodes += n.Chain
				if n.Kind == "success" {
					drawn.solutions++
				} else if n.Step > 0 && ports[n.Step-1].Port == "call" {
					drawn.nodes++
				}
			}
			v := tracer.View(false, trace.Focus{Step: i + 1})
			if want := (weight{calls, v.AnswersBefore + len(v.Answers)}); drawn != want {
				t.Fatalf("seed %d, step %d: %+v is drawn of %+v\n%s", seed, i+1, drawn, want, text)
			}
		}
		tracer.Job.Stop()
	}
}

func TestLongSearchesAreFoldedAndOpened(t *testing.T) {
	for query, folded := range map[string]bool{"spin": false, "deep(0)": true, "between(1, 1000000, X)": true, "board(9, Rows)": true} {
		tracer := mustLoad(t, searches).Trace(query, true)
		f := trace.TreeFocus{Step: goTo(tracer, 50_000)}
		tree := tracer.Log(false).Tree(f)
		checkShape(t, tree)
		largest := slices.MaxFunc(tree.Nodes, func(a, b trace.Node) int { return a.Holds + a.Chain - b.Holds - b.Chain })
		if folded != (largest.Opening != nil) {
			t.Fatalf("%s: the most is held by %+v", query, largest)
		}
		if folded {
			f.Folds = append(f.Folds, *largest.Opening)
		} else {
			f.Chains = append(f.Chains, trace.OpenChain{Via: largest.Via, Chain: largest.Chain})
		}
		for _, n := range checkShape(t, tracer.Log(false).Tree(f)) {
			if n.ID == largest.ID && n.Holds+n.Chain >= largest.Holds+largest.Chain {
				t.Errorf("%s: %+v was not opened", query, n)
			}
		}
		tracer.Job.Stop()
	}
}

func TestLabelsOfNothingAreLeftOut(t *testing.T) {
	tracer := mustLoad(t, searches).Trace("board(4, Rows)", true)
	goTo(tracer, 100)
	if labels := tracer.Log(false).Labels(1, []int{-1, 100, 101, 102, 103, 104, 1 << 50}); labels != nil {
		t.Errorf("%+v", labels)
	}
}
