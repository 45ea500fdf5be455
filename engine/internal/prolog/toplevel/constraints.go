package toplevel

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/term"
)

// constraintMessage words the usual mistakes with constraints, coroutines and tables, and returns "" for any other error.
func (e wording) constraintMessage(formal term.Cell) string {
	if e.IsNamed(formal, "instantiation_error", 0) {
		return e.unboundForConstraint()
	}
	if e.IsNamed(formal, "permission_error", 3) && e.IsNamed(e.Arg(formal, 0), "tnot", 0) {
		return e.refusedNegation(e.words(e.Arg(formal, 1)), e.text(e.Arg(formal, 2)))
	}
	if !e.IsNamed(formal, "type_error", 2) && !e.IsNamed(formal, "domain_error", 2) {
		return ""
	}
	var needs, advice string
	switch kind, culprit := e.words(e.Arg(formal, 0)), e.Arg(formal, 1); {
	case kind == "clpfd expression":
		needs = "an expression of integers and variables"
	case kind == "clpfd domain":
		needs = `a domain such as 1..9 or 1..3 \/ 5, whose bounds are integers`
	case kind == "clpfd relation":
		needs = `one of #= #\= #< #> #=< #>=`
	case kind == "clpfd reifiable expression":
		needs = "a constraint such as X #= 1, or a truth value (0 or 1)"
		if e.who == "(#<=)/2" || e.who == "(#=>)/2" {
			advice = " It is an implication. To compare integers, write #=< or #>=."
		}
	case kind == "clpr expression":
		needs = "an expression of numbers and variables"
	case kind == "clpr constraint":
		needs = `a comparison with one of = =\= < > =< >=`
	case kind == "real":
		return "A variable with a constraint over the reals can only be a number, but was unified with " + e.text(culprit) +
			". To equate it with an expression, write the equation in braces."
	case kind == "clpb expr":
		needs = "0, 1, a variable or a Boolean formula"
	case kind == "clpb variable":
		needs = "0, 1 or a variable"
	case kind == "when condition":
		needs = "a condition made of nonvar/1, ground/1 and ?=/2"
	case kind == "table option":
		needs = "incremental, dynamic, variant or subsumptive"
		advice = " Other kinds of table are not supported."
	case kind == "dynamic option":
		needs = "a property such as incremental or multifile"
	case kind == "table mode":
		needs = "one of the modes _, min, max, first, last, lattice(Name/3) and po(Name/2)"
	case kind == "block head":
		needs = `a head such as p(-, ?), with "-" for at least one argument and "?" for the others`
	case kind == "labeling option":
		needs = "an option such as ff, down, bisect or min(Cost)"
	case kind == "cumulative task":
		needs = "a term task(Start, Duration, End, Use, Name)"
	case kind != "integer" || !e.Library.Constraints:
		return ""
	case e.who == "in/2" && culprit.Tag() == term.List:
		needs, advice = "one variable", " For a list, use ins/2."
	case e.who == "labeling/2" && culprit.IsAtom():
		needs, advice = "an integer", " The options come first, and then the variables."
	case e.who == "labeling/2" || e.who == "label/1" || e.who == "ins/2" || e.who == "all_different/1" || e.who == "all_distinct/1":
		needs = "an integer or a variable"
		if culprit.Tag() == term.List {
			advice = " Join a list of lists into one with append/2."
		} else if culprit.IsCompound() {
			advice = " Give an expression a variable of its own with #=."
		}
	default:
		return ""
	}
	return e.who + " needs " + needs + ", but was given " + e.text(e.Arg(formal, 1)) + "." + advice
}

func (e wording) refusedNegation(kind, culprit string) string {
	if kind == "incomplete table" {
		return "tnot/1 cannot negate " + culprit + ", which depends on the goal that negates it. " +
			"For recursion through negation, use PrefLog, which has the well-founded semantics."
	}
	return "tnot/1 needs a tabled goal, and " + culprit + ` is not tabled. Table it, or use \+.`
}

func (e wording) unboundForConstraint() string {
	if e.Library.Reals && slices.Contains([]string{"inf/2", "inf/4", "sup/2", "sup/4", "minimize/1", "maximize/1"}, e.who) {
		return e.who + " needs the expression, and the constraints that bear on it, to be linear. Give more of the variables values first."
	}
	if !e.Library.Constraints {
		return ""
	}
	instead := ""
	switch e.who {
	case "labeling/2", "label/1", "indomain/1":
		return "Labeling needs a list of variables, as in label([X, Y]), and bounds on each, as in [X, Y] ins 1..9. " +
			"With min or max, list all that the cost depends on."
	case "ins/2":
		return "ins/2 needs a list of known length, and a domain with known bounds. For one variable, use in/2."
	case "in/2":
		return "in/2 needs a domain with known bounds. For a bound that is a variable, use #>= or #=<."
	case "is/2", "(=:=)/2":
		instead = "#="
	case `(=\=)/2`:
		instead = `#\=`
	case "(<)/2", "(>)/2", "(=<)/2", "(>=)/2":
		instead = "#" + strings.TrimSuffix(strings.TrimPrefix(e.who, "("), ")/2")
	default:
		return ""
	}
	return e.who + " needs a value where a variable is still unbound. The constraint " + instead + " can wait for one."
}
