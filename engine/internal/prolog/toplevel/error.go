package toplevel

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"fourport/engine/internal/prolog/absent"
	"fourport/engine/internal/prolog/arith"
	"fourport/engine/internal/prolog/library"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/stream"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

const (
	maxBallBytes    = 1 << 20
	maxCulpritChars = 80
	maxCulpritBytes = utf8.UTFMax * maxCulpritChars
	maxCulpritDepth = 10
)

// SomeBuiltin is the subject of a message about an error that does not say where it comes from.
const SomeBuiltin = "A built-in predicate"

// Uncaught ends the message about a ball that is no known error.
const Uncaught = " was thrown, and no catch/3 caught it."

// These start the messages about a predicate and a library that do not exist.
const (
	NoPredicate = "There is no predicate "
	NoLibrary   = "There is no library "
)

// An Explainer words the errors of a program.
type Explainer struct {
	Program *machine.Program
	Library *library.Library
	Ops     syntax.Ops
}

// A wording is the explanation of one ball, which is on its heap.
type wording struct {
	Explainer
	*term.Heap
	style syntax.Style
	who   string // the predicate that raised it
	goal  *machine.Suspect
}

// Error explains the ball that ended a machine's query.
func (e Explainer) Error(m *machine.Machine) *reply.Error {
	suspects := m.Suspects()
	out := e.explain(m.Ball(), suspects, m.Arith.Cure)
	if h := m.Ball().Heap(e.Program.Atoms); isOutOfMemory(h, h.Deref(m.Ball()[0])) {
		if r := e.findRecursion(m, suspects); r != nil {
			out.Message, out.Place = r.describe(e.Program.Atoms)
		}
	}
	return out
}

// Ball explains a ball that no machine raised.
func (e Explainer) Ball(ball term.Record) *reply.Error { return e.explain(ball, nil, arith.Cure{}) }

func (e Explainer) explain(ball term.Record, suspects []machine.Suspect, cure arith.Cure) *reply.Error {
	n := namer{others: map[term.Cell]string{}}
	w := wording{Explainer: e, Heap: ball.Heap(e.Program.Atoms), who: SomeBuiltin}
	w.style = syntax.Style{Ops: e.Ops, Quoted: true, NumberVars: true, MaxBytes: maxBallBytes, Name: n.name}
	thrown := w.Deref(ball[0])
	out := &reply.Error{Term: w.style.Text(w.Heap, thrown)}

	// The message quotes only parts of the ball, and briefly.
	w.style.MaxDepth = maxCulpritDepth
	w.style.MaxBytes = maxCulpritBytes
	w.style.Spaced = true
	w.style.Priority = syntax.ArgumentPriority

	isError := w.IsNamed(thrown, "error", 2)
	var named term.Cell
	var comment string
	if isError {
		named, comment = w.context(w.Arg(thrown, 1))
	}
	if isError && w.isUnmatched(w.Arg(thrown, 0)) {
		// The clause that throws this is in no text.
		suspects = slices.DeleteFunc(slices.Clone(suspects), func(s machine.Suspect) bool { return s.InLine && s.Origin == nil })
	}
	w.goal = e.culprit(suspects, named)
	if w.goal != nil && named == 0 {
		named = w.blamed()
	}
	if named != 0 {
		w.who = Indicator(w.Atoms, named)
	}
	if isError {
		out.Message = w.message(w.Arg(thrown, 0), &out.Remedy)
	}
	if out.Message == "" {
		out.Message = "The term " + w.text(thrown) + Uncaught
	}
	out.Message += comment + w.whereabouts(w.goal)
	if isError && w.isCuredBy(w.Arg(thrown, 0), cure) {
		offerFlag(out, cure, w.goal)
	}
	if isError && w.curedByOther(w.Arg(thrown, 0), suspects) {
		other := w.Atoms.Dialect.Other()
		out.Message += Offer(other)
		out.Dialect = other.String()
	}
	if file, at := span(w.goal); file != nil {
		out.Place = new(file.Place(at))
	}
	return out
}

