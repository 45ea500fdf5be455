package builtin

import (
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"

	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/stream"
	"fourport/engine/internal/prolog/term"
)

func (s *System) installFormat() {
	s.extra("format", 1, func(m vm, a []cell) bool { return s.formatOn(m, s.Streams.Output, a[0], term.NilCell) })
	s.extra("format", 2, func(m vm, a []cell) bool { return s.formatOn(m, s.Streams.Output, a[0], a[1]) })
	s.extra("format", 3, func(m vm, a []cell) bool {
		if isSink(m, bound(m, a[0])) {
			return fillSink(m, a[0], s.format(m, a[1], a[2], 0))
		}
		return s.formatOn(m, s.directed(m, a[0], "output"), a[1], a[2])
	})
}

func (s *System) formatOn(m vm, out *stream.Stream, template, args cell) bool {
	column := out.Column
	if out.IsUser() {
		column = s.Streams.Open[1].Column
	}
	return s.put(m, out, s.format(m, template, args, column))
}

// anyText returns the text of an atomic term, a list of codes or a list of characters. [] is the empty text.
func anyText(m vm, c cell) string {
	if c = bound(m, c); c.Tag() != term.List && c != term.NilCell {
		return atomicText(m, c)
	}
	return spelling{item: func(m vm, c cell) rune {
		if c.IsAtom() {
			return charArg(m, c)
		}
		return codeArg(m, c)
	}}.spell(m, c)
}

// maxPrecision bounds the digits that one directive of format/2 can ask for.
const maxPrecision = 10_000

// A formatter carries out one call of format/2.
type formatter struct {
	*System
	m        vm
	template string // what is left of it
	args     []cell // those not yet used
	out      []byte
	column   int
	stop     int    // the column of the last column stop on this line
	fills    []fill // since that stop
}

// A fill is a place in the output where padding may go.
type fill struct {
	at   int
	with rune
}

func (s *System) format(m vm, template, args cell, column int) string {
	f := formatter{System: s, m: m, template: anyText(m, template), column: column}
	var tail cell
	if f.args, tail = m.Items(m.Deref(args)); tail != term.NilCell {
		f.args = []cell{m.Deref(args)}
	}
	for more := true; more; {
		var literal string
		literal, f.template, more = strings.Cut(f.template, "~")
		if f.write(literal); more {
			f.directive(f.count())
		}
	}
	if len(f.args) > 0 {
		panic(fault.Format("too many arguments"))
	}
	return string(f.out)
}

func (f *formatter) write(text string) {
	if strings.Contains(text, "\n") {
		f.stop, f.fills = 0, nil
	}
	f.out, f.column = append(f.out, text...), stream.ColumnAfter(f.column, text)
	needTextRoom(len(f.out))
}

func (f *formatter) take() rune {
	r, size := utf8.DecodeRuneInString(f.template)
	if size == 0 {
		panic(fault.Format("the template ends inside a ~ directive"))
	}
	f.template = f.template[size:]
	return r
}

func (f *formatter) arg() cell {
	if len(f.args) == 0 {
		panic(fault.Format("not enough arguments"))
	}
	next := f.args[0]
	f.args = f.args[1:]
	return next
}

// count reads the number between a tilde and its letter, which may be unknown.
func (f *formatter) count() int {
	rest := strings.TrimLeft(f.template, "0123456789")
	switch digits := f.template[:len(f.template)-len(rest)]; {
	case digits != "":
		f.template = rest
		n, _ := strconv.ParseInt(digits, 10, 32)
		return int(n)
	case strings.HasPrefix(rest, "*"):
		f.take()
		return countArg(f.m, f.arg())
	case strings.HasPrefix(rest, "`"):
		f.take()
		return int(f.take())
	}
	return unknown
}

