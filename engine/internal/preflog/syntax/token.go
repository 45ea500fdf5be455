package syntax

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/source"
)

type tokenKind uint8

const (
	tokenEnd      tokenKind = iota
	tokenBad                // text is the message
	tokenName               // starts with a letter that is not a capital
	tokenCapital            // starts with a capital or an underscore: a variable, unless "(" follows
	tokenVariable           // text leaves out the question mark
	tokenQuoted             // text has its escapes undone
	tokenNumber
	tokenMark // punctuation and operators
)

type token struct {
	kind tokenKind
	text string
	source.Span
}

func (t token) is(mark string) bool     { return t.kind == tokenMark && t.text == mark }
func (t token) isWord(word string) bool { return t.kind == tokenName && t.text == word }

func bad(start, end int, message string) token {
	return token{tokenBad, message, source.Span{Start: start, End: end}}
}

// scan returns the first token at or after an offset. It has no state, so looking ahead is free.
// It takes every % for a comment: the parser asks for a remainder sign where one could stand.
func scan(text string, at int) token {
	for at < len(text) {
		switch rest := text[at:]; {
		case rest[0] == ' ' || rest[0] == '\n':
			at++
		case rest[0] == '%' || strings.HasPrefix(rest, "//"):
			at = lineEnd(text, at)
		case strings.HasPrefix(rest, "/*"):
			length := strings.Index(rest[len("/*"):], "*/")
			if length < 0 {
				return bad(at, len(text), "this comment has no closing */")
			}
			at += len("/*") + length + len("*/")
		default:
			r, size := utf8.DecodeRuneInString(rest)
			if !unicode.IsSpace(r) && r != '\ufeff' {
				return scanToken(text, at, r, size)
			}
			at += size
		}
	}
	return token{kind: tokenEnd, Span: source.Span{Start: len(text), End: len(text)}}
}

func scanToken(text string, at int, r rune, size int) token {
	upTo := func(kind tokenKind, end int) token {
		return token{kind, text[at:end], source.Span{Start: at, End: end}}
	}
	switch {
	case r == '(' || r == ')' || r == ',' || r == '.':
		return upTo(tokenMark, at+1)
	case r == '\'' || r == '"':
		return scanQuoted(text, at)
	case digitAt(text, at):
		return upTo(tokenNumber, numberEnd(text, at))
	case r == '_' || unicode.IsUpper(r) || unicode.IsTitle(r):
		return upTo(tokenCapital, nameEnd(text, at))
	case unicode.IsLetter(r):
		return upTo(tokenName, nameEnd(text, at))
	case r == '?' && nameEnd(text, at+1) > at+1:
		variable := upTo(tokenVariable, nameEnd(text, at+1))
		variable.text = variable.text[1:]
		return variable
	}
	switch pair := text[at:min(at+2, len(text))]; pair {
	case ":-", "?-", "!=", `\=`, "<=", "=<", ">=", `\+`:
		return upTo(tokenMark, at+2)
	case "==":
		return bad(at, at+2, "== is not an operator here; write = or EXACT_EQUAL(...)")
	case "<>":
		return bad(at, at+2, "<> is not an operator here; write !=")
	}
	switch {
	case strings.ContainsRune(";=<>+-*/^!", r):
		return upTo(tokenMark, at+1)
	case r == '?':
		return bad(at, at+1, "a ? starts a variable, as in ?x, or a query, as in ?- p(?x).")
	case r == '[':
		return bad(at, at+1, "there are no lists; use a function term, as in cons(?head, ?tail)")
	case strings.ContainsRune("‘’“”", r):
		return bad(at, at+size, "this is a typographic quote; write ' or \"")
	case r == utf8.RuneError && size == 1:
		return bad(at, at+1, "this byte is not UTF-8")
	}
	return bad(at, at+size, "unexpected character "+strconv.QuoteRune(r))
}

func lineEnd(text string, at int) int {
	for at < len(text) && text[at] != '\n' && text[at] != '\r' {
		at++
	}
	return at
}

func nameEnd(text string, at int) int {
	for at < len(text) {
		r, size := utf8.DecodeRuneInString(text[at:])
		if !term.IsNamePart(r) {
			break
		}
		at += size
	}
	return at
}

func digitAt(text string, at int) bool { return at < len(text) && '0' <= text[at] && text[at] <= '9' }

func digitsEnd(text string, at int) int {
	for digitAt(text, at) {
		at++
	}
	return at
}

func numberEnd(text string, at int) int {
	at = digitsEnd(text, at)
	if digitAt(text, at+1) && text[at] == '.' {
		at = digitsEnd(text, at+1)
	}
	if at+1 < len(text) && (text[at] == 'e' || text[at] == 'E') {
		digits := at + 1
		if text[digits] == '-' || text[digits] == '+' {
			digits++
		}
		if digitAt(text, digits) {
			return digitsEnd(text, digits)
		}
	}
	return at
}
