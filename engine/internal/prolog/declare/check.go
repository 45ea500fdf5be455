package declare

import (
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// Past these limits a term is given the benefit of the doubt.
const (
	maxSteps = 20_000
	maxDepth = 400
)

type checker struct {
	*Table
	*term.Heap
	unknown term.Cell // stands for what was left out of a large term
	fuel    int
}

// breaksMode: "in" is ground and "+" and ":" are not variables; "out" and "-" are unbound at the call, and
// "out" is ground at the exit.
func (c *checker) breaksMode(modes, goal term.Cell, atExit bool) string {
	for i := range c.Args(modes) {
		mode, arg := c.Atoms.Text(c.Arg(modes, i).Atom()), c.Arg(goal, i)
		switch ground := len(c.Vars(arg)) == 0; {
		case atExit && mode == "out" && !ground:
			return source.Say("Argument {} is declared out, but still has an unbound variable.", i+1)
		case atExit:
		case mode == "in" && !ground:
			return source.Say("Argument {} is declared in, but has an unbound variable.", i+1)
		case (mode == "+" || mode == ":") && arg.IsVar():
			return source.Say("Argument {} is declared {}, but is unbound.", i+1, mode)
		case (mode == "out" || mode == "-") && !arg.IsVar():
			return source.Say("Argument {} is declared {}, but already has a value.", i+1, mode)
		}
	}
	return ""
}

// has reports whether a term is of a type. A type that is a variable, or is not declared, has all terms.
func (c *checker) has(t, kind term.Cell, depth int) bool {
	c.fuel--
	if c.fuel < 0 || depth > maxDepth || t.IsVar() || t == c.unknown || !kind.IsCallable() {
		return true
	}
	switch declared := c.types[c.FunctorOf(kind)]; {
	case declared != nil:
		definition := c.Paste(declared)
		for i := range c.Args(kind) {
			if parameter := c.Arg(c.Arg(definition, 0), i); parameter.IsVar() && parameter.Addr() > kind.Addr() {
				c.Cells[parameter.Addr()] = c.Arg(kind, i)
			}
		}
		return c.has(t, c.Arg(definition, 1), depth+1)
	case c.IsNamed(kind, `\/`, 2):
		return c.has(t, c.Arg(kind, 0), depth+1) || c.has(t, c.Arg(kind, 1), depth+1)
	case c.Is(kind, term.Curly, 1):
		for _, constructor := range split(c.Heap, c.Arg(kind, 0), term.Semicolon) {
			if c.isBuilt(t, constructor, depth) {
				return true
			}
		}
		return false
	case c.IsNamed(kind, "list", 1):
		items, tail := c.Items(t)
		for _, item := range items {
			if !c.has(item, c.Arg(kind, 0), depth+1) {
				return false
			}
		}
		return tail == term.NilCell || tail.IsVar() || tail == c.unknown || tail.Tag() == term.List
	case c.IsNamed(kind, "list", 0):
		return t == term.NilCell || t.Tag() == term.List
	case c.IsNamed(kind, "int", 0):
		return c.IsInteger(t)
	case c.Is(kind, term.Minus, 2):
		return c.isBuilt(t, kind, depth)
	}
	if !kind.IsAtom() {
		return true
	}
	kinds := compile.TypeTest(kind.Atom())
	return kinds == 0 || kinds&compile.KindOf(c.Heap, t) != 0
}

func (c *checker) isBuilt(t, constructor term.Cell, depth int) bool {
	if !constructor.IsCompound() {
		return c.Compare(t, constructor) == 0
	}
	fits := c.FunctorOf(t) == c.FunctorOf(constructor)
	for i := 0; fits && i < len(c.Args(t)); i++ {
		fits = c.has(c.Arg(t, i), c.Arg(constructor, i), depth+1)
	}
	return fits
}
