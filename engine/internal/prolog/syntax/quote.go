package syntax

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Quote returns an atom's name as it must be written to read back.
func Quote(name string) string {
	if readsBare(name) {
		return name
	}
	return inQuotes(name, '\'')
}

func inQuotes(name string, quote rune) string {
	var text strings.Builder
	text.WriteRune(quote)
	for _, r := range name {
		switch control := strings.IndexRune(escapedControls, r); {
		case r == quote || r == '\\':
			text.WriteString(`\` + string(r))
		case control >= 0:
			text.WriteString(`\` + escapeLetters[control:control+1])
		case unicode.IsControl(r):
			text.WriteString(`\x` + strconv.FormatInt(int64(r), 16) + `\`)
		default:
			text.WriteRune(r)
		}
	}
	text.WriteRune(quote)
	return text.String()
}

func readsBare(name string) bool {
	all := func(class func(rune) bool) bool {
		return !strings.ContainsFunc(name, func(r rune) bool { return !class(r) })
	}
	switch first, _ := utf8.DecodeRuneInString(name); {
	case startsName(first):
		return all(isAlphanumeric)
	case isSymbol(first):
		return all(isSymbol) && name != "." && !strings.HasPrefix(name, "/*")
	}
	return name == "[]" || name == "{}" || name == "!" || name == ";"
}

// wouldJoin reports whether two tokens that end and start so would be misread without a space.
func wouldJoin(last, first rune) bool {
	return isAlphanumeric(last) && isAlphanumeric(first) || isSymbol(last) && isSymbol(first) ||
		first == '\'' && (last == '\'' || isDigit(last))
}
