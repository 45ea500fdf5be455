package native

import (
	"encoding/binary"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// This decoder follows WebAssembly's specification and shares nothing with package asm, so that it checks that too.

// A decoded is one instruction.
type decoded struct {
	name         string
	pops, pushes int
	immediate    int64 // a constant's bits, an index, an offset or a depth
}

type decodedFunction struct {
	signature int
	locals    []string // the types of those that are not parameters
	code      []decoded
	slot      int64 // or 0
}

type decodedModule struct {
	parameters [][]string // by signature: their types
	functions  []decodedFunction
}

// plainInstructions lists those with no immediate, in runs of consecutive opcodes.
var plainInstructions = []struct {
	first        byte
	pops, pushes int
	prefix       string
	names        string
}{
	{0x00, 0, 0, "", "unreachable"},
	{0x05, 0, 0, "", "else"},
	{0x0b, 0, 0, "", "end"},
	{0x0f, 1, 0, "", "return"},
	{0x1b, 3, 1, "", "select"},
	{0x45, 1, 1, "i32.", "eqz"},
	{0x46, 2, 1, "i32.", "eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u"},
	{0x51, 2, 1, "i64.", "eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u"},
	{0x61, 2, 1, "f64.", "eq ne lt gt le ge"},
	{0x6a, 2, 1, "i32.", "add sub mul div_s div_u rem_s rem_u and or xor shl shr_s shr_u"},
	{0x7c, 2, 1, "i64.", "add sub mul div_s div_u rem_s rem_u and or xor shl shr_s shr_u"},
	{0x99, 1, 1, "f64.", "abs neg ceil floor trunc nearest sqrt"},
	{0xa0, 2, 1, "f64.", "add sub mul div"},
	{0xa7, 1, 1, "i32.", "wrap_i64"},
	{0xac, 1, 1, "i64.", "extend_i32_s extend_i32_u trunc_f32_s trunc_f32_u trunc_f64_s"},
	{0xb9, 1, 1, "f64.", "convert_i64_s"},
}

var indexedInstructions = map[byte]decoded{
	0x0c: {name: "br"},
	0x0d: {name: "br_if", pops: 1},
	0x20: {name: "local.get", pushes: 1},
	0x21: {name: "local.set", pops: 1},
	0x22: {name: "local.tee", pops: 1, pushes: 1},
}

var memoryInstructions = map[byte]struct {
	name  string
	bytes int
}{
	0x28: {"i32.load", 4}, 0x29: {"i64.load", 8}, 0x2b: {"f64.load", 8}, 0x2d: {"i32.load8_u", 1},
	0x36: {"i32.store", 4}, 0x37: {"i64.store", 8}, 0x39: {"f64.store", 8},
}

// A reader panics at bytes that are not as it expects.
type reader struct{ rest []byte }

func (r *reader) take(n int) []byte {
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) byte() byte { return r.take(1)[0] }

func (r *reader) expect(want string) {
	if got := string(r.take(len(want))); got != want {
		panic(fmt.Sprintf("got the bytes %q, want %q", got, want))
	}
}

func (r *reader) expectEnd() {
	if len(r.rest) > 0 {
		panic(fmt.Sprintf("%d bytes are left over", len(r.rest)))
	}
}

func (r *reader) unsigned() int64 {
	n, size := binary.Uvarint(r.rest)
	r.take(size)
	return int64(n)
}

func (r *reader) signed() int64 {
	var n int64
	for shift := 7; ; shift += 7 {
		b := r.byte()
		n |= int64(b&0x7f) << (shift - 7)
		if b < 0x80 {
			spare := max(64-shift, 0)
			return n << spare >> spare
		}
	}
}

// sized reads a size, and returns a reader of so many bytes.
func (r *reader) sized() *reader { return &reader{r.take(int(r.unsigned()))} }

func (r *reader) valueType() string {
	return map[byte]string{0x7f: "i32", 0x7e: "i64", 0x7c: "f64"}[r.byte()]
}

func (r *reader) section(id byte, entry func(r *reader, i int)) {
	r.expect(string([]byte{id}))
	content := r.sized()
	for i := range int(content.unsigned()) {
		entry(content, i)
	}
	content.expectEnd()
}

func decode(bytes []byte) *decodedModule {
	m, r := &decodedModule{}, &reader{bytes}
	r.expect("\x00asm\x01\x00\x00\x00")
	r.section(1, func(r *reader, _ int) {
		r.expect("\x60")
		var types []string
		for range r.unsigned() {
			types = append(types, r.valueType())
		}
		r.expect("\x01\x7f") // every function returns one i32
		m.parameters = append(m.parameters, types)
	})
	r.section(2, func(r *reader, i int) {
		r.expect([]string{"\x04host\x06memory\x02\x00\x00", "\x04host\x05table\x01\x70\x00\x00"}[i])
	})
	r.section(3, func(r *reader, _ int) {
		m.functions = append(m.functions, decodedFunction{signature: int(r.unsigned())})
	})
	r.section(9, func(r *reader, _ int) {
		r.expect("\x00\x41")
		slot := r.signed()
		r.expect("\x0b\x01")
		m.functions[r.unsigned()].slot = slot
	})
	r.section(10, func(r *reader, i int) {
		f, body := &m.functions[i], r.sized()
		for range body.unsigned() {
			body.expect("\x01")
			f.locals = append(f.locals, body.valueType())
		}
		for len(body.rest) > 0 {
			f.code = append(f.code, m.instruction(body))
		}
	})
	r.expectEnd()
	return m
}

func (m *decodedModule) instruction(r *reader) decoded {
	op := r.byte()
	if in, found := indexedInstructions[op]; found {
		in.immediate = r.unsigned()
		return in
	}
	if access, found := memoryInstructions[op]; found {
		if 1<<r.unsigned() != access.bytes {
			panic(access.name + " is not aligned to its size")
		}
		if strings.HasSuffix(access.name, "store") {
			return decoded{name: access.name, pops: 2, immediate: r.unsigned()}
		}
		return decoded{name: access.name, pops: 1, pushes: 1, immediate: r.unsigned()}
	}
	switch op {
	case 0x02, 0x03, 0x04:
		r.expect("\x40")
		return []decoded{{name: "block"}, {name: "loop"}, {name: "if", pops: 1}}[op-0x02]
	case 0x10, 0x12:
		in := map[byte]decoded{0x10: {name: "call", pushes: 1}, 0x12: {name: "return_call"}}[op]
		in.immediate = r.unsigned()
		in.pops = len(m.parameters[m.functions[in.immediate].signature])
		return in
	case 0x11, 0x13:
		in := map[byte]decoded{0x11: {name: "call_indirect", pushes: 1}, 0x13: {name: "return_call_indirect"}}[op]
		in.pops = len(m.parameters[r.unsigned()]) + 1
		r.expect("\x00")
		return in
	case 0x41:
		return decoded{name: "i32.const", pushes: 1, immediate: r.signed()}
	case 0x42:
		return decoded{name: "i64.const", pushes: 1, immediate: r.signed()}
	case 0x44:
		return decoded{name: "f64.const", pushes: 1, immediate: int64(binary.LittleEndian.Uint64(r.take(8)))}
	}
	for _, run := range plainInstructions {
		if names, i := strings.Fields(run.names), int(op)-int(run.first); 0 <= i && i < len(names) {
			return decoded{name: run.prefix + names[i], pops: run.pops, pushes: run.pushes}
		}
	}
	panic(fmt.Sprintf("unknown opcode %#x", op))
}

func (in decoded) float() string {
	return strconv.FormatFloat(math.Float64frombits(uint64(in.immediate)), 'x', -1, 64)
}
