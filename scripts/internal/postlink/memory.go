package postlink

// A browser runs memory.copy and memory.fill by calling out of WebAssembly, which takes longer than a
// loop over the few words that Go mostly moves. So each is replaced by a call of a function added here.

// The two instructions, on memory 0.
var (
	memoryCopy = []byte{opPrefix, opMemoryCopy, 0, 0}
	memoryFill = []byte{opPrefix, opMemoryFill, 0}
)

// moverType has the three parameters below, and no result.
var moverType = []byte{functionType, 3, type32, type32, type32, 0}

// The parameters of a mover, which are the operands of the instruction that it replaces.
const (
	toLocal     = 0
	fromLocal   = 1 // of a copy
	byteLocal   = 1 // of a fill
	lengthLocal = 2
)

// longestLoop is the most bytes that a mover handles by itself.
const longestLoop = 128

// A mover is the body of one of those functions.
type mover struct{ emitter }

func copier() []byte {
	m := newMover()
	// A loop forwards would overwrite its source if to - from < length.
	m.get(toLocal)
	m.get(fromLocal)
	m.emit(opSub)
	m.get(lengthLocal)
	m.emit(opLess)
	m.fallBack(memoryCopy)

	m.each(size64, []int{toLocal, fromLocal}, func() {
		m.get(fromLocal)
		m.access(opLoad64)
		m.access(opStore64)
	})
	m.each(1, []int{toLocal, fromLocal}, func() {
		m.get(fromLocal)
		m.access(opLoadByte)
		m.access(opStoreByte)
	})
	m.emit(opEnd)
	return m.out
}

func filler() []byte {
	m := newMover()
	m.get(byteLocal) // the loops store only zeros
	m.fallBack(memoryFill)

	m.each(size64, []int{toLocal}, func() {
		m.emit(opConst64, 0)
		m.access(opStore64)
	})
	m.each(1, []int{toLocal}, func() {
		m.constant(0)
		m.access(opStoreByte)
	})
	m.emit(opEnd)
	return m.out
}

func newMover() *mover {
	m := &mover{}
	m.number(0) // groups of locals
	m.get(lengthLocal)
	m.constant(longestLoop)
	m.emit(opGreater)
	return m
}

// fallBack runs the instruction and returns, if either of two conditions on the stack holds: that the
// length is long, which newMover left there, and the mover's own.
func (m *mover) fallBack(instruction []byte) {
	m.emit(opOr)
	m.emit(opIf, noResult)
	for parameter := toLocal; parameter <= lengthLocal; parameter++ {
		m.get(parameter)
	}
	m.emit(instruction...)
	m.emit(opReturn)
	m.emit(opEnd)
}

// each stores pieces of one size for as long as the length has one. store finds the address on the stack.
func (m *mover) each(size int, pointers []int, store func()) {
	m.emit(opLoop, noResult)
	m.get(lengthLocal)
	m.constant(size)
	m.emit(opAtLeast)
	m.emit(opIf, noResult)
	m.get(toLocal)
	store()
	for _, pointer := range pointers {
		m.change(pointer, opAdd, size)
	}
	m.change(lengthLocal, opSub, size)
	m.indexed(opBr, 1) // the loop, which is just outside the if
	m.emit(opEnd)
	m.emit(opEnd)
}

func (m *mover) change(local int, op byte, by int) {
	m.get(local)
	m.constant(by)
	m.emit(op)
	m.set(local)
}

// useMovers returns a function's body with calls of the copier, which has the given index, and of the
// filler, which has the next.
func useMovers(body []byte, first int) []byte {
	declarations, code := splitBody(body)
	e := emitter{declarations}
	for _, in := range code {
		switch {
		case in.is(memoryCopy...):
			e.indexed(opCall, first)
		case in.is(memoryFill...):
			e.indexed(opCall, first+1)
		default:
			e.emit(in.bytes...)
		}
	}
	return e.out
}
