package toplevel

import (
	"strconv"
	"strings"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/reply"
)

const (
	maxBallBytes    = 1 << 20
	maxCulpritChars = 80
)

// SomeBuiltin is the subject of a message about an error that does not say where it comes from.
const SomeBuiltin = "A built-in predicate"

type explainer struct {
	*term.Heap
	program *machine.Program
	style   syntax.Style
}

// Error explains a ball that nothing caught. callee is the predicate that was called last, or nil.
func Error(p *machine.Program, ops syntax.Ops, ball term.Record, callee *machine.Pred) *reply.Error {
	n := namer{others: map[term.Cell]string{}}
	e := explainer{ball.Heap(p.Atoms), p, syntax.Style{Ops: ops, Quoted: true, NumberVars: true, MaxBytes: maxBallBytes, Name: n.name}}
	thrown := e.Deref(ball[0])
	out := &reply.Error{Term: e.style.Text(e.Heap, thrown)}
	e.style.MaxDepth, e.style.MaxBytes, e.style.Spaced = 10, 4*maxCulpritChars, true
	if e.IsNamed(thrown, "error", 2) {
		out.Message = e.message(e.Arg(thrown, 0), e.Arg(thrown, 1), callee)
	}
	if out.Message == "" {
		out.Message = "The term " + e.text(thrown) + " was thrown, and no catch/3 caught it."
	}
	return out
}

func (e explainer) text(t term.Cell) string {
	return syntax.Shorten(e.style.Text(e.Heap, t), maxCulpritChars)
}

// words returns an atom such as not_less_than_zero as it would be said.
func (e explainer) words(t term.Cell) string {
	if !t.IsAtom() {
		return e.text(t)
	}
	return strings.ReplaceAll(e.Atoms.Text(t.Atom()), "_", " ")
}

func (e explainer) message(formal, context term.Cell, callee *machine.Pred) string {
	who := SomeBuiltin
	if f := IndicatedBy(e.Heap, context); f != 0 {
		who = Indicator(e.Atoms, f)
	}
	switch {
	case e.IsNamed(formal, "instantiation_error", 0):
		return who + " needs a value where a variable is still unbound."
	case e.IsNamed(formal, "type_error", 2) && e.words(e.Arg(formal, 0)) == "evaluable":
		if f := IndicatedBy(e.Heap, e.Arg(formal, 1)); f != 0 && f.Arity() == 0 {
			return who + " cannot evaluate " + e.text(f.Name().Cell()) + ", which is an atom and not a number."
		}
		return who + " cannot evaluate " + e.text(e.Arg(formal, 1)) + ", which is not an arithmetic function."
	case e.IsNamed(formal, "type_error", 2), e.IsNamed(formal, "domain_error", 2):
		return who + " needs " + wanted(e.words(e.Arg(formal, 0))) + ", but was given " + e.text(e.Arg(formal, 1)) + "."
	case e.IsNamed(formal, "existence_error", 2):
		if f := IndicatedBy(e.Heap, e.Arg(formal, 1)); f != 0 && e.words(e.Arg(formal, 0)) == "procedure" {
			return "There is no predicate " + Indicator(e.Atoms, f) + "." + e.otherArities(f)
		}
		return "There is no " + e.words(e.Arg(formal, 0)) + " " + e.text(e.Arg(formal, 1)) + "."
	case e.IsNamed(formal, "permission_error", 3):
		return e.permission(who, formal)
	case e.IsNamed(formal, "evaluation_error", 1):
		return evaluation(who, e.words(e.Arg(formal, 0)))
	case e.IsNamed(formal, "representation_error", 1):
		return who + " was given a value past the limit “" + e.words(e.Arg(formal, 0)) + "”."
	case e.IsNamed(formal, "resource_error", 1):
		return e.resource(e.words(e.Arg(formal, 0)), callee)
	case e.IsNamed(formal, "syntax_error", 1):
		return who + " met a syntax error: " + e.words(e.Arg(formal, 0)) + "."
	case e.IsNamed(formal, "format", 1):
		return who + " cannot use its template: " + e.words(e.Arg(formal, 0)) + "."
	}
	return ""
}

func wanted(kind string) string {
	switch kind {
	case "callable":
		return "a goal (an atom or a compound term)"
	case "atomic":
		return "an atom or a number"
	case "compound":
		return "a compound term"
	case "not less than zero":
		return "an integer that is not negative"
	case "pair":
		return "a pair Key-Value"
	case "predicate indicator":
		return "Name/Arity"
	}
	if kind != "" && strings.ContainsRune("aeiou", rune(kind[0])) {
		return "an " + kind
	}
	return "a " + kind
}

func (e explainer) otherArities(missing term.Cell) string {
	var others []string
	for _, pred := range e.program.OwnPreds() {
		if pred.Functor.Name() == missing.Name() && pred.Functor != missing {
			others = append(others, Indicator(e.Atoms, pred.Functor))
		}
	}
	if others == nil {
		return ""
	}
	return " The program defines " + strings.Join(others, " and ") + ", with a different number of arguments."
}

func (e explainer) permission(who string, formal term.Cell) string {
	action, kind, culprit := e.words(e.Arg(formal, 0)), e.words(e.Arg(formal, 1)), e.Arg(formal, 2)
	f := IndicatedBy(e.Heap, culprit)
	switch {
	case kind == "static procedure" && f != 0 && e.program.Own(f) != nil:
		name := Indicator(e.Atoms, f)
		return name + " is static, so its clauses cannot be changed. To allow that, put “:- dynamic " + name + ".” before them."
	case kind == "static procedure" && f != 0:
		return Indicator(e.Atoms, f) + " is built in, and cannot be given other clauses."
	}
	return who + " is not allowed to " + action + " the " + kind + " " + e.text(culprit) + "."
}

func evaluation(who, why string) string {
	switch why {
	case "zero divisor":
		return who + " cannot divide by zero."
	case "float overflow":
		return who + " has a result that is too large for a float."
	}
	return who + " has no result, because a function is " + why + " for its argument."
}

func (e explainer) resource(what string, callee *machine.Pred) string {
	switch {
	case what == "integer size":
		return "The result would be an integer of more than " + strconv.Itoa(term.MaxIntegerBits) + " bits."
	case what == "text size":
		return "The text would be too long."
	case what == "memory" && callee != nil && !callee.System:
		return "The query ran out of memory in " + Indicator(e.Atoms, callee.Functor) + ". Look for a recursion that never ends."
	}
	return "The query ran out of " + what + "."
}
