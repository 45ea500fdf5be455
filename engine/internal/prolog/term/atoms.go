package term

// A Dialect is one of the two families of Prolog that a program can be written for.
type Dialect uint8

// The dialects.
const (
	ISO Dialect = iota
	SWI
)

func (d Dialect) String() string { return [...]string{"iso", "swi"}[d] }

// Other returns the dialect that is not this one.
func (d Dialect) Other() Dialect { return SWI - d }

// atomOverhead estimates, in bytes, what an atom costs besides its text.
const atomOverhead = 64

// Atoms interns names. An atom lasts as long as its table, unless it is temporary.
type Atoms struct {
	// Dialect is here because everything that handles a program's terms has its table.
	Dialect Dialect

	names []string
	index map[string]Atom
	bytes int

	temporary      []bool // by atom
	temporaryBytes int
	free           []Atom
}

// NewAtoms returns a table that holds the known atoms.
func NewAtoms(d Dialect) *Atoms {
	t := &Atoms{Dialect: d, index: make(map[string]Atom, 512)}
	for a, name := range knownNames() {
		if d == SWI && Atom(a) == Dot {
			name = "[|]"
		}
		t.Intern(name)
	}
	// No text can name the library's module, so no program can reach its helpers.
	delete(t.index, t.names[Library])
	return t
}

// Intern returns the atom with the given name, which is from now on permanent.
func (t *Atoms) Intern(name string) Atom {
	a := t.Temporary(name)
	t.Keep(a)
	return a
}

// Temporary returns the atom with the given name. If it is new, Sweep may free it.
func (t *Atoms) Temporary(name string) Atom {
	a, ok := t.index[name]
	if ok {
		return a
	}
	if n := len(t.free); n > 0 {
		a, t.free = t.free[n-1], t.free[:n-1]
	} else {
		a, t.names, t.temporary = Atom(len(t.names)), append(t.names, ""), append(t.temporary, false)
	}
	t.names[a], t.index[name], t.temporary[a] = name, a, true
	t.bytes += len(name) + atomOverhead
	t.temporaryBytes += len(name) + atomOverhead
	return a
}

// Keep makes an atom permanent.
func (t *Atoms) Keep(a Atom) {
	if t.temporary[a] {
		t.temporary[a] = false
		t.temporaryBytes -= len(t.names[a]) + atomOverhead
	}
}

// atomIn returns the atom that a word holds as a term or a functor, if it looks as though it does.
func (t *Atoms) atomIn(word Cell) (a Atom, found bool) {
	if a, found = word.Atom(), word.Tag() == AtomTag; word&kindMask == functorKind {
		a, found = word.Name(), true
	}
	return a, found && int(a) < len(t.names)
}

// KeepIn makes the atoms in some cells permanent.
func (t *Atoms) KeepIn(cells []Cell) {
	for i := 0; t.temporaryBytes > 0 && i < len(cells); i++ {
		if a, found := t.atomIn(cells[i]); found {
			t.Keep(a)
		}
	}
}

// KeepAll makes every atom that there is now permanent.
func (t *Atoms) KeepAll() {
	clear(t.temporary)
	t.temporaryBytes = 0
}

// Sweep frees the temporary atoms that are in none of the words. A word that only looks like an
// atom does no harm.
func (t *Atoms) Sweep(roots [][]Cell) {
	used := make([]bool, len(t.names))
	for _, words := range roots {
		for _, word := range words {
			if a, found := t.atomIn(word); found {
				used[a] = true
			}
		}
	}
	for i, name := range t.names {
		if t.temporary[i] && !used[i] {
			t.Keep(Atom(i))
			delete(t.index, name)
			t.names[i], t.free, t.bytes = "", append(t.free, Atom(i)), t.bytes-len(name)-atomOverhead
		}
	}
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

// TemporaryBytes estimates the size of the temporary atoms.
func (t *Atoms) TemporaryBytes() int { return t.temporaryBytes }
