package term

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Print writes the terms of one row. A variable is "_", or "_1", "_2" and so on if the row repeats it.
func (t *Table) Print(row []ID) []string {
	var names []string // by variable
	if count := t.CountVariables(row); count > 0 {
		names = make([]string, count)
		seen := make([]int, count)
		for leaf := range t.Leaves(row...) {
			if leaf.IsVar() {
				seen[leaf.Index()]++
			}
		}
		repeated := 0
		for v := range names {
			names[v] = "_"
			if seen[v] > 1 {
				repeated++
				names[v] += strconv.Itoa(repeated)
			}
		}
	}
	texts := make([]string, len(row))
	for i, id := range row {
		texts[i] = t.Text(id, Quote, func(v ID) string { return names[v.Index()] })
	}
	return texts
}

// Text writes a term, with a way to write symbols and one to name variables.
func (t *Table) Text(id ID, symbol func(string) string, nameOf func(ID) string) string {
	if t.Kind(id) == Symbol {
		return symbol(t.Name(id))
	}
	var b strings.Builder
	t.write(&b, id, symbol, nameOf)
	return b.String()
}

func (t *Table) write(b *strings.Builder, id ID, symbol func(string) string, nameOf func(ID) string) {
	switch t.Kind(id) {
	case Variable:
		b.WriteString(nameOf(id))
	case Symbol:
		b.WriteString(symbol(t.Name(id)))
	case Function:
		b.WriteString(QuoteName(t.Name(id)))
		b.WriteByte('(')
		for i, arg := range t.Args(id) {
			if i > 0 {
				b.WriteByte(',')
			}
			t.write(b, arg, symbol, nameOf)
		}
		b.WriteByte(')')
	default:
		b.WriteString(t.at(id).number.String())
	}
}

// IsNamePart reports whether a character may follow the first one of an unquoted name.
func IsNamePart(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' || r == '_'
	}
	// Persian and the Indic scripts spell words with the two zero-width joiners.
	return unicode.IsLetter(r) || unicode.IsMark(r) || unicode.IsDigit(r) || r == '\u200c' || r == '\u200d'
}

// QuoteName quotes the name of a predicate or function term if it could not be read bare.
func QuoteName(name string) string {
	for i, r := range name {
		if !IsNamePart(r) || i == 0 && !unicode.IsLetter(r) {
			return Quote(name)
		}
	}
	if name == "" {
		return "''"
	}
	return name
}

// strangerMark is not UTF-8, so no text has a symbol that starts with it.
const strangerMark = "\xff"

// Stranger returns a constant to stand for a row's variable. Nothing else mentions it, and it prints as "_".
func (t *Table) Stranger(variable ID) ID {
	t.AnyStranger = true
	return t.Symbol(strangerMark + strconv.Itoa(variable.Index()))
}

// IsStranger reports whether Stranger made a term.
func (t *Table) IsStranger(id ID) bool {
	return t.Kind(id) == Symbol && strings.HasPrefix(t.Name(id), strangerMark)
}

// Bare writes a symbol without quotes if it would read back so.
func Bare(name string) string {
	if strings.HasPrefix(name, strangerMark) {
		return "_"
	}
	if first, _ := utf8.DecodeRuneInString(name); unicode.IsUpper(first) || unicode.IsTitle(first) {
		return Quote(name)
	}
	return QuoteName(name)
}

// Quote writes a symbol so that it reads back as itself.
func Quote(name string) string {
	var b strings.Builder
	b.WriteByte('\'')
	for _, r := range name {
		if i := strings.IndexRune("'\\\n\r\t", r); i >= 0 {
			b.WriteByte('\\')
			b.WriteByte(`'\nrt`[i])
		} else if unicode.IsControl(r) {
			digits := strconv.FormatInt(int64(r), 16)
			b.WriteString(`\u` + "0000"[len(digits):] + digits)
		} else {
			b.WriteRune(r)
		}
	}
	b.WriteByte('\'')
	return b.String()
}
