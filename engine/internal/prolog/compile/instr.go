// Package compile turns clauses into instructions for a Warren abstract machine.
//
// The machine has registers X0, X1, ..., the first of which carry a call's arguments, and an
// environment with slots Y0, Y1, ... for what must outlive a call. It departs from Warren's in that
// every variable lives on the heap, so no slot is ever unsafe, and in that control constructs and
// arithmetic are compiled in line.
package compile

import (
	"fourport/engine/internal/prolog/arith"
	"fourport/engine/internal/prolog/term"
)

// An Instr is one instruction. A and B are registers or slots. C is a third register, or a jump
// forward by that many instructions, where 0 means failure.
type Instr struct {
	Op      Op
	Mode    Mode
	A, B, C uint16
	K       term.Cell
}

// An Op is an operation code.
type Op uint8

// The operations. The machine and package native test for ranges of them, so their order matters.
const (
	// Moving values.
	Move  Op = iota // XA = XB
	Load            // XA = YB
	Store           // YB = XA

	// Matching a term. GetList and GetStruct enter read mode on a term, or bind a variable to a new
	// one and enter write mode. Each Unify instruction then reads or writes one argument.
	GetValue    // unify XA and XB
	GetConst    // unify XA and K
	GetList     // XA is a list cell
	GetStruct   // XA has the functor K
	UnifyVar    // XA = the argument
	UnifyVarY   // YB = the argument
	UnifyValue  // unify XA and the argument
	UnifyValueY // unify YB and the argument
	UnifyConst  // unify K and the argument
	UnifyVoid   // pass over A arguments

	// Building a term. Each Set instruction adds one cell to the heap.
	PutVar     // XA = a new variable
	PutConst   // XA = K
	PutList    // XA = the list cell that is built next
	PutStruct  // XA = the structure that is built next; adds its functor K
	PutBox     // XA = the boxed number that is built next; adds its header K
	SetVar     // a new variable, also put in XA
	SetVarY    // a new variable, also put in YB
	SetValue   // XA
	SetValueY  // YB
	SetConst   // K, which may be a functor or a box's header
	SetRaw     // K, a word of a boxed number
	SetPointer // K, with its address counted from this cell
	Reserve    // make room for K cells

	// Calling. K is a functor, until the machine links it to a predicate. Linking also sets A to OwnCall in
	// a Call or Execute of the program's own.
	Allocate   // push an environment of A slots
	Deallocate // pop it
	Call       // call K, and go on after the B Live instructions that follow
	Execute    // go to K, as the last call
	Proceed    // return
	Builtin    // run K on the B registers from XA; jump by C if it fails
	Live       // never run: bit i of K says that Y(64A+i) is in use at the code that follows.
	// B is the number of slots, and C is Resumable or 0

	// Choosing a clause. For Try, Retry and Trust, the clause is C instructions ahead.
	Switch    // take the Case, of the A that follow, for X0; else jump by C. A variable passes them all
	Case      // never run: jump by C if X0 has the key K
	Try       // push a choice point with A arguments, whose alternative is the next instruction
	Retry     // make the next instruction the alternative
	Trust     // pop the choice point
	TryElse   // push a choice point with no arguments, whose alternative is C ahead
	TrustElse // pop it
	Jump      // jump by C
	Fail      // backtrack

	// Cutting. A level is a choice point's address, held as an integer. In a clause compiled for
	// tracing, K is the cut's site plus 1.
	GetLevel  // YB = the level when this predicate was called
	GetChoice // YB = the present level
	NeckCut   // remove the choice points made since this predicate was called, before any other call
	Cut       // remove the choice points above the level YB
	Commit    // remove the choice point YB too
	SoftCut   // remove the choice point YB alone

	// Arithmetic. An operand is any term, which is evaluated. Mode names the goal, for errors.
	Eval         // XA = the value of XB
	AddConst     // XA = XB + K
	Add          // XA = XB + XC
	Subtract     // XA = XB - XC
	Multiply     // XA = XB * XC
	IntDivide    // XA = XB // XC
	Modulo       // XA = XB mod XC
	Apply        // XA = the function K of XB, and of XC if it is binary
	Compare      // jump by C unless XA and XB are in the relation Mode
	CompareConst // the same for XA and the integer K

	// Testing terms.
	Test    // jump by C unless XA is of one of the Kinds in K
	Same    // jump by C unless XA == XB
	NotSame // jump by C unless XA \== XB

	// Clauses that are built whole: those compiled for tracing, and very large ones.
	Enter  // the head of the instance XA has unified
	PutArg // XA = argument C of the instance YB

	// The machine's own routines, which the compiler never emits.
	Resolve     // find or compile the code of the predicate being called
	Native      // run the predicate being called, which is written in Go
	Select      // find the first clause of the predicate being called
	Resume      // retry a choice point whose state is kept in Go
	MetaCall    // call/N
	CallPort    // open a box for the goal X0, which is at site X1, and run it
	ExitPort    // close the box
	Tabled      // answer the predicate being called from its table
	Untabled    // run the clauses of the tabled goal X0
	Woken       // go back to the clause that woken goals have interrupted
	LeaveCatch  // pop the choice point YB if it is the newest
	Determinism // take step A of checking that a goal succeeds exactly once
	Answer      // the query has succeeded
	Exhausted   // the query has no more answers
)

