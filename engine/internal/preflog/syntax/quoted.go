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
	quote, plain := text[start], true
	for at := start + 1; at < len(text) && text[at] != '\n' && text[at] != '\r'; at++ {
		hasNext := at+1 < len(text) && text[at+1] != '\n' && text[at+1] != '\r'
		if hasNext && (text[at] == '\\' || text[at] == quote && text[at+1] == quote) {
			at, plain = at+1, false
		} else if text[at] == quote {
			name, problem := text[start+1:at], ""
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
		size := 2
		switch {
		case text[0] == quote:
			b.WriteByte(quote)
		case text[0] != '\\':
			size = 1
			b.WriteByte(text[0])
		case text[1] == 'u':
			var r rune
			if r, size = codePoint(text); size == 0 {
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

// codePoint reads one \uXXXX, or two that make a surrogate pair. The size is 0 if it cannot.
func codePoint(text string) (r rune, size int) {
	unit := func(text string) rune {
		if len(text) >= 6 && text[:2] == `\u` {
			if n, err := strconv.ParseUint(text[2:6], 16, 16); err == nil {
				return rune(n)
			}
		}
		return -1
	}
	if r = unit(text); utf8.ValidRune(r) {
		return r, 6
	}
	if r >= 0 {
		if r = utf16.DecodeRune(r, unit(text[6:])); r != utf8.RuneError {
			return r, 12
		}
	}
	return 0, 0
}