// context takes the second argument of error/2, which may be Name/Arity or context(Module:Name/Arity, Comment).
// It returns the predicate or 0, and any comment as a sentence.
func (e wording) context(t term.Cell) (named term.Cell, comment string) {
	if !e.IsNamed(t, "context", 2) {
		return IndicatedBy(e.Heap, t), ""
	}
	if text := e.Arg(t, 1); text.IsAtom() || text.IsString() {
		comment = " It says: “" + syntax.Shorten(e.Atoms.Text(text.Atom()), maxCulpritBytes) + "”."
	}
	where := e.Arg(t, 0)
	if e.Is(where, term.Colon, 2) {
		where = e.Arg(where, 1)
	}
	return IndicatedBy(e.Heap, where), comment
}

// blamed returns the predicate to name for a ball that names none: the goal's if it is the system's, or
// for a throw, the one that it is written in. Otherwise it returns 0.
func (e wording) blamed() term.Cell {
	f := e.goal.Record.Heap(e.Atoms).FunctorOf(e.goal.Goal)
	switch {
	case e.Program.Callee(e.goal.Clause, f) != nil:
		return 0
	case e.Atoms.Text(f.Name()) == "throw" && e.goal.Pred != nil:
		return e.goal.Pred.Functor
	}
	return f
}

func (e wording) text(t term.Cell) string {
	return syntax.Shorten(e.style.Text(e.Heap, t), maxCulpritChars)
}

// words returns an atom such as not_less_than_zero as it would be said.
func (e wording) words(t term.Cell) string {
	if !t.IsAtom() {
		return e.text(t)
	}
	return strings.ReplaceAll(e.Atoms.Text(t.Atom()), "_", " ")
}

func (e wording) message(formal term.Cell, remedy *source.Remedy) string {
	if text := e.constraintMessage(formal); text != "" {
		return text
	}
	who := e.who
	switch {
	case e.IsNamed(formal, "instantiation_error", 0):
		return who + " needs a value where a variable is still unbound."
	case e.IsNamed(formal, "type_error", 2) && e.words(e.Arg(formal, 0)) == "evaluable":
		return who + " cannot evaluate " + e.unevaluable(e.Arg(formal, 1))
	case e.IsNamed(formal, "assertion_error", 2):
		return "The assertion " + e.text(e.Arg(formal, 1)) + " does not hold."
	case e.IsNamed(formal, "type_error", 2) && e.words(e.Arg(formal, 0)) == "integer" && e.IsFloat(e.Arg(formal, 1)):
		return who + " needs an integer, but was given the float " + e.text(e.Arg(formal, 1)) +
			". In arithmetic, truncate/1 or round/1 makes an integer of it."
	case e.IsNamed(formal, "type_error", 2), e.IsNamed(formal, "domain_error", 2):
		return who + " needs " + wanted(e.words(e.Arg(formal, 0))) + ", but was given " + e.text(e.Arg(formal, 1)) + "."
	case e.IsNamed(formal, "determinism_error", 4):
		return e.determinism(formal)
	case e.isUnmatched(formal):
		return "No rule with “=>” matches " + e.text(e.Arg(formal, 1)) + ". The head of such a rule cannot bind a variable of the goal."
	case e.IsNamed(formal, "permission_error", 3) && e.IsNamed(e.Arg(formal, 1), "cut_outside_a_file", 0):
		return "“$” alone works only among the goals of a clause in a file. Here, write $(Goal)."
	case e.IsNamed(formal, "existence_error", 2) && e.words(e.Arg(formal, 0)) == "library":
		name := e.text(e.Arg(formal, 1))
		return NoLibrary + name + "." + partOf(absent.OfLibrary(name))
	case e.IsNamed(formal, "existence_error", 2), e.IsNamed(formal, "existence_error", 3):
		if f := IndicatedBy(e.Heap, e.Arg(formal, 1)); f != 0 && e.words(e.Arg(formal, 0)) == "procedure" {
			var advice string
			file, at := span(e.goal)
			advice, *remedy = e.Undefined(f, file, at)
			return NoPredicate + Indicator(e.Atoms, f) + "." + advice
		}
		return "There is no " + strings.Replace(e.words(e.Arg(formal, 0)), "source sink", "file", 1) + " " + e.text(e.Arg(formal, 1)) + "."
	case e.IsNamed(formal, "uninstantiation_error", 1):
		return who + " needs an unbound variable, but was given " + e.text(e.Arg(formal, 0)) + "."
	case e.IsNamed(formal, "permission_error", 3):
		return e.permission(who, formal)
	case e.IsNamed(formal, "evaluation_error", 1):
		return evaluation(who, e.words(e.Arg(formal, 0)))
	case e.IsNamed(formal, "representation_error", 1) && e.words(e.Arg(formal, 0)) == "encoding":
		return who + " met text that does not fit the file's encoding. Give open/4 another encoding(Name), or type(binary)."
	case e.IsNamed(formal, "representation_error", 1):
		return who + " was given a value past the limit “" + e.words(e.Arg(formal, 0)) + "”."
	case e.IsNamed(formal, "resource_error", 1):
		return e.resource(e.words(e.Arg(formal, 0)))
	case e.IsNamed(formal, "syntax_error", 1):
		return who + " met a syntax error: " + e.words(e.Arg(formal, 0)) + "."
	case e.IsNamed(formal, "format", 1):
		return who + " cannot use its template: " + e.words(e.Arg(formal, 0)) + "."
	}
	return ""
}

