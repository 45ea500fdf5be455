package term

// An Atom is an index in an Atoms table.
type Atom uint32

// Cell returns the atom as a term.
func (a Atom) Cell() Cell { return Cell(a)<<TagBits | Cell(AtomTag) }

// The atoms that every table starts with.
const (
	Nil Atom = iota
	Dot
	Curly
	True
	Fail
	False
	Comma
	Semicolon
	Bar
	Arrow
	SoftArrow
	Not
	Cut
	Neck
	QueryMark
	Grammar
	Call
	Colon
	Equal
	Identical
	NotIdentical
	Is
	Less
	Greater
	LessEqual
	GreaterEqual
	NumberEqual
	NumberUnequal
	Plus
	Minus
	Times
	Slash
	IntDivide
	Mod
	Var
	Nonvar
	IsAtom
	Number
	Integer
	Float
	Atomic
	Compound
	Callable
	NumberedVar
	Library
	Interpret
	BoxCall
	Vector

	knownAtoms
)

func knownNames() [knownAtoms]string {
	return [...]string{
		Nil: "[]", Dot: ".", Curly: "{}", True: "true", Fail: "fail", False: "false",
		Comma: ",", Semicolon: ";", Bar: "|", Arrow: "->", SoftArrow: "*->", Not: `\+`, Cut: "!",
		Neck: ":-", QueryMark: "?-", Grammar: "-->", Call: "call", Colon: ":",
		Equal: "=", Identical: "==", NotIdentical: `\==`, Is: "is",
		Less: "<", Greater: ">", LessEqual: "=<", GreaterEqual: ">=", NumberEqual: "=:=", NumberUnequal: `=\=`,
		Plus: "+", Minus: "-", Times: "*", Slash: "/", IntDivide: "//", Mod: "mod",
		Var: "var", Nonvar: "nonvar", IsAtom: "atom", Number: "number", Integer: "integer", Float: "float",
		Atomic: "atomic", Compound: "compound", Callable: "callable",
		NumberedVar: "$VAR", Library: "$library", Interpret: "$call", BoxCall: "$box", Vector: "$vector",
	}
}

// NilCell is the empty list.
const NilCell = Cell(Nil)<<TagBits | Cell(AtomTag)

// ListFunctor is '.'/2. Terms with this functor are always List cells, never Structs.
const ListFunctor = Cell(Dot)<<32 | 2<<kindBits | functorKind

// atomOverhead estimates, in bytes, what an atom costs besides its text.
const atomOverhead = 64

// Atoms interns names. An atom lasts as long as its table.
type Atoms struct {
	names []string
	index map[string]Atom
	bytes int
}

// NewAtoms returns a table that holds the known atoms.
func NewAtoms() *Atoms {
	t := &Atoms{index: make(map[string]Atom, 512)}
	for _, name := range knownNames() {
		t.Intern(name)
	}
	return t
}

// Intern returns the atom with the given name.
func (t *Atoms) Intern(name string) Atom {
	a, ok := t.index[name]
	if !ok {
		a = Atom(len(t.names))
		t.bytes += len(name) + atomOverhead
		t.names = append(t.names, name)
		t.index[name] = a
	}
	return a
}

// Text returns an atom's name.
func (t *Atoms) Text(a Atom) string { return t.names[a] }

// Has reports whether the name is already an atom.
func (t *Atoms) Has(name string) bool {
	_, ok := t.index[name]
	return ok
}

// Bytes estimates the table's size.
func (t *Atoms) Bytes() int { return t.bytes }
