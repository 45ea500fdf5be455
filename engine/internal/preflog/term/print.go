package term

import (
	"strconv"
	"strings"
	"unicode"
)

// Print writes the terms of one row. A variable is "_", or "_1", "_2" and so on if the row repeats it.
func (t *Table) Print(row []ID) []string {
	seen, names := map[ID]int{}, map[ID]string{}
	for leaf := range t.Leaves(row...) {
		if leaf.IsVar() {
			seen[leaf]++
		}
	}
	nameOf := func(v ID) string {
		if seen[v] > 1 && names[v] == "" {
			names[v] = strconv.Itoa(len(names) + 1)
		}
		return "_" + names[v]
	}
	texts := make([]string, len(row))
	for i, id := range row {
		var b strings.Builder
		t.write(&b, id, nameOf)
		texts[i] = b.String()
	}
	return texts
}

func (t *Table) write(b *strings.Builder, id ID, nameOf func(ID) string) {
	switch t.Kind(id) {
	case Variable:
		b.WriteString(nameOf(id))
	case Symbol:
		b.WriteString(Quote(t.Name(id)))
	case Function:
		b.WriteString(QuoteName(t.Name(id)))
		b.WriteByte('(')
		for i, arg := range t.Args(id) {
			if i > 0 {
				b.WriteByte(',')
			}
			t.write(b, arg, nameOf)
		}
		b.WriteByte(')')
	default:
		b.WriteString(t.at(id).number.String())
	}
}

// IsNamePart reports whether a character may follow the first one of an unquoted name.
func IsNamePart(r rune) bool {
	if r < 0x80 {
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

// Quote writes a symbol so that it reads back as itself.
func Quote(name string) string {
	var b strings.Builder
	b.WriteByte('\'')
	for _, r := range name {
		if i := strings.IndexRune("'\\\n\r\t", r); i >= 0 {
			b.WriteByte('\\')
			b.WriteByte(`'\nrt`[i])
		} else if unicode.IsControl(r) {
			b.WriteString(`\u` + strconv.FormatInt(1<<16|int64(r), 16)[1:])
		} else {
			b.WriteRune(r)
		}
	}
	b.WriteByte('\'')
	return b.String()
}
