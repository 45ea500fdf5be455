package clpb

import (
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/sorting"
)

// Key is the attribute under which a variable has its component.
const Key = "$clpb"

// The arguments of a component.
const (
	// subjectsArg is a list of its variables and atoms, by level, or "fail" once another component has replaced it.
	subjectsArg = iota
	// testsArg is a vector with the level and the branches of each test, from firstTest to the root. It is [] if there is none.
	testsArg
	// writtenArg has the formulas that it came from, in nested lists, and sizeArg has their size.
	writtenArg
	sizeArg
	componentArgs
)

const cellsPerTest = 3

// A problem is the components that one call has read. Its subjects are variables, and atoms, which stand for any value.
type problem struct {
	*machine.Machine
	diagram
	key        term.Cell
	components []term.Cell
	subjects   []term.Cell // by level
	levels     map[term.Cell]int32
	root       node // all the components together
	written    []term.Cell
	size       int
}

// componentOf returns the component of an unbound variable, or 0.
func componentOf(m *machine.Machine, v term.Cell) term.Cell {
	if c := m.Keyed(v, m.NewAtom(Key)); isCurrent(m, c) {
		return c
	}
	return 0
}

// isCurrent recognises a component by a name that no program can write.
func isCurrent(m *machine.Machine, c term.Cell) bool {
	return c != 0 && m.Is(c, term.Library, componentArgs) && m.Arg(c, subjectsArg) != term.Fail.Cell()
}

// open reads some components, and those of some subjects. It takes in the bindings made since they were saved.
func open(m *machine.Machine, subjects []term.Cell, components ...term.Cell) *problem {
	p := &problem{Machine: m, diagram: newDiagram(&m.Heap), key: m.NewAtom(Key), levels: map[term.Cell]int32{}, root: always}
	p.order(subjects, components)
	for _, c := range p.components {
		p.root = p.and(p.root, p.read(c))
		p.written = append(p.written, p.Arg(c, writtenArg))
		p.size += int(p.Arg(c, sizeArg).Int())
	}
	return p
}

// order finds the components, and gives levels to the subjects: to atoms first, and then to variables in the order in
// which they were first constrained. Each component keeps its own order, though its copy lies otherwise on the heap.
func (p *problem) order(subjects, components []term.Cell) {
	type ranked struct {
		subject term.Cell
		age     int
	}
	var all []ranked
	found := map[term.Cell]bool{}
	include := func(c term.Cell) {
		if c != 0 && !found[c] {
			found[c] = true
			p.components = append(p.components, c)
		}
	}
	for _, c := range components {
		include(c)
	}
	for i, s := range subjects {
		if !s.IsVar() {
			all = append(all, ranked{s, 0})
		} else if c := componentOf(p.Machine, s); c != 0 {
			include(c)
		} else {
			all = append(all, ranked{s, p.Top + i})
		}
	}
	for i := 0; i < len(p.components); i++ {
		own, _ := p.Items(p.Arg(p.components[i], subjectsArg))
		age := 0
		for _, s := range own {
			p.Breathe()
			if s.IsVar() {
				include(componentOf(p.Machine, s))
				age = max(age, s.Addr())
			} else if !s.IsAtom() {
				continue
			}
			all = append(all, ranked{s, age})
		}
	}
	sorting.Stable(all, func(a, b ranked) int { return a.age - b.age })
	for _, r := range all {
		if _, placed := p.levels[r.subject]; !placed {
			p.levels[r.subject] = int32(len(p.subjects))
			p.subjects = append(p.subjects, r.subject)
		}
	}
}

// leaf returns the function of 0, 1 or a subject.
func (p *problem) leaf(t term.Cell) node {
	switch {
	case t == term.SmallInt(0):
		return never
	case t == term.SmallInt(1):
		return always
	case !t.IsVar() && !t.IsAtom():
		panic(fault.Domain("clpb_expr", t))
	}
	return p.node(p.levels[t], never, always)
}

func (p *problem) read(component term.Cell) node {
	subjects, _ := p.Items(p.Arg(component, subjectsArg))
	leaves := make([]node, len(subjects))
	for i, s := range subjects {
		leaves[i] = p.leaf(s)
	}
	nodes := []node{never, always}
	for cells := p.Args(p.Arg(component, testsArg)); len(cells) > 0; cells = cells[cellsPerTest:] {
		p.Breathe()
		leaf, low, high := leaves[cells[0].Int()], nodes[cells[1].Int()], nodes[cells[2].Int()]
		if leaf < firstTest {
			nodes = append(nodes, p.choose(leaf, high, low))
		} else {
			nodes = append(nodes, p.branch(p.tests[leaf].level, low, high))
		}
	}
	return nodes[len(nodes)-1]
}

// save replaces the components with one for a root. A variable that the root does not depend on gets one of its own.
func (p *problem) save(root node) {
	for _, c := range p.components {
		p.Assign(term.ArgAddr(c, subjectsArg), term.Fail.Cell())
	}
	nodes := p.under(root)
	matters := make([]bool, len(p.subjects))
	for _, n := range nodes {
		matters[p.tests[n].level] = true
	}
	var kept []term.Cell
	levels := make([]int, len(p.subjects))
	for level, s := range p.subjects {
		if s.IsVar() {
			p.Attribute(s) // in the order of the levels, which their addresses then keep
		}
		if matters[level] {
			levels[level] = len(kept)
			kept = append(kept, p.Deref(s))
		}
	}
	numbers := make([]int, len(p.tests))
	numbers[always] = int(always)
	cells := make([]term.Cell, 0, cellsPerTest*len(nodes))
	for i, n := range nodes {
		t := p.tests[n]
		numbers[n] = int(firstTest) + i
		cells = append(cells, term.SmallInt(levels[t.level]), term.SmallInt(numbers[t.low]), term.SmallInt(numbers[t.high]))
	}
	shared := p.component(kept, p.NewTerm(term.Vector, cells...), p.written, p.size)
	for level, s := range p.subjects {
		s = p.Deref(s)
		if s.IsVar() && matters[level] {
			p.SetKeyed(s, p.key, shared)
		} else if s.IsVar() {
			p.SetKeyed(s, p.key, p.component([]term.Cell{s}, term.NilCell, nil, 0))
		}
	}
}

func (p *problem) component(subjects []term.Cell, tests term.Cell, written []term.Cell, size int) term.Cell {
	return p.NewTerm(term.Library, p.NewList(subjects, term.NilCell), tests, p.NewList(written, term.NilCell), term.SmallInt(size))
}
