package unify

import (
	"strconv"

	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

// MaxNodes is the size of the largest term that can be shown.
const MaxNodes = 200

// maxSteps cuts off the few pairs of terms whose shared variables make the work explode.
const maxSteps = 2000

// How terms are written.
const (
	afterEquals   = 699 // the priority of a side of "="
	maxTextBytes  = 400
	maxTextChars  = 120
	maxLabelChars = 24
)

// A Unification is the algorithm's work on two terms.
type Unification struct {
	Left  TermTree `json:"left"`
	Right TermTree `json:"right"`
	// Steps has one for each pair that is compared.
	Steps   []Comparison `json:"steps"`
	Unified bool         `json:"unified"`
	// Verdict sums up the outcome in a sentence, and Common is the term that both have become.
	Verdict string `json:"verdict"`
	Common  string `json:"common"`
}

// A TermTree is a term as it was given. IDs are unique across both terms.
type TermTree struct {
	ID       int        `json:"id"`
	Label    string     `json:"label"`
	Kind     string     `json:"kind" ts:"'variable' | 'constant' | 'compound'"`
	Children []TermTree `json:"children"`
}

// A Comparison is one pair of subterms, and what came of it.
type Comparison struct {
	// Left and Right are the IDs of the pair. Where one is a variable that is already bound, its
	// value is compared, and LeftValue or RightValue is the ID of that; otherwise they are the same.
	Left       int `json:"left"`
	Right      int `json:"right"`
	LeftValue  int `json:"leftValue"`
	RightValue int `json:"rightValue"`
	// Pair is the two as text, with the bindings so far.
	Pair     string `json:"pair"`
	Action   string `json:"action" ts:"'same' | 'decompose' | 'bind' | 'clash' | 'occurs'"`
	Sentence string `json:"sentence"`
	// Unifier is the most general unifier after this step.
	Unifier []Substitution `json:"unifier"`
}

// A Substitution is a variable and its value.
type Substitution struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

type node struct {
	cell     term.Cell
	children []int
}

type stepper struct {
	*term.Heap
	style   syntax.Style
	names   map[term.Cell]string
	nodes   []node
	valueOf map[term.Cell]int // by variable: the node that it is bound to
	bound   []term.Cell
	unnamed int
	cyclic  bool
}

// TooLarge reports whether a term has more nodes than can be shown.
func TooLarge(h *term.Heap, t term.Cell) bool {
	todo := []term.Cell{t}
	for i := 0; i < len(todo) && len(todo) <= MaxNodes; i++ {
		todo = append(todo, h.Args(h.Deref(todo[i]))...)
	}
	return len(todo) > MaxNodes
}

// Steps unifies two terms that are not TooLarge, and whose variables have the given names. It leaves them bound.
func Steps(h *term.Heap, ops syntax.Ops, left, right term.Cell, names map[term.Cell]string, occursCheck bool) Unification {
	s := &stepper{Heap: h, names: names, valueOf: map[term.Cell]int{}}
	s.style = syntax.Style{Ops: ops, Quoted: true, Spaced: true, Priority: afterEquals, MaxBytes: maxTextBytes, Name: s.name}
	u := Unification{Left: s.tree(left), Right: s.tree(right)}
	seen := map[[2]int]bool{}
	for todo := [][2]int{{u.Left.ID, u.Right.ID}}; len(todo) > 0; {
		if len(u.Steps) == maxSteps {
			u.Verdict = "This takes more than " + strconv.Itoa(maxSteps) + " steps, which is too many to show."
			return u
		}
		pair := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		c := Comparison{Left: pair[0], Right: pair[1], LeftValue: s.value(pair[0]), RightValue: s.value(pair[1])}
		a, b := s.nodes[c.LeftValue], s.nodes[c.RightValue]
		c.Pair = s.text(a.cell) + " = " + s.text(b.cell)
		lead := s.lookUp(c.Left, c.LeftValue) + s.lookUp(c.Right, c.RightValue)
		s.compare(&c, occursCheck, seen)
		c.Sentence = lead + c.Sentence
		c.Unifier = s.unifier()
		u.Steps = append(u.Steps, c)
		if c.Action == "clash" || c.Action == "occurs" {
			u.Verdict = "The terms do not unify."
			return u
		}
		if c.Action == "decompose" {
			for i := len(a.children) - 1; i >= 0; i-- {
				todo = append(todo, [2]int{a.children[i], b.children[i]})
			}
		}
	}
	u.Unified = true
	u.Common = s.text(left)
	u.Verdict = "The terms unify."
	if s.cyclic {
		u.Verdict = "The terms unify only as an infinite, cyclic term. With the occurs check they would not."
	}
	return u
}

func (s *stepper) tree(t term.Cell) TermTree {
	t = s.Deref(t)
	out := TermTree{ID: len(s.nodes), Kind: "constant", Label: syntax.Shorten(s.bare(t), maxLabelChars)}
	s.nodes = append(s.nodes, node{cell: t})
	if t.IsVar() {
		out.Kind = "variable"
	}
	for _, arg := range s.Args(t) {
		child := s.tree(arg)
		out.Kind = "compound"
		out.Children = append(out.Children, child)
		s.nodes[out.ID].children = append(s.nodes[out.ID].children, child.ID)
	}
	return out
}

// bare writes a term without its arguments.
func (s *stepper) bare(t term.Cell) string {
	switch {
	case t.Tag() == term.List:
		return "[|]"
	case t.IsCallable():
		return syntax.Quote(s.Atoms.Text(s.FunctorOf(t).Name()))
	}
	return s.text(t)
}

// name names a variable, or a cyclic term by the variable that is bound to it.
func (s *stepper) name(t term.Cell) string {
	if t.IsVar() {
		if s.names[t] == "" {
			s.names[t] = "_" + strconv.Itoa(1+s.unnamed)
			s.unnamed++
		}
		return s.names[t]
	}
	for _, v := range s.bound {
		if s.Deref(v) == t {
			return s.name(v)
		}
	}
	return ""
}

func (s *stepper) text(t term.Cell) string {
	return syntax.Shorten(s.style.Text(s.Heap, t), maxTextChars)
}

func (s *stepper) value(id int) int {
	for {
		next, bound := s.valueOf[s.nodes[id].cell]
		if !bound {
			return id
		}
		id = next
	}
}

func (s *stepper) lookUp(id, value int) string {
	if id == value {
		return ""
	}
	return s.name(s.nodes[id].cell) + " is already " + s.text(s.nodes[value].cell) + ". "
}

func (s *stepper) compare(c *Comparison, occursCheck bool, seen map[[2]int]bool) {
	from, to := c.LeftValue, c.RightValue
	left, right := s.nodes[from].cell, s.nodes[to].cell
	// Of two variables the right one is bound, as a head's variable is bound to the goal's.
	if right.IsVar() {
		from, to = to, from
	}
	a, b := s.nodes[from].cell, s.nodes[to].cell
	switch {
	case a == b || !a.IsVar() && !a.IsCompound() && !clashes(s.Heap, a, b):
		c.Action = "same"
		c.Sentence = "Both sides are " + s.text(a) + ", so there is nothing to do."
	case seen[[2]int{from, to}]:
		c.Action = "same"
		c.Sentence = "This pair has been met before, so there is nothing more to do."
	case a.IsVar() && occursCheck && s.Occurs(a, b):
		c.Action = "occurs"
		c.Sentence = s.name(a) + " occurs inside " + s.text(b) + ", so the occurs check refuses to bind it."
	case a.IsVar():
		c.Action = "bind"
		c.Sentence = s.name(a) + " is an unbound variable, so it is bound to " + s.text(b) + "."
		if s.Occurs(a, b) {
			s.cyclic = true
			c.Sentence += " That term contains " + s.name(a) + " itself, so it becomes cyclic."
		}
		s.Cells[a.Addr()] = b
		s.valueOf[a] = to
		s.bound = append(s.bound, a)
	case clashes(s.Heap, a, b):
		c.Action = "clash"
		c.Sentence = s.text(left) + " does not match " + s.text(right) + Clash{Left: left, Right: right}.Because(s.Heap) + "."
	case a.Tag() == term.List:
		c.Action = "decompose"
		c.Sentence = "Both are lists that are not empty, so their heads are compared, and then their tails."
	default:
		f := s.FunctorOf(a)
		c.Action = "decompose"
		c.Sentence = "Both have the functor " + s.bare(a) + "/" + strconv.Itoa(f.Arity()) + ", so their arguments are compared in turn."
	}
	if c.Action == "decompose" {
		seen[[2]int{from, to}] = true
	}
}

func (s *stepper) unifier() (all []Substitution) {
	for _, v := range s.bound {
		all = append(all, Substitution{s.name(v), s.text(v)})
	}
	return all
}
