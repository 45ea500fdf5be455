package builtin

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

// maxTextBytes bounds one atom, and the text of one written term.
const maxTextBytes = 64 << 20

// Going through text costs a unit of fuel for each 2^textFuelShift bytes.
const textFuelShift = 4

// maxQuickCodes is the longest list that atom_codes/2 spells without allocating.
const maxQuickCodes = 256

// A spelling is one of the two ways to hold text as a list.
type spelling struct {
	item  func(vm, cell) rune
	build func(*term.Heap, string) cell
}

func (s *System) installAtoms() {
	chars, codes := spelling{charArg, (*term.Heap).NewChars}, spelling{codeArg, (*term.Heap).NewCodes}
	s.iso("atom_chars", 2, chars.atom)
	s.iso("atom_codes", 2, func(m vm, a []cell) bool {
		switch atom := m.Deref(a[0]); {
		case atom.IsAtom() && isVar(m, a[1]):
			return m.Unify(a[1], m.NewCodes(m.Atoms.Text(atom.Atom())))
		case atom.IsVar() && spellsASCII(m, a[1]):
			return m.Unify(atom, m.SpeltAtom())
		}
		return codes.atom(m, a)
	})
	s.iso("number_chars", 2, chars.number)
	s.iso("number_codes", 2, codes.number)
	s.extra("name", 2, func(m vm, a []cell) bool {
		if !isVar(m, a[0]) {
			return m.Unify(a[1], m.NewCodes(atomicText(m, a[0])))
		}
		return m.Unify(a[0], numberOrAtom(m, codes.text(m, a[1])))
	})
	s.iso("atom_length", 2, func(m vm, a []cell) bool {
		length := utf8.RuneCountInString(textArg(m, a[0]))
		optionalCount(m, a[1])
		return m.Unify(a[1], term.SmallInt(length))
	})
	s.iso("char_code", 2, charCode)
	s.extra("atom_number", 2, func(m vm, a []cell) bool {
		if isVar(m, a[0]) {
			return m.Unify(a[0], newAtom(m, numberText(m, a[1])))
		}
		if text := m.Deref(a[0]); text.IsNumber() {
			panic(fault.Type("atom", text))
		}
		n, ok := syntax.ReadBareNumber(&m.Heap, textArg(m, a[0]))
		return ok && m.Unify(a[1], n)
	})
	s.extra("upcase_atom", 2, func(m vm, a []cell) bool { return m.Unify(a[1], newAtom(m, strings.ToUpper(atomicText(m, a[0])))) })
	s.extra("downcase_atom", 2, func(m vm, a []cell) bool { return m.Unify(a[1], newAtom(m, strings.ToLower(atomicText(m, a[0])))) })
	s.extra("atomic_list_concat", 2, func(m vm, a []cell) bool { return atomKind.unify(m, a[1], joinAtomics(m, a[0], "")) })
	s.extra("atomic_list_concat", 3, splitOrJoin)
}

// spellsASCII puts a short list of ASCII codes in the machine's Spelling, and reports whether it is one.
func spellsASCII(m vm, list cell) bool {
	text := m.Spelling[:0]
	for list = m.Deref(list); list.Tag() == term.List && len(text) < maxQuickCodes; list = m.Arg(list, 1) {
		code := m.Arg(list, 0)
		if code.Tag() != term.Int || code >= term.SmallInt(utf8.RuneSelf) {
			return false
		}
		text = append(text, byte(code.Int()))
	}
	m.Spelling = text
	return list == term.NilCell
}

// newAtom makes an atom from text that a program computed, within the limits.
func newAtom(m vm, text string) cell {
	needTextRoom(len(text))
	return m.ComputedAtom(text).Cell()
}

func needTextRoom(bytes int) {
	if bytes > maxTextBytes {
		panic(fault.Resource("text_size"))
	}
}

// textArg is nameArg for a built-in that will go through the whole text. The SWI dialect takes any
// atomic term.
func textArg(m vm, c cell) string {
	c = bound(m, c)
	if m.Atoms.Dialect == term.SWI && c.IsNumber() {
		return numberText(m, c)
	} else if c.IsString() {
		c = c.Atom().Cell()
	}
	text := nameArg(m, c)
	m.Fuel -= len(text) >> textFuelShift
	return text
}

