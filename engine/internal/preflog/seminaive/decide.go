package seminaive

import (
	"fourport/engine/internal/preflog/agenda"
	"fourport/engine/internal/preflog/ground"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/truth"
)

// decide finds the values of the rows that were published as F1 or 0 for want of knowing better.
func (e *evaluator) decide(c *program.Component) {
	g := ground.New(e.Meter)
	undecided := truth.F(1)
	if c.Negates {
		undecided = truth.Zero
	}
	nodes := map[*relation.Relation][]ground.Node{}
	var rows []entry // by node
	for _, m := range e.members {
		own := make([]ground.Node, m.relation.Len())
		for row := range m.relation.Len() {
			e.Meter.Spend(1)
			if m.relation.Truth(row) == undecided {
				own[row] = g.NewNodes(1)
				rows = append(rows, entry{m.index, row})
			}
		}
		nodes[m.relation] = own
	}
	if len(rows) == 0 {
		return
	}
	e.NodeOf = func(r *relation.Relation, row relation.Row) (ground.Node, bool) {
		return nodes[r][row], r.Truth(row) == undecided
	}
	e.Ground = g
	e.Emit = func(value truth.Value) {
		e.history.Derive()
		r := e.head.relation
		row := r.Add(e.Bindings.Row(e.Current.Head.Args))
		if head, undecided := e.NodeOf(r, row); undecided {
			g.Add(head, value, e.Literals)
		}
	}
	e.history.Round(": every rule, to decide the tuples left at " + undecided.String())
	for _, rule := range c.Rules {
		if !rule.Demand {
			e.apply(rule)
		}
	}
	e.Ground = nil
	if c.Negates {
		g.WellFounded()
	} else {
		g.Climb()
	}
	for node, at := range rows {
		m := e.members[at.member]
		value, rank := g.Result(ground.Node(node))
		m.relation.SetTruth(at.row, value)
		m.relation.Publish(at.row, e.clock+1+rank)
		if value != undecided && e.history != nil {
			e.history.Change(e.Terms, syntax.Atom{Name: m.Name, Args: m.relation.Terms(at.row)}, undecided, value, nil)
		}
	}
}

// reportOrders tells the history the component's final values, in the order in which they settled.
func (e *evaluator) reportOrders() {
	if e.history == nil {
		return
	}
	var byOrder agenda.Agenda[entry]
	for _, m := range e.members {
		for row := range m.relation.Len() {
			if value := m.relation.Truth(row); value != truth.F0 {
				byOrder.Add(max(value, -value), entry{m.index, row})
			}
		}
	}
	for b := byOrder.Best(); b != nil; b = byOrder.Best() {
		if b.Value == truth.Zero {
			e.history.Begin("gap", "A gap: no tuple has a later order, so the rest are 0")
		} else {
			e.history.Begin("settle", "Order {} settles", b.Value.Order())
		}
		for _, at := range b.Items {
			m := e.members[at.member]
			e.Meter.Spend(1)
			e.history.Change(e.Terms, syntax.Atom{Name: m.Name, Args: m.relation.Terms(at.row)}, truth.F0, m.relation.Truth(at.row), nil)
		}
		b.Items = nil
	}
}