func (f *formatter) directive(count int) {
	or := func(otherwise int) int {
		if count == unknown {
			return otherwise
		}
		return count
	}
	switch m, letter := f.m, f.take(); letter {
	case 'w':
		f.write(termText(m, f.arg(), f.plain()))
	case 'q', 'p':
		f.write(termText(m, f.arg(), f.Quoted()))
	case 'k':
		f.write(termText(m, f.arg(), canonical(m)))
	case 'W':
		t := f.arg()
		f.write(termText(m, t, f.writeOptions(m, f.arg())))
	case 'a':
		f.write(atomicText(m, f.arg()))
	case 's':
		f.write(anyText(m, f.arg()))
	case 'c':
		f.write(repeated(codeArg(m, f.arg()), or(1)))
	case 'd', 'D':
		f.write(decimal(f.integer(), precision(or(0)), letter == 'D'))
	case 'I':
		f.write(strings.ReplaceAll(decimal(f.integer(), 0, true), ",", "_"))
	case 'f', 'e', 'g':
		f.write(f.real(byte(letter), precision(or(6))))
	case 'r', 'R':
		if count < 2 || count > 36 {
			panic(fault.Format("~r needs a radix from 2 to 36"))
		}
		digits := f.integer().Text(count)
		if letter == 'R' {
			digits = strings.ToUpper(digits)
		}
		f.write(digits)
	case 'n':
		f.write(repeated('\n', or(1)))
	case 'N':
		f.write(repeated('\n', min(f.column, 1)))
	case 'i':
		f.arg()
	case '~':
		f.write("~")
	case 't':
		f.fills = append(f.fills, fill{len(f.out), codeArg(m, term.SmallInt(or(' ')))})
	case '|':
		f.padTo(or(f.column))
	case '+':
		f.padTo(f.stop + or(8))
	default:
		panic(fault.Format("~" + string(letter) + " is not a directive"))
	}
}

// padTo shares the padding among the fills, the last taking what is over. With none, it pads at the end.
func (f *formatter) padTo(column int) {
	if len(f.fills) == 0 {
		f.fills = []fill{{len(f.out), ' '}}
	}
	missing := max(column-f.column, 0)
	needTextRoom(len(f.out) + missing)
	share, over := missing/len(f.fills), missing%len(f.fills)
	for i := len(f.fills) - 1; i >= 0; i, over = i-1, 0 {
		at := f.fills[i].at
		f.out = append(f.out[:at], repeated(f.fills[i].with, share+over)+string(f.out[at:])...)
	}
	f.column += missing
	f.stop, f.fills = f.column, nil
}

func precision(digits int) int {
	if digits > maxPrecision {
		panic(fault.Format("too many digits"))
	}
	return digits
}

func (f *formatter) integer() *big.Int {
	n := f.arg()
	if f.m.Atoms.Dialect == term.SWI {
		n = f.m.Arith.Eval(n)
	}
	intArg(f.m, n)
	return f.m.Big(n)
}

func (f *formatter) real(letter byte, digits int) string {
	n := f.m.Arith.Eval(f.arg())
	if !f.m.IsFloat(n) {
		if letter == 'f' {
			return strings.TrimSuffix(f.m.Big(n).String()+"."+strings.Repeat("0", digits), ".")
		}
		n = f.m.Arith.Eval(f.m.NewNamed("float", n))
	}
	return strconv.FormatFloat(f.m.Float(n), letter, digits, 64)
}

// decimal writes n with a point before its last few digits, and perhaps with commas between thousands.
func decimal(n *big.Int, fraction int, grouped bool) string {
	digits := new(big.Int).Abs(n).String()
	digits = repeated('0', fraction+1-len(digits)) + digits
	var text strings.Builder
	if n.Sign() < 0 {
		text.WriteByte('-')
	}
	for i, point := 0, len(digits)-fraction; i < len(digits); i++ {
		if i == point {
			text.WriteByte('.')
		} else if grouped && 0 < i && i < point && (point-i)%3 == 0 {
			text.WriteByte(',')
		}
		text.WriteByte(digits[i])
	}
	return text.String()
}
