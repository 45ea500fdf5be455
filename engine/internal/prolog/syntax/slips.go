package syntax

import (
	"strings"
	"unicode/utf8"

	"fourport/engine/internal/source"
)

// These recognise what people bring from other languages and from print, and put it right.

// slip explains the token that cannot follow the term t in the frame f, if it shows a known slip.
func (r *Reader) slip(f frame, t operand) *Error {
	next, last, text := r.token, r.previous, r.lexer.text
	if err := r.misspelt(next); err != nil {
		return err
	}
	switch written := text[last.span.Start:last.span.End]; {
	case t.span == last.span && (written == "//" || written == "#") && f.kind == clauseFrame:
		// Only the line is passed over, since a comment has no full stop to end it.
		r.lexer.at = last.span.End + len(restOfLine(text, last.span.End))
		r.token.span.End = r.lexer.at
		r.advance()
		return (&Error{Span: last.span, Message: "a comment starts with %, not " + written}).replace(last.span, "%", "")
	case written == "." && next.kind == integerToken && !next.spaced:
		return r.fail(last, "a number needs a digit before its point").insert(last.span.Start, "0")
	case last.kind == nameToken && written[0] == '\'' && next.kind == nameToken && !next.spaced && startsName(rune(text[next.span.Start])):
		quote := source.Span{Start: last.span.End - 1, End: last.span.End}
		return r.fail(token{kind: nameToken, span: quote}, "this ' ends the quoted atom: for an apostrophe, write it twice").
			replace(quote, "''", "")
	case last.span.Start == r.start && (written == "domains" || written == "predicates" || written == "clauses") && !next.is("("):
		return r.fail(last, "“"+written+"” starts a section in Turbo or Visual Prolog, which is another language: keep only the clauses")
	case r.startsLine(next) || r.ops.has(r.atom(next.text)) && next.kind == nameToken:
	case next.kind == badToken && !next.spaced && last.kind == nameToken && isWord(written) &&
		strings.HasPrefix(text[next.span.Start:], "'s"):
		whole := source.Span{Start: last.span.Start, End: next.span.Start + len("'s")}
		return r.fail(last, "a name with an apostrophe needs quotes around it, and the apostrophe written twice").
			replace(whole, "'"+written+"''s'", "")
	case written == "not" && !next.is("(") && (next.kind == nameToken || next.kind == variableToken):
		return r.fail(last, `“not” is not an operator: write \+ before a goal that must fail`).replace(last.span, `\+`, "")
	case written == "if" && f.kind == clauseFrame && !next.is("("):
		return r.fail(last, "“if” is not an operator: write ( If -> Then ; Else ), or declare it with op/3")
	case next.kind == nameToken && f.kind == clauseFrame && connective(next.text) != "":
		meant, before := connective(next.text), next.span
		if meant == "," && strings.TrimLeft(text[last.span.End:next.span.Start], " ") == "" {
			before.Start = last.span.End
		}
		return r.fail(next, r.show(next)+" is not an operator: write “"+meant+"”, or declare it with op/3").replace(before, meant, "")
	case f.kind == argumentsFrame && t.span == last.span && isWord(written) && isWord(text[next.span.Start:next.span.End]) &&
		(last.kind != integerToken || !next.spaced) && last.kind != variableToken && next.kind != variableToken:
		return r.fail(next, "a comma or an operator is missing between "+r.show(last)+" and "+r.show(next)+
			". If this is one name, put it in single quotes")
	case next.kind == nameToken && text[next.span.Start] != '\'':
		for _, prefix := range []string{"-", `\+`} {
			if infix, joined := strings.CutSuffix(next.text, prefix); joined && r.ops[r.atom(infix)][Infix].Priority > 0 {
				at := next.span.End - len(prefix)
				return r.fail(next, r.show(next)+" is read as one name: put a space before “"+prefix+"”").
					replace(source.Span{Start: at, End: at}, " ", "Add a space")
			}
		}
	}
	return nil
}

// connective returns the sign for a word that joins goals, or a head and a body, in English or in another language.
func connective(word string) string {
	switch word {
	case "and", "&":
		return ","
	case "or":
		return ";"
	case "if", "-:":
		return ":-"
	}
	return ""
}

func isWord(text string) bool {
	return text != "" && strings.TrimFunc(text, isAlphanumeric) == ""
}

