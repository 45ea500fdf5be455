package compile

import (
	"strconv"
	"strings"

	"fourport/engine/internal/prolog/term"
)

// The parts of an instruction's explanation that depend on the values of its operands.

// boxed names the terms that are kept as raw words behind a header.
const boxed = "float, big integer or string"

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

func workingOut(expression string) string {
	return "Work out " + expression + ", and put the result in {a}."
}

func (e explained) hasConstant() bool { return e.K.IsAtom() || e.K.Tag() == term.Int }

func (e explained) hasFunctor() bool { return e.K.Tag() == term.Header && e.K.RawWords() == 0 }

// onArguments names the registers that hold the arguments of the functor K.
func (e explained) onArguments(first int) string {
	from := " on X" + strconv.Itoa(first)
	last := "X" + strconv.Itoa(first+e.K.Arity()-1)
	switch e.K.Arity() {
	case 0:
		return ""
	case 1:
		return from
	case 2:
		return from + " and " + last
	}
	return from + " to " + last
}

func (e explained) settingConstant() string {
	switch {
	case e.hasConstant():
		return "Add {k} to the heap."
	case e.hasFunctor():
		return "Start an inner structure {k}."
	}
	return "Start an inner " + boxed + "."
}

func (e explained) settingPointer() string {
	distance := int(e.K.Int())
	if distance == 0 {
		return "Add a new variable to the heap."
	}
	pointees := [...]string{term.Ref: "variable", term.Struct: "structure", term.List: "list cell", term.Box: boxed}
	pointer := "Add a pointer to a " + pointees[e.K.Tag()] + ", "
	if distance > 0 {
		return pointer + counted(distance, "cell") + " further on."
	}
	return pointer + counted(-distance, "cell") + " back."
}

func (e explained) liveSlots() string {
	const slotsInAWord = 64
	var slots []string
	for bit := range slotsInAWord {
		if e.K>>bit&1 != 0 {
			slots = append(slots, "Y"+strconv.Itoa(slotsInAWord*int(e.A)+bit))
		}
	}
	switch len(slots) {
	case 0:
		return "no slot"
	case 1:
		return slots[0]
	}
	last := len(slots) - 1
	return strings.Join(slots[:last], ", ") + " and " + slots[last]
}

// key names the first arguments that a Case is for.
func (e explained) key() string {
	switch {
	case e.hasConstant():
		return "{k}"
	case e.K == term.ListFunctor:
		return "a list with a head and a tail"
	case e.hasFunctor():
		return "a structure {k}"
	}
	return "the " + boxed + " with this hash"
}

func relationWords(m Mode) string {
	return [...]string{
		Less:         "less than",
		Equal:        "equal to",
		LessEqual:    "at most",
		Greater:      "greater than",
		Unequal:      "different from",
		GreaterEqual: "at least",
	}[m]
}

// kindWords names the terms that pass a type test.
func kindWords(kinds Kinds) string {
	switch kinds {
	case TypeTest(term.Var):
		return "unbound"
	case TypeTest(term.Nonvar):
		return "bound"
	case TypeTest(term.IsAtom):
		return "an atom"
	case TypeTest(term.Number):
		return "a number"
	case TypeTest(term.Integer):
		return "an integer"
	case TypeTest(term.Float):
		return "a float"
	case TypeTest(term.Atomic):
		return "atomic"
	case TypeTest(term.Compound):
		return "a compound term"
	case TypeTest(term.Callable):
		return "an atom or a compound term"
	}
	return "of the right type"
}
