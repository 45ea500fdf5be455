package clpr

import (
	"fourport/engine/internal/floats"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

// Key is the attribute under which a variable of the program has its node.
const Key = "$clpr"

// A node is a variable of the tableau, as a term. These are its arguments.
const (
	indexArg   = iota // its place in the store that last read it, which backtracking need not restore
	ownerArg          // the program's variable, or []
	rowArg            // a vector of the constant and then each coefficient and node, or [] for a parameter
	rangeArg          // a vector of the parts below, or [] for no bounds and the value 0
	usersArg          // a list of nodes
	waitersArg        // a list of waiters
	nodeArgs
)

// The parts of a range. Each bound is a float, or [] if absent, and then whether it is strict.
const (
	realPart = iota
	smallPart
	boundParts
)

// nodeFunctor has a name that no program can write.
func nodeFunctor() term.Cell { return term.Functor(term.Library, nodeArgs) }

// stored says how a variable differs from its node. While its users are unread, it has only those that are to be added.
type stored struct {
	node                                   term.Cell
	rowUnread, usersUnread                 bool
	rowChanged, usersChanged, rangeChanged bool
}

// A store has the nodes that one call has read. The heap is not collected meanwhile, so their addresses serve as ids.
type store struct {
	*machine.Machine
	key       term.Cell
	variables []*variable
}

// nodeOf returns the node of a program's unbound variable, or 0.
func (s *store) nodeOf(v term.Cell) term.Cell {
	if node := s.Keyed(v, s.key); node != 0 && s.FunctorOf(node) == nodeFunctor() {
		return node
	}
	return 0
}

// owner returns the program's variable that a variable stands for, or 0 if there is none or it has been bound.
func (s *store) owner(v *variable) term.Cell {
	if owner := s.Arg(v.node, ownerArg); owner.IsVar() && s.nodeOf(owner) == v.node {
		return owner
	}
	return 0
}

// fresh returns a parameter that is the solver's own.
func (s *store) fresh() *variable {
	node := s.NewSkeleton(nodeFunctor())
	args := s.Args(node)
	for i := range args {
		args[i] = term.NilCell
	}
	args[indexArg] = term.SmallInt(0)
	return s.read(node)
}

// variableFor returns the variable that stands for one of the program's, and makes it if need be.
func (s *store) variableFor(owner term.Cell) *variable {
	if node := s.nodeOf(owner); node != 0 {
		return s.read(node)
	}
	v := s.fresh()
	s.SetKeyed(owner, s.key, v.node)
	s.Args(v.node)[ownerArg] = s.Deref(owner)
	return v
}

func (s *store) read(node term.Cell) *variable {
	if i := int(s.Arg(node, indexArg).Int()); i < len(s.variables) && s.variables[i].node == node {
		return s.variables[i]
	}
	s.Args(node)[indexArg] = term.SmallInt(len(s.variables))
	v := &variable{id: node.Addr(), basic: s.Arg(node, rowArg) != term.NilCell, bounds: noBounds()}
	v.stored = stored{node: node, rowUnread: v.basic, usersUnread: true}
	s.variables = append(s.variables, v)
	if parts := s.Arg(node, rangeArg); parts != term.NilCell {
		v.value = point{s.Float(s.Arg(parts, realPart)), s.Float(s.Arg(parts, smallPart))}
		for i := range v.bounds {
			if at := s.Arg(parts, boundParts+2*i); at != term.NilCell {
				v.bounds[i] = bound{s.Float(at), s.Arg(parts, boundParts+2*i+1) == term.True.Cell()}
			}
		}
	}
	return v
}

func (s *store) readRow(v *variable) {
	parts := s.Args(s.Arg(v.node, rowArg))
	row := form{s.number(parts[0]), make([]summand, 0, len(parts)/2)}
	inOrder, last := true, 0
	for i := 1; i < len(parts); i += 2 {
		u := s.read(parts[i+1])
		row.summands = append(row.summands, summand{s.number(parts[i]), u})
		inOrder = inOrder && last < u.id
		last = u.id
	}
	if !inOrder { // as in a copy, whose nodes lie in another order
		row = row.gathered()
	}
	v.row = row
	v.rowUnread = false
}

func (s *store) readUsers(v *variable) {
	for list := s.Arg(v.node, usersArg); list != term.NilCell; list = s.Arg(list, 1) {
		v.users = append(v.users, s.read(s.Arg(list, 0)))
	}
	v.usersUnread = false
}

// save writes what has changed to the heap.
func (s *store) save() {
	for _, v := range s.variables {
		s.Breathe()
		if v.rowChanged {
			s.Assign(term.ArgAddr(v.node, rowArg), s.rowTerm(v))
		}
		if v.rangeChanged {
			s.Assign(term.ArgAddr(v.node, rangeArg), s.rangeTerm(v))
		}
		if v.usersChanged {
			s.Assign(term.ArgAddr(v.node, usersArg), s.usersTerm(v))
		}
	}
}

func (s *store) rowTerm(v *variable) term.Cell {
	if !v.basic {
		return term.NilCell
	}
	parts := append(make([]term.Cell, 0, 1+2*len(v.row.summands)), s.numberTerm(v.row.constant))
	for _, part := range v.row.summands {
		parts = append(parts, s.numberTerm(part.k), part.v.node)
	}
	return s.NewTerm(term.Vector, parts...)
}

// numberTerm is a float, or a vector of two if the number needs them.
func (s *store) numberTerm(x number) term.Cell {
	if x.Low() == 0 {
		return s.NewFloat(x.Float())
	}
	return s.NewTerm(term.Vector, s.NewFloat(x.Float()), s.NewFloat(x.Low()))
}

func (s *store) number(t term.Cell) number {
	if t.IsNumber() {
		return exact(s.Float(t))
	}
	return floats.Joined(s.Float(s.Arg(t, 0)), s.Float(s.Arg(t, 1)))
}

func (s *store) rangeTerm(v *variable) term.Cell {
	parts := []term.Cell{s.NewFloat(v.value.real), s.NewFloat(v.value.small)}
	for i, b := range v.bounds {
		at, strict := term.NilCell, term.False
		if v.has(side(i)) {
			at = s.NewFloat(b.at)
		}
		if b.strict {
			strict = term.True
		}
		parts = append(parts, at, strict.Cell())
	}
	return s.NewTerm(term.Vector, parts...)
}

func (s *store) usersTerm(v *variable) term.Cell {
	older := term.NilCell
	if v.usersUnread {
		older = s.Arg(v.node, usersArg)
	}
	nodes := make([]term.Cell, len(v.users))
	for i, u := range v.users {
		nodes[i] = u.node
	}
	return s.NewList(nodes, older)
}
