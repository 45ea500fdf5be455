package compile

import (
	"strconv"
	"strings"

	"fourport/engine/internal/prolog/term"
)

// Explain says in plain words what each instruction does, for a reader who has its line of Disassemble.
func Explain(code []Instr, atoms *term.Atoms) []string {
	meanings := make([]string, len(code))
	for at, in := range code {
		meanings[at] = explained{in, at, atoms}.meaning()
	}
	return meanings
}

// explained is an instruction with what it takes to name its operands.
type explained struct {
	Instr
	at    int
	atoms *term.Atoms
}

// meaning fills in the instruction's wording. There, {a} stands for the operand that layout calls a,
// and {go} for what the jump does.
func (e explained) meaning() string {
	var text strings.Builder
	rest := e.wording()
	for rest != "" {
		before, after, _ := strings.Cut(rest, "{")
		field, following, _ := strings.Cut(after, "}")
		text.WriteString(before)
		if field == "go" {
			text.WriteString(e.jump())
		} else if field != "" {
			text.WriteString(e.operand(rune(field[0])))
		}
		rest = following
	}
	return text.String()
}

func (e explained) operand(field rune) string {
	return operandText(e.Instr, e.at, field, e.atoms)
}

func (e explained) jump() string {
	if e.C == 0 {
		return "fail"
	}
	return "go to " + strconv.Itoa(e.at+int(e.C))
}

// wording never holds the program's own text, which could have braces in it.
func (e explained) wording() string {
	switch e.Op {
	case Move:
		return "Copy {b} to {a}."
	case Load:
		return "Fetch the saved {y} into {a}."
	case Store:
		return "Save {a} in {y}, where it outlasts a call."

	case GetValue:
		return "Unify {a} with {b}."
	case GetConst:
		return "Unify {a} with {k}."
	case GetList:
		return "Take the list in {a} apart, or build one if {a} is unbound."
	case GetStruct:
		return "Take the {k} in {a} apart, or build one if {a} is unbound."
	case UnifyVar:
		return "Put its next part in {a}."
	case UnifyVarY:
		return "Put its next part in {y}."
	case UnifyValue:
		return "Unify its next part with {a}."
	case UnifyValueY:
		return "Unify its next part with {y}."
	case UnifyConst:
		return "Unify its next part with {k}."
	case UnifyVoid:
		return "Pass over " + counted(int(e.A), "part") + " that nothing uses."

	case PutVar:
		return "Put a new variable in {a}."
	case PutConst:
		return "Put {k} in {a}."
	case PutList:
		return "Start a list cell on the heap, and point {a} at it."
	case PutStruct:
		return "Start a structure {k} on the heap, and point {a} at it."
	case PutBox:
		return "Start a " + boxed + " on the heap, and point {a} at it."
	case SetVar:
		return "Add a new variable to the heap, and keep it in {a}."
	case SetVarY:
		return "Add a new variable to the heap, and keep it in {y}."
	case SetValue:
		return "Add the term in {a} to the heap."
	case SetValueY:
		return "Add the term in {y} to the heap."
	case SetConst:
		return e.settingConstant()
	case SetRaw:
		return "Add 64 bits of its value."
	case SetPointer:
		return e.settingPointer()
	case Reserve:
		return "Make room for " + counted(int(e.K), "cell") + " on the heap."

	case Allocate:
		if e.A == 0 {
			return "Push an environment, to keep the way back."
		}
		return "Push an environment, to keep the way back and " + counted(int(e.A), "Y slot") + "."
	case Deallocate:
		return "Pop the environment, which is no longer needed."
	case Call:
		return "Call {k}" + e.onArguments(0) + ", and come back here."
	case Execute:
		return "Go to {k}" + e.onArguments(0) + ". It is the last goal, so there is no coming back."
	case Proceed:
		return "Succeed, and return to the caller."
	case Builtin:
		run := "Run the built-in {k}" + e.onArguments(int(e.A)) + "."
		if e.C == 0 {
			return run
		}
		return run + " If it fails, {go}."
	case Live:
		return "A note for the garbage collector: keep " + e.liveSlots() + "."

	case Switch:
		return "Look for the first argument among the cases. If it is unbound, pass them all. If none fits, {go}."
	case Case:
		return "If it is " + e.key() + ", {go}."
	case Try:
		return "Leave a choice point, and {go}."
	case Retry:
		return "On backtracking, keep the choice point and {go}."
	case Trust:
		return "On backtracking, drop the choice point and {go}, the last choice."
	case TryElse:
		return "Leave a choice point: on backtracking, {go}."
	case TrustElse:
		return "Drop that choice point, and take the other branch."
	case Jump:
		return "Skip ahead: {go}."
	case Fail:
		return "Backtrack to the newest choice point."

	case GetLevel:
		return "Note in {y} how far back a cut in this clause reaches."
	case GetChoice:
		return "Note the newest choice point in {y}."
	case NeckCut:
		return "Cut: drop the choice points made since this predicate was called."
	case Cut:
		return "Cut: drop the choice points newer than the one in {y}."
	case Commit:
		return "The condition holds: drop the choice point in {y}, and all newer ones."
	case SoftCut:
		return "The condition holds: drop only the choice point in {y}, so that it can give more answers."

	case Eval:
		return "Work out the value of {b}, and put it in {a}."
	case AddConst:
		if amount := e.K.Int(); amount < 0 {
			return workingOut("{b} - " + strconv.FormatInt(-amount, 10))
		}
		return workingOut("{b} + {k}")
	case Add:
		return workingOut("{b} + {c}")
	case Subtract:
		return workingOut("{b} - {c}")
	case Multiply:
		return workingOut("{b} * {c}")
	case IntDivide:
		return workingOut("{b} // {c}")
	case Modulo:
		return workingOut("{b} mod {c}")
	case Apply:
		if e.K.Arity() == 2 {
			return workingOut("{k} of {b} and {c}")
		}
		return workingOut("{k} of {b}")
	case Compare:
		return "Go on if {a} is " + relationWords(e.Mode) + " {b}. Otherwise {go}."
	case CompareConst:
		return "Go on if {a} is " + relationWords(e.Mode) + " {k}. Otherwise {go}."

	case Test:
		return "Go on if {a} is " + kindWords(e.K) + ". Otherwise {go}."
	case Same:
		return "Go on if {a} and {b} are identical. Otherwise {go}."
	case NotSame:
		return "Go on unless {a} and {b} are identical. If they are, {go}."

	case Enter:
		return "The head of the clause that is built in {a} has unified."
	case PutArg:
		return "Put part {i} of the clause that is built in {y} in {a}."
	}
	return ""
}
