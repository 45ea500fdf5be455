package native

import (
	"encoding/binary"
	"math"
	"slices"
	"strings"
)

// Code is WebAssembly in postfix order, so that + joins it. Each rune is one byte, or else a mark that
// names a block, for assemble to turn into a depth.
type code = string

const (
	opens    = 0x10000
	reaches  = 0x80000
	closes   = "\uff00"
	nameless = 0
)

// A label names a block.
type label rune

// The instructions that take no immediate.
const (
	ret         = "\x0f"
	choose      = "\x1b"
	trap        = "\x00"
	isZero      = "\x45"
	eq32        = "\x46"
	ne32        = "\x47"
	less32      = "\x48"
	below32     = "\x49"
	above32     = "\x4b"
	eq64        = "\x51"
	ne64        = "\x52"
	less64      = "\x53"
	more64      = "\x55"
	above64     = "\x56"
	most64      = "\x57"
	least64     = "\x59"
	lessF       = "\x63"
	add32       = "\x6a"
	sub32       = "\x6b"
	and32       = "\x71"
	or32        = "\x72"
	xor32       = "\x73"
	shl32       = "\x74"
	shr32       = "\x76"
	add64       = "\x7c"
	sub64       = "\x7d"
	mul64       = "\x7e"
	div64       = "\x7f"
	rem64       = "\u0081"
	and64       = "\u0083"
	or64        = "\u0084"
	xor64       = "\u0085"
	shl64       = "\u0086"
	sar64       = "\u0087"
	shr64       = "\u0088"
	absF        = "\u0099"
	negF        = "\u009a"
	floorF      = "\u009c"
	ceilF       = "\u009b"
	truncF      = "\u009d"
	sqrtF       = "\u009f"
	addF        = "\u00a0"
	subF        = "\u00a1"
	divF        = "\u00a3"
	toInt       = "\u00b0"
	mulF        = "\u00a2"
	wrap        = "\u00a7"
	widenSigned = "\u00ac"
	widen       = "\u00ad"
	toFloat     = "\u00b9"

	type32, type64, typeF = 0x7f, 0x7e, 0x7c
)

func runes(bytes []byte) code {
	var c strings.Builder
	for _, b := range bytes {
		c.WriteRune(rune(b))
	}
	return c.String()
}

func unsigned(n int) code {
	if n < 0x80 {
		return string([]byte{byte(n)}) // which Go does not allocate
	}
	return string(rune(n&0x7f|0x80)) + unsigned(n>>7)
}

func signed(n int64) code {
	if -64 <= n && n < 64 {
		return unsigned(int(n & 0x7f))
	}
	return string(rune(n&0x7f|0x80)) + signed(n>>7)
}

func i32(n int) code   { return "\x41" + signed(int64(int32(n))) }
func i64(n int64) code { return "\x42" + signed(n) }

func f64(f float64) code {
	return "\x44" + runes(binary.LittleEndian.AppendUint64(nil, math.Float64bits(f)))
}

// A local is the index of a parameter or a local variable.
type local int

func (l local) get() code { return "\x20" + unsigned(int(l)) }
func (l local) set() code { return "\x21" + unsigned(int(l)) }
func (l local) tee() code { return "\x22" + unsigned(int(l)) }

func load32(offset int) code   { return "\x28\x02" + unsigned(offset) }
func load64(offset int) code   { return "\x29\x03" + unsigned(offset) }
func store32(offset int) code  { return "\x36\x02" + unsigned(offset) }
func store64(offset int) code  { return "\x37\x03" + unsigned(offset) }
func call(function int) code   { return "\x10" + unsigned(function) }
func goOnTo(function int) code { return "\x12" + unsigned(function) }

const (
	loadByte = "\x2d\x00\x00"
	// These reach the word after a header.
	loadFloat, storeFloat = "\x2b\x03\x08", "\x39\x03\x08"
)

func callSlot(slot int32, kind int) code { return i32(int(slot)) + "\x11" + unsigned(kind) + "\x00" }

// goOnToSlot is a tail call through the table.
const goOnToSlot = "\x13\x00\x00"

func (l label) block(body code) code { return "\x02\x40" + string(opens+rune(l)) + body + closes }
func (l label) loop(body code) code  { return "\x03\x40" + string(opens+rune(l)) + body + closes }
func (l label) jump() code           { return "\x0c" + string(reaches+rune(l)) }
func (l label) jumpIf() code         { return "\x0d" + string(reaches+rune(l)) }

func when(body code) code { return "\x04\x40" + string(rune(opens+nameless)) + body + closes }

func either(yes, no code) code { return when(yes + "\x05" + no) }

func assemble(c code) []byte {
	var open []rune
	out := make([]byte, 0, len(c))
	for _, r := range c {
		switch {
		case r >= reaches:
			out = binary.AppendUvarint(out, uint64(len(open)-1-slices.Index(open, r-reaches)))
		case r >= opens:
			open = append(open, r-opens)
		case r > 0xff:
			out, open = append(out, 0x0b), open[:len(open)-1]
		default:
			out = append(out, byte(r))
		}
	}
	return out
}

// The types of functions, by their index in every module.
const (
	stepType  = iota // (heap top, X0, X1, X2, X3) -> the address to interpret from
	unifyType        // (a, b, hb) -> a verdict
	oneType          // (i32) -> i32
	pairType         // (i64, i64) -> i32
)

// A function is one of a module's. If it has a slot, it is put there in the table.
type function struct {
	kind   byte
	locals []byte // the type of each
	body   code
	slot   int32
}

// module returns a module that imports the engine's memory and the host's table.
func module(functions []function) []byte {
	out := []byte("\x00asm\x01\x00\x00\x00")
	section := func(id byte, count int, content []byte) {
		content = append(binary.AppendUvarint(nil, uint64(count)), content...)
		out = append(binary.AppendUvarint(append(out, id), uint64(len(content))), content...)
	}
	var kinds, elements, bodies []byte
	placed := 0
	for i, f := range functions {
		if kinds = append(kinds, f.kind); f.slot != 0 {
			elements, placed = append(elements, assemble("\x00"+i32(int(f.slot))+"\x0b\x01"+unsigned(i))...), placed+1
		}
		body := binary.AppendUvarint(nil, uint64(len(f.locals)))
		for _, kind := range f.locals {
			body = append(body, 1, kind)
		}
		body = append(append(body, assemble(f.body+trap)...), 0x0b)
		bodies = append(binary.AppendUvarint(bodies, uint64(len(body))), body...)
	}
	section(1, 4, []byte("\x60\x05\x7f\x7e\x7e\x7e\x7e\x01\x7f"+"\x60\x03\x7e\x7e\x7f\x01\x7f"+"\x60\x01\x7f\x01\x7f"+"\x60\x02\x7e\x7e\x01\x7f"))
	section(2, 2, []byte("\x04host\x06memory\x02\x00\x00"+"\x04host\x05table\x01\x70\x00\x00"))
	section(3, len(functions), kinds)
	section(9, placed, elements)
	section(10, len(functions), bodies)
	return out
}