// Operands with a fixed meaning.
const (
	// OwnCall is the A of a call that is written in the program, so that an error can be blamed on it.
	OwnCall = 1
	// Resumable is the C of a Live whose following code cuts to no level made before it.
	Resumable = 1
	// SlotsPerLive is how many slots the K of one Live covers.
	SlotsPerLive = 64
)

// A Mode is an arithmetic relation, as the set of orders for which it holds, or Is.
type Mode uint8

// The modes.
const (
	Is Mode = iota
	Less
	Equal
	LessEqual
	Greater
	Unequal
	GreaterEqual

	// Internal marks a call that the compiler has added, of a predicate that programs cannot name.
	Internal
)

// Holds reports whether the relation holds for an order of -1, 0 or 1, or for arith.Unordered.
func (m Mode) Holds(order int) bool {
	return m>>uint(order+1)&1 != 0 || order == arith.Unordered && m == Unequal
}

// modeNames has the atom of each mode as a byte. A string is a constant, which an array cannot be.
const modeNames = string(rune(term.Is)) + string(rune(term.Less)) + string(rune(term.NumberEqual)) + string(rune(term.LessEqual)) +
	string(rune(term.Greater)) + string(rune(term.NumberUnequal)) + string(rune(term.GreaterEqual))

// Name returns the name of the predicate that the mode stands for.
func (m Mode) Name() term.Atom {
	return term.Atom(modeNames[m])
}

// Kinds is a set of kinds of term: a bit for each tag, where Box means a big integer, and one each for
// floats and strings.
type Kinds = term.Cell

// The kinds that have no tag of their own, and some unions.
const (
	FloatKind    Kinds = 1 << 8
	StringKind   Kinds = 1 << 9
	integerKinds Kinds = 1<<term.Int | 1<<term.Box
	atomicKinds  Kinds = integerKinds | FloatKind | StringKind | 1<<term.AtomTag
	compoundKind Kinds = 1<<term.Struct | 1<<term.List
)

// KindOf returns the kind of a dereferenced term.
func KindOf(h *term.Heap, c term.Cell) Kinds {
	if h.IsFloat(c) {
		return FloatKind
	}
	if c.IsString() {
		return StringKind
	}
	return 1 << c.Tag()
}

// TypeTest returns the kinds that the type test of this name accepts, or 0 if there is no such test.
func TypeTest(name term.Atom) Kinds {
	switch name {
	case term.Var:
		return 1 << term.Ref
	case term.Nonvar:
		return atomicKinds | compoundKind
	case term.IsAtom:
		return 1 << term.AtomTag
	case term.Number:
		return integerKinds | FloatKind
	case term.Integer:
		return integerKinds
	case term.Float:
		return FloatKind
	case term.Atomic:
		return atomicKinds
	case term.Compound:
		return compoundKind
	case term.Callable:
		return compoundKind | 1<<term.AtomTag
	}
	return 0
}
