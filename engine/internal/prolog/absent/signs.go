package absent

import (
	"slices"
	"strings"
	"unicode"
)

const (
	layout = " \t\r\n"
	digits = "0123456789"
)

func isWordChar(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

func lastWord(text string) string { return text[len(strings.TrimRightFunc(text, isWordChar)):] }

func firstWord(text string) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, isWordChar))]
}

func startsWith(text string, test func(rune) bool) bool { return strings.IndexFunc(text, test) == 0 }

func hasAny(operators string) func(clause string) bool {
	return func(clause string) bool {
		return slices.ContainsFunc(strings.Fields(operators), func(op string) bool { return strings.Contains(clause, op) })
	}
}

// mayHaveDict finds a dot just before a letter, or an operator of dicts.
func mayHaveDict(clause string) bool {
	isKey := func(text string) bool { return startsWith(text, unicode.IsLetter) }
	return slices.ContainsFunc(strings.Split(clause, ".")[1:], isKey) || strings.Contains(clause, ":<")
}

// Each of the rest is given the text of a clause before and after the place of a syntax error.

func declaresCHR(before, _ string) bool {
	directive, isDirective := strings.CutPrefix(before, ":-")
	name := firstWord(strings.TrimLeft(directive, layout))
	return isDirective && (name == "chr_constraint" || name == "chr_type")
}

// isDict finds Tag{}, Tag{key: and Dict.key.
func isDict(before, after string) bool {
	tag := lastWord(before)
	if inside, opens := strings.CutPrefix(after, "{"); opens && tag != "" {
		inside = strings.TrimLeft(inside, layout)
		key := firstWord(inside)
		return strings.HasPrefix(inside, "}") || key != "" && strings.HasPrefix(strings.TrimLeft(inside[len(key):], layout), ":")
	}
	rest, hasDot := strings.CutPrefix(after, ".")
	if !hasDot || !startsWith(tag, unicode.IsUpper) || !startsWith(rest, unicode.IsLower) {
		return false
	}
	// What goes on like the head of a clause more likely follows a full stop that lacks its space.
	key := firstWord(rest)
	next := strings.TrimLeft(rest[len(key):], layout)
	startsClause := strings.HasPrefix(next, "(") || strings.HasPrefix(next, ":-") || strings.HasPrefix(next, "-->")
	return !startsClause || key == "get" || key == "put"
}

// isRational finds 1r3 and 1 rdiv 3.
func isRational(before, after string) bool {
	isNumber := func(word string) bool { return word != "" && strings.Trim(word, digits) == "" }
	denominator, hasMark := strings.CutPrefix(firstWord(after), "r")
	return hasMark && isNumber(lastWord(before)) && isNumber(denominator) || firstWord(after) == "rdiv" && lastWord(before) == ""
}

// namesObject finds @name in a clause that makes an object or sends it a message.
func namesObject(before, after string) bool {
	return strings.HasSuffix(before, "@") && startsWith(after, unicode.IsLetter) && hasAny("new( send(")(before+after)
}
