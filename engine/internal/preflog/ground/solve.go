package ground

import (
	"fourport/engine/internal/preflog/agenda"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/truth"
)

// Climb finds the false values of a program with no negation. The nodes that are at least Fk are
// those alive once every rule that cannot reach Fk has died. The nodes that never fall are 0.
func (p *Program) Climb() {
	// The agenda gives its highest value first, so each rule is filed under minus the most it can reach.
	var dying agenda.Agenda[int32]
	for i, r := range p.rules {
		if r.most < truth.Zero {
			dying.Add(-r.most, int32(i))
		}
	}
	level := truth.F0
	for {
		for _, n := range p.prune(level) {
			p.eachUse(n, func(u use, r *rule) {
				if u.Lift == 0 {
					r.dead = true
				} else {
					dying.Add(-level-truth.Value(u.Lift), u.rule)
				}
			})
		}
		next := dying.Best()
		if next == nil {
			return
		}
		level = -next.Value
		program.CheckOrder(level)
		for _, r := range next.Items {
			p.kill(r)
		}
		next.Items = nil
	}
}

// WellFounded finds the values T0, 0 and F0 of a program with no lifts.
func (p *Program) WellFounded() {
	var proved []Node
	prove := func(r *rule) {
		if head := &p.nodes[r.head]; r.unproved == 0 && r.most == truth.T0 && !head.decided {
			head.value = truth.T0
			head.decided = true
			proved = append(proved, r.head)
		}
	}
	// settle passes on a node's value, given the Lift of the literals that it makes true.
	settle := func(n Node, holds int32) {
		p.eachUse(n, func(u use, r *rule) {
			if u.Lift == holds {
				r.unproved--
				prove(r)
			} else {
				p.kill(u.rule)
			}
		})
	}
	fallen := p.prune(truth.F0)
	for i := range p.rules {
		prove(&p.rules[i])
	}
	next := 0 // the first in proved whose value has not been passed on
	for len(fallen) > 0 || next < len(proved) {
		for _, n := range fallen {
			settle(n, Negated)
		}
		for ; next < len(proved); next++ {
			// A true node needs no source, so it ranks under every node that does.
			p.nodes[proved[next]].rank = 0
			settle(proved[next], 0)
		}
		fallen = p.prune(truth.F0)
	}
	for i, n := range proved {
		p.nodes[n].rank = int32(i)
	}
}