// misspelt explains a token that starts another language's operator, or a typographic one.
func (r *Reader) misspelt(t token) *Error {
	const printed, differ = "", `write \= for terms that do not unify, or =\= for numbers that differ`
	for _, c := range []struct{ written, meant, advice string }{
		{"<=", "=<", "write =< for “less than or equal”"},
		{"=>", ">=", "write >= for “greater than or equal”"},
		{"!==", `\==`, `write \== for terms that are not identical`},
		{"!=", `\=`, differ},
		{"<>", `\=`, differ},
		{"/=", `\=`, differ},
		{"=/=", `=\=`, differ},
		{"&&", ",", "write a comma for “and”"},
		{"<-", ":-", "write :- for “if”"},
		{"←", ":-", printed}, {":−", ":-", printed}, {"−", "-", printed}, {"–", "-", printed},
		{"≤", "=<", printed}, {"≥", ">=", printed}, {"≠", `\=`, printed},
	} {
		rest, found := strings.CutPrefix(r.lexer.text[t.span.Start:], c.written)
		following, _ := utf8.DecodeRuneInString(rest)
		// In X<-1 the minus is the number's.
		if !found || c.written == "<-" && isDigit(following) {
			continue
		}
		// The program may have made it an operator. SWI-Prolog's own => stands only between a head and a body.
		if t.text == c.written && r.ops.has(r.atom(t.text)) && !(r.lexer.swi && t.text == "=>") {
			return nil
		}
		message := "Prolog has no " + c.written + " here: " + c.advice
		if c.advice == printed {
			message = c.written + " is a typographic sign, as pasted from a PDF or a word processor: type " + c.meant + " instead"
		}
		space := ""
		if isSymbol(following) {
			space = " "
		}
		t.kind = nameToken
		wrong := source.Span{Start: t.span.Start, End: t.span.Start + len(c.written)}
		err := r.fail(t, message)
		// Either of these loads, and the wrong one gives wrong answers: 2 \= 1+1 is true.
		if c.meant == `\=` || c.meant == `=\=` {
			terms := source.Edit{Title: `Change to “\=”, to compare terms`, Span: wrong, Text: `\=` + space}
			numbers := source.Edit{Title: `Change to “=\=”, to compare numbers`, Span: wrong, Text: `=\=` + space}
			err.Fix = source.Choice(terms, numbers)
			if c.meant == `=\=` {
				err.Fix = source.Choice(numbers, terms)
			}
			return err
		}
		return err.replace(wrong, c.meant+space, "Change to “"+c.meant+"”")
	}
	return nil
}

func restOfLine(text string, at int) string {
	if end := strings.IndexAny(text[at:], "\r\n"); end >= 0 {
		return text[at : at+end]
	}
	return text[at:]
}

// mendQuotes returns the fix for a bad token that is a typographic quote, or a quote that is not closed.
func (r *Reader) mendQuotes(at source.Span) source.Edit {
	line := restOfLine(r.lexer.text, at.Start)
	whole := source.Span{Start: at.Start, End: at.Start + len(line)}
	switch first, _ := utf8.DecodeRuneInString(line); {
	case strings.ContainsRune(singleQuotes+doubleQuotes, first), first == '`' && strings.ContainsAny(line, "'’"):
		return source.Edit{Title: "Straighten the quotes", Span: whole, Text: straighten(line)}
	case first == '\'' || first == '"':
		end := at.Start + likelyEnd(line)
		return source.Edit{Title: "Close the quote", Span: source.Span{Start: end, End: end}, Text: string(first)}
	}
	return source.Edit{}
}

const singleQuotes, doubleQuotes = "‘’´‚", "“”„"

// straighten replaces the quotes of a line that starts with one. An apostrophe in a word stays as it is.
func straighten(line string) string {
	chars := []rune(line)
	for i, c := range chars {
		inWord := i > 0 && i+1 < len(chars) && isAlphanumeric(chars[i-1]) && startsName(chars[i+1])
		if (strings.ContainsRune(singleQuotes, c) || c == '`') && !inWord {
			chars[i] = '\''
		} else if strings.ContainsRune(doubleQuotes, c) {
			chars[i] = '"'
		}
	}
	return string(chars)
}

// likelyEnd guesses where the quoted text that starts a line ends: at a bracket that was opened before
// it, or else before the line's last punctuation.
func likelyEnd(line string) int {
	depth := 0
	for at, c := range line {
		if c == '(' || c == '[' {
			depth++
		} else if c == ')' || c == ']' {
			depth--
			if depth < 0 {
				return at
			}
		}
	}
	return len(strings.TrimRight(line, "., \t"))
}