func numberText(m vm, c cell) string {
	c = bound(m, c)
	if !c.IsNumber() {
		panic(fault.Type("number", c))
	}
	return syntax.NumberText(&m.Heap, c)
}

func atomicText(m vm, c cell) string {
	c = bound(m, c)
	switch {
	case c.IsCompound():
		panic(fault.Type("atomic", c))
	case c.IsNumber():
		return numberText(m, c)
	}
	return textArg(m, c)
}

// readNumber allows layout before the digits in the ISO dialect alone.
func readNumber(m vm, text string) (cell, bool) {
	if m.Atoms.Dialect == term.SWI {
		return syntax.ReadBareNumber(&m.Heap, text)
	}
	return syntax.ReadNumber(&m.Heap, text)
}

func numberOrAtom(m vm, text string) cell {
	if n, ok := readNumber(m, text); ok {
		return n
	}
	return newAtom(m, text)
}

func (sp spelling) text(m vm, list cell) string {
	if m.Atoms.Dialect == term.SWI {
		return anyText(m, list)
	}
	return sp.spell(m, list)
}

func (sp spelling) spell(m vm, list cell) string {
	needList(m, list)
	var small [64]byte
	text := small[:0]
	for c := m.Deref(list); c != term.NilCell; c = m.Arg(c, 1) {
		text = utf8.AppendRune(text, sp.item(m, m.Arg(c, 0)))
	}
	return string(text)
}

// complete checks the bound elements of a partial list, and reports whether it is a whole text.
func (sp spelling) complete(m vm, list cell) bool {
	if isVar(m, list) {
		return false
	}
	if m.Atoms.Dialect == term.SWI {
		return len(m.Vars(list)) == 0
	}
	_, tail := m.SkipList(m.Deref(list))
	whole := tail == term.NilCell
	for _, item := range partialListArg(m, list) {
		if item.IsVar() {
			whole = false
		} else {
			sp.item(m, item)
		}
	}
	return whole
}

func (sp spelling) atom(m vm, a []cell) bool {
	if isVar(m, a[0]) {
		return m.Unify(a[0], newAtom(m, sp.text(m, a[1])))
	}
	text := textArg(m, a[0])
	if sp.complete(m, a[1]) && m.Atoms.Dialect == term.SWI {
		return anyText(m, a[1]) == text
	}
	return m.Unify(a[1], sp.build(&m.Heap, text))
}

func (sp spelling) number(m vm, a []cell) bool {
	if !isVar(m, a[0]) {
		text := numberText(m, a[0])
		if !sp.complete(m, a[1]) {
			return m.Unify(a[1], sp.build(&m.Heap, text))
		}
	}
	n, ok := readNumber(m, strings.TrimLeftFunc(sp.text(m, a[1]), unicode.IsSpace))
	if !ok {
		panic(fault.Syntax("illegal_number"))
	}
	return m.Unify(a[0], n)
}

func charCode(m vm, a []cell) bool {
	if isVar(m, a[0]) {
		return m.Unify(a[0], newAtom(m, string(codeArg(m, a[1]))))
	}
	code := charArg(m, a[0])
	if !isVar(m, a[1]) {
		codeArg(m, a[1])
	}
	return m.Unify(a[1], term.SmallInt(int(code)))
}

func joinAtomics(m vm, list cell, separator string) string {
	var text strings.Builder
	for i, item := range listArg(m, list) {
		if i > 0 {
			text.WriteString(separator)
		}
		text.WriteString(atomicText(m, item))
		needTextRoom(text.Len())
	}
	return text.String()
}

func splitOrJoin(m vm, a []cell) bool {
	separator := atomicText(m, a[1])
	if m.EachVar(a[0], func(cell) bool { return false }) || separator == "" {
		return atomKind.unify(m, a[2], joinAtomics(m, a[0], separator))
	}
	var parts []cell
	for part := range strings.SplitSeq(atomicText(m, a[2]), separator) {
		parts = append(parts, newAtom(m, part))
	}
	return m.Unify(a[0], m.NewList(parts, term.NilCell))
}
