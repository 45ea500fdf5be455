package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// The reader and the writer agree on how characters group into tokens through these classes.

// smallBit is what makes an ASCII letter a small one.
const smallBit = 0x20

// maxBase is the highest in which numbers are written: the digits, and then the letters.
const maxBase = 36

func isLayout(r rune) bool {
	return r == ' ' || '\t' <= r && r <= '\r' || r >= utf8.RuneSelf && (unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b')
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func startsVariable(r rune) bool {
	return 'A' <= r && r <= 'Z' || r == '_' || r >= utf8.RuneSelf && (unicode.IsUpper(r) || unicode.IsTitle(r))
}

// startsName holds for small letters, and for the letters of scripts that have no case.
func startsName(r rune) bool {
	return 'a' <= r && r <= 'z' || r >= utf8.RuneSelf && unicode.IsLetter(r) && !startsVariable(r)
}

func isAlphanumeric(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r|smallBit && r|smallBit <= 'z' || isDigit(r) || r == '_'
	}
	// Persian and the Indic scripts spell words with the two joiners.
	return unicode.In(r, unicode.L, unicode.M, unicode.N) || r == '\u200c' || r == '\u200d'
}

func isSymbol(r rune) bool {
	if r < utf8.RuneSelf {
		return r > 0 && strings.IndexByte(`+-*/\^<>=~:.?@#&$`, byte(r)) >= 0
	}
	return unicode.IsSymbol(r) && r != utf8.RuneError && r != '´'
}

// StartsVariable reports whether a character can be the first of a variable.
func StartsVariable(r rune) bool { return startsVariable(r) }

// StartsName reports whether a character can be the first of an atom that is a word.
func StartsName(r rune) bool { return startsName(r) }

// ContinuesName reports whether a character can come later in either.
func ContinuesName(r rune) bool { return isAlphanumeric(r) }

// IsSymbol reports whether a character is of those that make up atoms such as =.. and -->.
func IsSymbol(r rune) bool { return isSymbol(r) }

// digitValue returns a value that no base allows for a character that is no digit.
func digitValue(r rune) int {
	switch {
	case isDigit(r):
		return int(r - '0')
	case 'a' <= r|smallBit && r|smallBit <= 'z':
		return int(r|smallBit-'a') + 10
	}
	return maxBase
}

// escapeLetters and escapedControls list the symbolic escapes in step.
const (
	escapeLetters   = "abtnvfr"
	escapedControls = "\a\b\t\n\v\f\r"
)
