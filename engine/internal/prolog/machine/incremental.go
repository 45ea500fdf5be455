package machine

// An incremental table follows the incremental dynamic predicates. No table records what it has read, so a change
// to any such predicate forgets every such table, and each is filled again when it is next asked for.

// increments is the part of a Program that keeps incremental tables true.
type increments struct {
	changes   uint64   // counts the changes to incremental predicates
	followers []string // the goals of the complete incremental tables
}

// forgetFollowers follows a change to an incremental predicate. Goals that are reading a table go on.
func (p *Program) forgetFollowers() {
	p.changes++
	for _, goal := range p.followers {
		p.forgetTable(goal)
	}
	p.followers = nil
}

func (p *Program) forgetTable(goal string) {
	if t := p.tables[goal]; t != nil {
		p.tableBytes -= len(goal) + t.Bytes()
		delete(p.tables, goal)
	}
}

// isOutdated reports whether a subgoal may have answers from clauses that have changed since.
func (p *Program) isOutdated(s *subgoal) bool { return s.incremental && s.begun != p.changes }

// dropOutdated forgets the outdated subgoals that exceptions have left unfinished. None may be open.
func (m *Machine) dropOutdated() {
	p := m.Program
	m.checked = p.changes
	for goal, s := range m.pending {
		if p.isOutdated(s) {
			p.tableBytes -= len(goal) + s.Bytes()
			delete(m.pending, goal)
		}
	}
}

// keepTable stores a subgoal that is complete. One that is outdated serves only the goal that asked for it.
func (p *Program) keepTable(s *subgoal) {
	p.forgetTable(s.goal) // another query may have got there first
	p.tables[s.goal] = s.Table
	switch {
	case p.isOutdated(s):
		p.forgetTable(s.goal)
	case s.incremental:
		p.followers = append(p.followers, s.goal)
	}
}
