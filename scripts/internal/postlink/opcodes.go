package postlink

// The opcodes that this package reads or writes, as the WebAssembly specification numbers them.
const (
	opTrap         = 0x00
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opEnd          = 0x0b
	opBr           = 0x0c
	opBrIf         = 0x0d
	opBrTable      = 0x0e
	opReturn       = 0x0f // the last of those that direct control
	opCall         = 0x10
	opCallIndirect = 0x11

	opGet       = 0x20 // the first of those that name a local or a global
	opSet       = 0x21
	opGlobalSet = 0x24 // the last of them

	opLoad        = 0x28 // the first of the loads and stores
	opLoad64      = 0x29
	opLoadByte    = 0x2d
	opStore64     = 0x37
	opStoreByte   = 0x3a
	opStore64As32 = 0x3e // the last of them
	opMemorySize  = 0x3f
	opMemoryGrow  = 0x40

	opConst        = 0x41
	opConst64      = 0x42
	opConstFloat32 = 0x43
	opConstFloat64 = 0x44

	// These are on 32 bits, and the comparisons are unsigned.
	opLess    = 0x49
	opGreater = 0x4b
	opAtLeast = 0x4f
	opAdd     = 0x6a
	opSub     = 0x6b
	opOr      = 0x72

	opLastNumeric = 0xc4 // none after the constants has an operand
	opPrefix      = 0xfc // a second opcode follows
)

// The second opcodes after opPrefix.
const (
	opMemoryCopy = 10
	opMemoryFill = 11
)

// The encodings of types.
const (
	noResult     = 0x40
	functionType = 0x60
	type32       = 0x7f
)

// The sizes of values, in bytes.
const (
	size32 = 4
	size64 = 8
)

func opensBlock(op byte) bool { return opBlock <= op && op <= opIf }

// An instruction is its bytes, unless it is a branch out of its part.
type instruction struct {
	bytes []byte
	leave bool // it is such a branch
	to    int  // if it is: a part, or unwinding
}

func (in instruction) op() byte { return in.bytes[0] }

func (in instruction) operand() int {
	r := moduleReader{rest: in.bytes[1:]}
	return r.number()
}

func (in instruction) is(bytes ...byte) bool { return string(in.bytes) == string(bytes) }

func (r *moduleReader) instruction() instruction {
	all := r.rest
	op := r.take(1)[0]
	switch {
	case opensBlock(op), op == opBr, op == opBrIf, op == opCall:
		r.number()
	case opGet <= op && op <= opGlobalSet, op == opMemorySize, op == opMemoryGrow:
		r.number()
	case op == opBrTable:
		for n := r.number(); n >= 0 && !r.bad; n-- {
			r.number()
		}
	case op == opCallIndirect, opLoad <= op && op <= opStore64As32:
		r.number()
		r.skipNumber()
	case op == opConst, op == opConst64:
		r.skipNumber()
	case op == opConstFloat32:
		r.take(size32)
	case op == opConstFloat64:
		r.take(size64)
	case op == opPrefix:
		// Each memory that is named takes a byte.
		switch r.number() {
		case opMemoryCopy:
			r.take(2)
		case opMemoryFill:
			r.take(1)
		}
	case op > opLastNumeric:
		r.bad = true
	}
	return instruction{bytes: all[:len(all)-len(r.rest)]}
}

// An emitter appends instructions to one buffer.
type emitter struct{ out []byte }

func (e *emitter) emit(bytes ...byte) { e.out = append(e.out, bytes...) }

func (e *emitter) number(n int) { e.out = appendNumber(e.out, n) }

// indexed writes an instruction whose operand is a local, a function or a label.
func (e *emitter) indexed(op byte, index int) {
	e.emit(op)
	e.number(index)
}

func (e *emitter) get(local int) { e.indexed(opGet, local) }

func (e *emitter) set(local int) { e.indexed(opSet, local) }

// constant needs a number that is not negative.
func (e *emitter) constant(n int) {
	e.emit(opConst)
	e.out = appendSigned(e.out, n)
}

// access writes a load or a store that has no alignment and no offset.
func (e *emitter) access(op byte) { e.emit(op, 0, 0) }
