package prolog

import (
	"slices"
	"strings"
	"unicode"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// An underscore silences the warning about a singleton and leaves the clause's meaning as it was. So the fixes that
// change the meaning come first wherever the variable looks like a slip, and the underscore's title says what it keeps.

// maxCompared is the most variables of a clause among which a misspelling is looked for.
const maxCompared = 50

// shortStem is the most bytes of a name, without its number, that is too short to be taken for a misspelling or a word.
const shortStem = 2

// unnumbered returns a variable's name without the digits that it ends in.
func unnumbered(name string) string { return strings.TrimRight(name, "0123456789") }

func isSingleton(v syntax.Variable) bool { return v.Uses == 1 && !strings.HasPrefix(v.Name, "_") }

func (l *loader) warnOfSingletons(read *syntax.Read) {
	for _, v := range read.Variables {
		if l.silenced.singleton || l.reported[source.Warning] > maxDiagnostics {
			return
		}
		if isSingleton(v) {
			advice, fix := l.singletonAdvice(read, v)
			l.warn(v.Span, "The variable "+v.Name+" occurs only once in this clause (a singleton). "+advice, fix)
		}
	}
}

func (l *loader) singletonAdvice(read *syntax.Read, v syntax.Variable) (string, source.Edit) {
	var respelt, anonymous, atoms source.Edit
	advice := "Check its spelling, or write _" + v.Name + " if any value will do."
	isFact := !l.heap.Is(read.Term, term.Neck, 2) && !l.heap.Is(read.Term, term.Grammar, 2)
	if l.isEvaluated(read.Term, v.Cell) {
		advice = "Nothing gives it a value, so this arithmetic can only raise an error."
	} else {
		anonymous = source.Change(v.Span, "_"+v.Name)
		if slices.ContainsFunc(read.Variables, func(other syntax.Variable) bool { return other.Name == anonymous.Text }) {
			anonymous = source.Change(v.Span, "_")
		}
		anonymous.Title += ", if any value will do"
	}
	if other := meantVariable(read, v); other != "" {
		advice = "Did you mean " + other + "?"
		respelt = source.Change(v.Span, other)
	}
	meaning := ""
	if isFact {
		meaning = "As it stands, the fact is true whatever " + v.Name + " is. "
	}
	word := l.asWord(v)
	if word == "" || anonymous.Title == "" || respelt.Title != "" {
		return meaning + advice, source.Choice(respelt, anonymous)
	}
	quoted := syntax.Quote(v.Name)
	atoms = source.Choice(source.Change(v.Span, word), source.Change(v.Span, quoted))
	// Whoever has used a variable twice in the clause knows what a capital letter does.
	if isFact && !slices.ContainsFunc(read.Variables, func(other syntax.Variable) bool { return other.Uses > 1 }) {
		advice = "A name starts with a small letter, as in " + word + ", or is quoted, as in " + quoted + "."
		return meaning + advice, source.Choice(atoms, anonymous)
	}
	return meaning + advice + " If it is a name, write " + word + ".", source.Choice(anonymous, atoms)
}

// meantVariable returns another variable of the clause for which a singleton could be a slip, or "".
func meantVariable(read *syntax.Read, v syntax.Variable) (meant string) {
	stem := unnumbered(v.Name)
	for _, other := range read.Variables[:min(len(read.Variables), maxCompared)] {
		// Names such as L1 and L2 are close on purpose.
		if len(stem) > shortStem && stem != unnumbered(other.Name) && other.Uses > 0 && source.Close(v.Name, other.Name) {
			meant = other.Name
		}
	}
	return meant
}

// asWord returns the atom that a variable may have been meant as, or "" if it is too short or is the tail of a list.
func (l *loader) asWord(v syntax.Variable) string {
	isTail := strings.HasSuffix(strings.TrimRight(l.file.Text[:v.Span.Start], " "), "|")
	if isTail || len(unnumbered(v.Name)) <= shortStem {
		return ""
	}
	if v.Name == strings.ToUpper(v.Name) {
		return syntax.Quote(strings.ToLower(v.Name))
	}
	letters := []rune(v.Name)
	letters[0] = unicode.ToLower(letters[0])
	return syntax.Quote(string(letters))
}

// isEvaluated reports whether a variable is in an expression that one of a clause's goals evaluates.
func (l *loader) isEvaluated(clause, variable term.Cell) bool {
	h := &l.heap
	return slices.ContainsFunc(compile.ParseBody(h, clause).Sites, func(g compile.Goal) bool {
		f := h.FunctorOf(g.Term)
		if f == term.Functor(term.Is, 2) {
			return h.Occurs(variable, h.Arg(g.Term, 1))
		}
		return compile.Relation(f) != compile.Is && h.Occurs(variable, g.Term)
	})
}
