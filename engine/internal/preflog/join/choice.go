package join

import (
	"fourport/engine/internal/preflog/ground"
	"fourport/engine/internal/preflog/truth"
)

// A collector gathers the instances of a closed goal.
type collector struct {
	best     truth.Value // of those with no literals
	most     truth.Value // at which to stop looking
	literals int         // how many the joiner had at the start
	node     ground.Node // stands for the goal, if some instance has literals
	hasNode  bool
}

func (j *Joiner) choose(s *step, value truth.Value) {
	if !j.Bindings.Ground(s.terms) {
		for i := 0; i < len(s.branches) && !j.Enough; i++ {
			j.run(s.branches[i], value)
		}
		return
	}
	c := j.closed(s, value)
	switch {
	case c.hasNode:
		j.Literals = append(j.Literals, ground.Literal{Node: c.node})
		j.run(s.next, value)
		j.Literals = j.Literals[:c.literals]
	case c.best > truth.F0:
		j.run(s.next, c.best)
	}
}

// closed runs a step's branches on their own, from a value.
func (j *Joiner) closed(s *step, value truth.Value) collector {
	outer := j.waiting
	s.gathered = collector{best: truth.F0, most: value, literals: len(j.Literals)}
	c := &s.gathered
	s.collector = c
	j.waiting = nil
	for i := 0; i < len(s.branches) && !j.Enough; i++ {
		j.run(s.branches[i], value)
	}
	s.collector = nil
	j.waiting = outer
	j.Enough = false
	if c.hasNode && c.best > truth.F0 {
		j.Ground.Add(c.node, c.best, nil)
	}
	return *c
}

func (j *Joiner) collect(c *collector, value truth.Value) {
	if len(j.Literals) == c.literals {
		c.best = max(c.best, value)
		j.Enough = c.best == c.most
		return
	}
	if !c.hasNode {
		c.node = j.Ground.NewNodes(1)
		c.hasNode = true
	}
	j.Ground.Add(c.node, value, j.Literals[c.literals:])
}

// negate returns the value of a negation whose variables have values. It may add a literal.
func (j *Joiner) negate(s *step) truth.Value {
	if s.recursive && j.Growing {
		return truth.Zero
	}
	hides := j.Hides
	j.Hides = nil
	c := j.closed(s, truth.T0)
	j.Hides = hides
	if !c.hasNode {
		return -c.best
	}
	j.Literals = append(j.Literals, ground.Literal{Node: c.node, Lift: ground.Negated})
	return truth.T0
}
