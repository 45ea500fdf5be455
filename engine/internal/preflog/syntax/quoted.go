package syntax

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"fourport/engine/internal/source"
)

// scanQuoted reads a symbol in quotes, which ends on its own line.
func scanQuoted(text string, start int) token {
	quote := text[start]
	plain := true // it has no escapes
	for at := start + 1; at < len(text) && text[at] != '\n' && text[at] != '\r'; at++ {
		hasNext := at+1 < len(text) && text[at+1] != '\n' && text[at+1] != '\r'
		if hasNext && (text[at] == '\\' || text[at] == quote && text[at+1] == quote) {
			at++
			plain = false
		} else if text[at] == quote {
			name := text[start+1 : at]
			problem := ""
			if !utf8.ValidString(name) {
				problem = "this symbol is not UTF-8"
			} else if !plain {
				name, problem = unescape(name, quote)
			}
			if problem != "" {
				return bad(start, at+1, problem)
			}
			return token{tokenQuoted, name, source.Span{Start: start, End: at + 1}}
		}
	}
	// The token is the quote alone, so that recovery still finds the full stop after it.
	return bad(start, start+1, "this quote is not closed on its line")
}

func unescape(text string, quote byte) (name, problem string) {
	var b strings.Builder
	for text != "" {
		size := len(`\n`) // of most escapes, and of a doubled quote
		switch {
		case text[0] == quote:
			b.WriteByte(quote)
		case text[0] != '\\':
			size = 1
			b.WriteByte(text[0])
		case text[1] == 'u':
			var r rune
			r, size = codePoint(text)
			if size == 0 {
				return "", `\u needs four hexadecimal digits that name a character`
			}
			b.WriteRune(r)
		default:
			i := strings.IndexByte(`\'"nrtbf`, text[1])
			if i < 0 {
				r, _ := utf8.DecodeRuneInString(text[1:])
				return "", `unknown escape \` + string(r) + `; write \\ for a backslash`
			}
			b.WriteByte("\\'\"\n\r\t\b\f"[i])
		}
		text = text[size:]
	}
	return b.String(), ""
}

const unitSize = len(`\u0000`)

// codePoint reads one \uXXXX, or two that make a surrogate pair. The size is 0 if it cannot.
func codePoint(text string) (r rune, size int) {
	first := codeUnit(text)
	if first < 0 {
		return 0, 0
	}
	if utf8.ValidRune(first) {
		return first, unitSize
	}
	if pair := utf16.DecodeRune(first, codeUnit(text[unitSize:])); pair != utf8.RuneError {
		return pair, 2 * unitSize
	}
	return 0, 0
}

// codeUnit reads one \uXXXX, or returns -1.
func codeUnit(text string) rune {
	if len(text) < unitSize || !strings.HasPrefix(text, `\u`) {
		return -1
	}
	n, err := strconv.ParseUint(text[len(`\u`):unitSize], 16, 16)
	if err != nil {
		return -1
	}
	return rune(n)
}