func (e wording) isUnmatched(formal term.Cell) bool {
	return e.IsNamed(formal, "existence_error", 2) && e.IsNamed(e.Arg(formal, 0), "matching_rule", 0)
}

func (e wording) determinism(formal term.Cell) string {
	subject, found := e.text(e.Arg(formal, 0)), "left a choice"
	if e.IsNamed(e.Arg(formal, 3), "guard", 0) {
		subject = "What follows “$” in " + subject
	}
	if e.IsNamed(e.Arg(formal, 2), "fail", 0) {
		found = "failed"
	}
	return subject + " must succeed exactly once, but it " + found + "."
}

func (e wording) unevaluable(culprit term.Cell) string {
	switch f := IndicatedBy(e.Heap, culprit); {
	case f == 0:
	case absent.OfFunction(Indicator(e.Atoms, f)) != "":
		return e.text(culprit) + "." + partOf(absent.OfFunction(Indicator(e.Atoms, f)))
	case f == term.ListFunctor || e.Atoms.Text(f.Name()) == "[]":
		return "a list. To add up its elements, use sum_list/2."
	case f.Arity() == 0:
		return e.text(f.Name().Cell()) + ", which is an atom and not a number."
	default:
		relation := term.Functor(f.Name(), f.Arity()+1)
		if e.Program.Reached(relation) != nil || e.Library.Offers(relation) != machine.Private {
			return e.text(culprit) + ", which is not an arithmetic function. A predicate returns no value: call " +
				Indicator(e.Atoms, relation) + " first, and use its last argument."
		}
	}
	return e.text(culprit) + ", which is not an arithmetic function."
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
	case "source sink":
		return "the name of a file"
	case "stream or alias":
		return "a stream or an alias"
	case "acyclic term":
		return "a term that is not cyclic"
	case "prolog flag":
		return "one of the flags in help(set_prolog_flag)"
	case "char type":
		return "one of the types in help(char_type)"
	case "compound non zero arity":
		return "an atom, or a term with arguments"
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

func (e wording) permission(who string, formal term.Cell) string {
	action, kind, culprit := e.words(e.Arg(formal, 0)), e.words(e.Arg(formal, 1)), e.Arg(formal, 2)
	f := IndicatedBy(e.Heap, culprit)
	switch {
	case kind == "static procedure" && f != 0 && e.Program.Reached(f) != nil:
		name := Indicator(e.Atoms, f)
		return name + " is static, so its clauses cannot be changed. To allow that, put “:- dynamic " + name + ".” before them."
	case kind == "static procedure" && f != 0:
		return Indicator(e.Atoms, f) + " is built in, and cannot be given other clauses."
	case kind == "source sink" && culprit.Tag() == term.AtomTag:
		return who + " cannot open " + e.text(culprit) + ": it is a folder, a device, or a file that you may not read."
	case kind == "past end of stream":
		return who + " cannot read on after the end of " + e.text(culprit) + "."
	case action == "input" || action == "output":
		return who + " cannot use the " + kind + " " + e.text(culprit) + " for that kind of " + action + "."
	case kind == "private procedure":
		return e.text(culprit) + " is built in, and has no clauses to show."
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

func (e wording) resource(what string) string {
	switch {
	case what == "integer size":
		return "The result would be an integer of more than " + strconv.Itoa(term.MaxIntegerBits) + " bits."
	case what == "file size":
		return "The file is larger than " + strconv.Itoa(stream.MaxFileBytes>>20) + " MB, which is the most that can be read."
	case what == "text size":
		return "The text would be too long."
	}
	return "The query ran out of " + what + "."
}
