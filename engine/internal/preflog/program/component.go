package program

import (
	"slices"
	"strings"

	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/truth"
	"fourport/engine/internal/preflog/work"
)

// A Use is an atom in a body, with what stands around it.
type Use struct {
	*syntax.Goal
	Shift   truth.Shift
	Negated bool
}

// Uses returns the atoms of a body.
func Uses(body *syntax.Goal) []Use { return appendUses(nil, Use{Goal: body}) }

func appendUses(uses []Use, u Use) []Use {
	if u.Form == syntax.Call {
		return append(uses, u)
	}
	for _, inner := range u.Goals {
		uses = appendUses(uses, Use{inner, u.Goal.Shift(u.Shift), u.Negated || u.Form == syntax.Not})
	}
	return uses
}

// Called returns the predicates of a body's atoms.
func Called(body *syntax.Goal) (predicates []syntax.Predicate) {
	for _, u := range Uses(body) {
		predicates = append(predicates, u.Atom.Predicate())
	}
	return predicates
}

// A Component is some predicates that all depend on each other, or one that is not recursive.
type Component struct {
	Predicates []syntax.Predicate
	Rules      []*syntax.Clause
	// Recursive says that a rule uses the component's own predicates; Climbs, that one does so under
	// opt or ε; Negates, under a negation.
	Recursive, Climbs, Negates bool
	// Loose says that a definition here, or one that it depends on, is.
	Loose bool
	// Stratum counts the negations on the longest way down from here, outside recursion.
	Stratum int
}

// A Graph is the components that some predicates depend on.
type Graph struct {
	// Components has each one after those that it uses.
	Components []*Component
	Of         map[syntax.Predicate]*Component
}

// Graph finds the components by Gabow's method, with a stack of its own, since a chain of predicates
// can be as long as the program.
func (p *Program) Graph(roots []syntax.Predicate, meter *work.Meter) Graph {
	type visit struct {
		place  int
		unseen []syntax.Predicate
	}
	g := Graph{Of: map[syntax.Predicate]*Component{}}
	var (
		open   []syntax.Predicate // those that are visited and have no component yet
		places = map[syntax.Predicate]int{}
		starts []int // in open, of the components so far
	)
	path := []visit{{place: -1, unseen: roots}}
	for len(path) > 0 {
		meter.Spend(4)
		v := &path[len(path)-1]
		if len(v.unseen) == 0 {
			path = path[:len(path)-1]
			if len(path) > 0 && starts[len(starts)-1] == v.place {
				g.add(p, slices.Clone(open[v.place:]))
				open = open[:v.place]
				starts = starts[:len(starts)-1]
			}
			continue
		}
		next := v.unseen[0]
		v.unseen = v.unseen[1:]
		if place, seen := places[next]; !seen {
			inner := visit{place: len(open)}
			for _, c := range p.Definition(next).Rules {
				inner.unseen = append(inner.unseen, Called(c.Body)...)
			}
			places[next] = inner.place
			open = append(open, next)
			starts = append(starts, inner.place)
			path = append(path, inner)
		} else if g.Of[next] == nil {
			for starts[len(starts)-1] > place {
				starts = starts[:len(starts)-1]
			}
		}
	}
	return g
}

func (g *Graph) add(p *Program, predicates []syntax.Predicate) {
	c := &Component{Predicates: predicates}
	for _, predicate := range predicates {
		d := p.Definition(predicate)
		g.Of[predicate] = c
		c.Rules = append(c.Rules, d.Rules...)
		c.Loose = c.Loose || d.Loose
	}
	for _, rule := range c.Rules {
		for _, u := range Uses(rule.Body) {
			used := g.Of[u.Atom.Predicate()]
			if used == c {
				c.Recursive = true
				c.Climbs = c.Climbs || u.Shift.False > 0
				c.Negates = c.Negates || u.Negated
				continue
			}
			c.Loose = c.Loose || used.Loose
			stratum := used.Stratum
			if u.Negated {
				stratum++
			}
			c.Stratum = max(c.Stratum, stratum)
		}
	}
	g.Components = append(g.Components, c)
}

// Negated returns the components that a query reaches through a negation. They have no preferences.
func (g Graph) Negated(query *syntax.Goal) map[*Component]bool {
	negated := map[*Component]bool{}
	mark := func(body *syntax.Goal, all bool) {
		for _, u := range Uses(body) {
			if all || u.Negated {
				negated[g.Of[u.Atom.Predicate()]] = true
			}
		}
	}
	mark(query, false)
	for _, c := range slices.Backward(g.Components) {
		for _, rule := range c.Rules {
			mark(rule.Body, negated[c] || c.Negates)
		}
	}
	return negated
}

// Names lists a component's predicates.
func (c *Component) Names() string {
	var names []string
	for _, predicate := range c.Predicates[:min(len(c.Predicates), longestPath)] {
		names = append(names, predicate.String())
	}
	if len(c.Predicates) > longestPath {
		names = append(names, "...")
	}
	return strings.Join(names, ", ")
}
