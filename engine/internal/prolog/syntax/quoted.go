package syntax

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"fourport/engine/internal/source"
)

// characterFollows reports whether the quote ahead starts a character code, and not an atom after a 0.
func (l *lexer) characterFollows() bool {
	return !(l.peek(1) == '\\' && l.peek(2) == '\n') && (l.swi || l.peek(1) != '\'' || l.peek(2) == '\'')
}

// characterCode reads the rest of a number such as 0'a.
func (l *lexer) characterCode() token {
	l.at++
	l.quoting = true
	defer func() { l.quoting = false }()
	r := l.take()
	switch r {
	case '\\':
		var problem string
		r, problem = l.escape()
		if problem != "" {
			return bad(problem)
		}
	case '\'':
		if l.peek(0) == '\'' {
			l.at++
		}
	case '\n', '\r':
		r = eof
	}
	if r == eof {
		return bad("a character must follow 0'")
	}
	return token{kind: integerToken, base: 10, text: strconv.Itoa(int(r))}
}

func (l *lexer) quoted(quote rune, kind tokenKind) token {
	start := l.at
	l.quoting = !l.thorough || rune(l.text[start-1]) == quote
	defer func() { l.quoting = false }()
	var text strings.Builder
	var failure *token
	for {
		at := l.at
		r := l.take()
		switch {
		case r == eof || (r == '\n' || r == '\r') && !(l.swi && quote != '\''):
			// Going on from just after the quote finds this clause's full stop, and spares the next.
			l.at = start
			return bad("this " + string(quote) + " opens a quote that is not closed on the same line")
		case r == quote && l.peek(0) != quote:
			if failure != nil {
				return *failure
			}
			return token{kind: kind, text: text.String()}
		case r == quote:
			text.WriteRune(l.take())
		case r != '\\':
			text.WriteRune(r)
		default:
			if r, problem := l.escape(); problem != "" && failure == nil {
				failure = &token{kind: badToken, text: problem, span: source.Span{Start: at, End: l.at}}
			} else if r != eof {
				text.WriteRune(r)
			}
		}
	}
}

// codeBits is the size of the largest number that a rune can hold.
const codeBits = 31

// escape reads what follows a backslash. A line continuation, which stands for nothing, gives eof.
func (l *lexer) escape() (r rune, problem string) {
	if digitValue(l.peek(0)) < 8 {
		return l.codeEscape(8)
	}
	r = l.take()
	switch r {
	case '\\', '\'', '"', '`':
		return r, ""
	case 'c':
		if l.swi {
			l.takeWhile(isLayout)
			return eof, ""
		}
	case 'e':
		return '\x1b', ""
	case 's':
		return ' ', ""
	case 'x':
		return l.codeEscape(16)
	case 'u', 'U':
		width := 4
		if r == 'U' {
			width = 8
		}
		code, err := strconv.ParseUint(l.text[l.at:min(l.at+width, len(l.text))], 16, codeBits)
		if err != nil || l.at+width > len(l.text) || !utf8.ValidRune(rune(code)) {
			return eof, `\` + string(r) + " needs the " + strconv.Itoa(width) + " hexadecimal digits of a character"
		}
		l.at += width
		return rune(code), ""
	case '\r':
		if l.peek(0) == '\n' {
			l.at++
		}
		return eof, ""
	case '\n', eof:
		return eof, ""
	}
	if i := strings.IndexRune(escapeLetters, r); i >= 0 {
		return rune(escapedControls[i]), ""
	}
	return eof, `\` + string(r) + ` is not an escape sequence: write \\ for a backslash`
}

func (l *lexer) codeEscape(base int) (rune, string) {
	code, err := strconv.ParseUint(l.digits(base).text, base, codeBits)
	if l.peek(0) == '\\' {
		l.at++
	} else if !l.swi {
		return eof, `a character code must end with a backslash, as in \x41\`
	}
	if err != nil || !utf8.ValidRune(rune(code)) {
		return eof, "this is not the code of a character"
	}
	return rune(code), ""
}
