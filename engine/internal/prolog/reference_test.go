package prolog

import (
	"fmt"
	"strconv"
	"strings"
)

// This file is a plain recursive interpreter, for the part of Prolog that random programs use. It
// shares nothing with the machine.

type node struct {
	name  string
	args  []*node
	isVar bool
	value *node // of a bound variable
}

func fn(name string, args ...*node) *node { return &node{name: name, args: args} }

func (n *node) deref() *node {
	for n.value != nil {
		n = n.value
	}
	return n
}

// text writes a term in canonical form, with the names that name gives to variables.
func (n *node) text(name func(*node) string) string {
	n = n.deref()
	if n.isVar {
		return name(n)
	}
	var args []string
	for _, a := range n.args {
		args = append(args, a.text(name))
	}
	if args == nil {
		return n.name
	}
	return "'" + strings.ReplaceAll(n.name, `\`, `\\`) + "'(" + strings.Join(args, ",") + ")"
}

func (n *node) copy(fresh map[*node]*node) *node {
	n = n.deref()
	if n.isVar {
		if fresh[n] == nil {
			fresh[n] = &node{isVar: true}
		}
		return fresh[n]
	}
	c := fn(n.name)
	for _, a := range n.args {
		c.args = append(c.args, a.copy(fresh))
	}
	return c
}

func (n *node) contains(v *node) bool {
	n = n.deref()
	for _, a := range n.args {
		if a.contains(v) {
			return true
		}
	}
	return n == v
}

// A signal unwinds the interpreter: for a cut to a barrier, for a ball, or to give a program up.
type signal struct {
	barrier *int
	ball    *node
	giveUp  bool
}

// maxReferenceSteps is how many goals the interpreter tries before it gives a program up.
const maxReferenceSteps = 3000

type reference struct {
	clauses []*node // each Head :- Body
	trail   []*node
	steps   int
	cyclic  bool
	output  strings.Builder
}

func (r *reference) undo(mark int) {
	for _, v := range r.trail[mark:] {
		v.value = nil
	}
	r.trail = r.trail[:mark]
}

func (r *reference) unify(a, b *node) bool {
	a, b = a.deref(), b.deref()
	if b.isVar {
		a, b = b, a
	}
	switch {
	case a == b:
		return true
	case a.isVar && b.contains(a):
		r.cyclic = true
		return false
	case a.isVar:
		a.value = b
		r.trail = append(r.trail, a)
		return true
	case a.name != b.name || len(a.args) != len(b.args):
		return false
	}
	for i := range a.args {
		if !r.unify(a.args[i], b.args[i]) {
			return false
		}
	}
	return true
}

func (r *reference) eval(n *node) (int, *signal) {
	n = n.deref()
	if value, err := strconv.Atoi(n.name); err == nil {
		return value, nil
	}
	if n.name == "." && n.args[1].deref().name == "[]" {
		return r.eval(n.args[0])
	}
	if len(n.args) != 2 || n.name != "+" && n.name != "-" {
		return 0, &signal{ball: fn("error", fn("arithmetic"), fn("context"))}
	}
	a, s := r.eval(n.args[0])
	if s != nil {
		return 0, s
	}
	b, s := r.eval(n.args[1])
	if n.name == "-" {
		b = -b
	}
	return a + b, s
}

// opaque solves a goal whose cuts are its own.
func (r *reference) opaque(goal *node, next func() *signal) *signal {
	mark, barrier := len(r.trail), new(int)
	s := r.solve(goal, barrier, next)
	if s == nil || s.barrier == barrier {
		r.undo(mark)
		return nil
	}
	return s
}

// solve calls next for each solution, until a signal stops it.
func (r *reference) solve(goal *node, cut *int, next func() *signal) *signal {
	r.steps++
	if r.steps > maxReferenceSteps || r.cyclic {
		return &signal{giveUp: true}
	}
	mark, a := len(r.trail), goal.args
	when := func(holds bool) (s *signal) {
		if holds {
			s = next()
		}
		if s == nil {
			r.undo(mark)
		}
		return s
	}
	switch goal.name {
	case "true", "fail":
		return when(goal.name == "true")
	case "!":
		if s := next(); s != nil {
			return s
		}
		return &signal{barrier: cut}
	case ",":
		return r.solve(a[0], cut, func() *signal { return r.solve(a[1], cut, next) })
	case "->", "*->":
		return r.solve(fn(";", goal, fn("fail")), cut, next)
	case `\+`:
		return r.solve(fn(";", fn("->", a[0], fn("fail")), fn("true")), cut, next)
	case ";":
		return r.either(a[0], a[1], cut, next)
	case "call":
		return r.opaque(a[0], next)
	case "=":
		return when(r.unify(a[0], a[1]))
	case `\=`, "==":
		unified := r.unify(a[0], a[1])
		same := unified && len(r.trail) == mark
		r.undo(mark)
		return when(goal.name == "==" && same || goal.name != "==" && !unified)
	case "var":
		return when(a[0].deref().isVar)
	case "is":
		value, s := r.eval(a[1])
		if s != nil {
			return s
		}
		return when(r.unify(a[0], fn(strconv.Itoa(value))))
	case "<":
		difference, s := r.eval(fn("-", a...))
		if s != nil {
			return s
		}
		return when(difference < 0)
	case "write":
		r.output.WriteString(a[0].name)
		return next()
	case "throw":
		return &signal{ball: a[0].copy(map[*node]*node{})}
	case "catch":
		return r.catch(a[0], a[1], a[2], next)
	case "findall":
		if !isPartialList(a[2]) {
			return &signal{ball: fn("error", fn("list"), fn("context"))}
		}
		list := fn("nil")
		s := r.opaque(a[1], func() *signal {
			list = fn("cons", a[0].copy(map[*node]*node{}), list)
			return nil
		})
		if s != nil {
			return s
		}
		result := fn("[]")
		for ; list.name == "cons"; list = list.args[1] {
			result = fn(".", list.args[0], result)
		}
		return when(r.unify(a[2], result))
	}
	barrier := new(int)
	for _, c := range r.clauses {
		var s *signal
		if c.args[0].name != goal.name {
			continue
		}
		c = c.copy(map[*node]*node{})
		if r.unify(goal, c.args[0]) {
			s = r.solve(c.args[1], barrier, next)
		}
		if s != nil && s.barrier != barrier {
			return s
		}
		r.undo(mark)
		if s != nil {
			break
		}
	}
	return nil
}

func isPartialList(n *node) bool {
	n = n.deref()
	for n.name == "." {
		n = n.args[1].deref()
	}
	return n.isVar || n.name == "[]"
}

func (r *reference) either(left, right *node, cut *int, next func() *signal) *signal {
	mark, held, commit := len(r.trail), false, new(int)
	var s *signal
	if left.name == "->" || left.name == "*->" {
		s = r.opaque(left.args[0], func() *signal {
			held = true
			if s := r.solve(left.args[1], cut, next); s != nil || left.name == "*->" {
				return s
			}
			return &signal{barrier: commit}
		})
	} else {
		s = r.solve(left, cut, next)
	}
	if s != nil && s.barrier != commit {
		return s
	}
	r.undo(mark)
	if held {
		return nil
	}
	return r.solve(right, cut, next)
}

func (r *reference) catch(goal, catcher, recovery *node, next func() *signal) *signal {
	mark := len(r.trail)
	var later *signal // from what follows the catch, which it must let pass
	s := r.opaque(goal, func() *signal {
		later = next()
		return later
	})
	if s == nil || s.ball == nil || s == later {
		return s
	}
	r.undo(mark)
	if !r.unify(catcher, s.ball.copy(map[*node]*node{})) {
		r.undo(mark)
		return s
	}
	s = r.opaque(recovery, next)
	if s == nil {
		r.undo(mark)
	}
	return s
}

// run returns the output of a query that writes each of its answers, or false if it was given up.
func (r *reference) run(goal *node) (string, bool) {
	s := r.opaque(goal, func() *signal {
		numbers := map[*node]int{}
		r.output.WriteString(goal.text(func(v *node) string {
			if _, known := numbers[v]; !known {
				numbers[v] = len(numbers)
			}
			return fmt.Sprintf("'$VAR'(%d)", numbers[v])
		}) + ".\n")
		return nil
	})
	if s != nil && s.ball != nil {
		r.output.WriteString("raised")
	}
	return r.output.String(), !r.cyclic && (s == nil || !s.giveUp)
}
