package postlink

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// A Go program carries a table of its functions. The collector needs their frame sizes and pointer
// maps. Names, lines and arguments serve only the printing of a Go traceback, which no user sees,
// and no linker flag leaves them out. The layout is that of runtime/symtab.go in project.Toolchain.

const tableMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08"

// Words of the runtime's pcHeader and moduledata.
const (
	headerFunctions = 1
	headerNames     = 4
	headerCounters  = 7
	headerEntries   = 8
	moduleFuncData  = 40
)

// The size of the runtime's functab, and the byte offset in it of where the _func is.
const (
	entrySize = 8
	entryFunc = 4
)

// Byte offsets in the runtime's _func.
const (
	funcName      = 4
	funcFrame     = 16
	funcFile      = 20
	funcLine      = 24
	funcTables    = 28
	funcUnit      = 32
	funcStartLine = 36
	funcKind      = 40
	funcDataCount = 43
	funcSize      = 44
)

// Indexes of a function's tables by program counter, and of its data.
const (
	stackMapTable = 1
	inlineTable   = 2
	inlineData    = 3
	argumentData  = 5
	livenessData  = 6
	noData        = 1<<32 - 1
)

type image []byte

func (m image) word(base, i int) int { return int(binary.LittleEndian.Uint64(m[base+size64*i:])) }
func (m image) get(at int) int       { return int(binary.LittleEndian.Uint32(m[at:])) }
func (m image) set(at, value int)    { binary.LittleEndian.PutUint32(m[at:], uint32(value)) }

// dropSymbols zeroes, in a module's initial memory, what only a traceback reads.
func dropSymbols(m image) error {
	header, module := findTable(m)
	if module < 0 {
		return errModule
	}
	names := header + m.word(header, headerNames)
	counters := header + m.word(header, headerCounters)
	entries := header + m.word(header, headerEntries)
	clear(m[names:counters])

	old := image(bytes.Clone(m[counters:entries]))
	// An offset of 0 means no table, so none may be packed there.
	packed := []byte{0}
	moved := map[int]int{0: 0} // from an offset in old to one in packed
	keepTable := func(at int) {
		from := m.get(at)
		if _, done := moved[from]; !done {
			moved[from] = len(packed)
			packed = append(packed, old.table(from)...)
		}
		m.set(at, moved[from])
	}
	needed := map[int]bool{} // by the offset of a function's datum
	for i := range m.word(header, headerFunctions) {
		f := entries + m.get(entries+entrySize*i+entryFunc)
		for _, field := range []int{funcName, funcFile, funcLine, funcUnit, funcStartLine} {
			m.set(f+field, 0)
		}
		keepTable(f + funcFrame)
		// recover looks at what was inlined into a wrapper.
		special := m[f+funcKind] != 0
		tables := m.get(f + funcTables)
		for k := range tables {
			at := f + funcSize + size32*k
			if k == stackMapTable || k == inlineTable && special {
				keepTable(at)
			} else {
				m.set(at, 0)
			}
		}
		for k := range int(m[f+funcDataCount]) {
			at := f + funcSize + size32*(tables+k)
			drop := k == argumentData || k == livenessData || k == inlineData && !special
			datum := m.get(at)
			needed[datum] = needed[datum] || !drop
			if drop {
				m.set(at, noData)
			}
		}
	}
	clear(m[counters:entries])
	copy(m[counters:], packed)
	dropData(m[m.word(module, moduleFuncData):], needed)
	return nil
}

// findTable returns the addresses of the pcHeader and of the moduledata that points to it, or -1.
func findTable(m image) (header, module int) {
	if bytes.Count(m, []byte(tableMagic)) != 1 {
		return -1, -1
	}
	header = bytes.Index(m, []byte(tableMagic))
	// The moduledata starts with the addresses of the header and of the names.
	names := header + m.word(header, headerNames)
	start := binary.LittleEndian.AppendUint64(nil, uint64(header))
	start = binary.LittleEndian.AppendUint64(start, uint64(names))
	return header, bytes.Index(m, start)
}

// table returns one table by program counter: pairs of numbers, until a later pair starts with 0.
func (m image) table(from int) []byte {
	end := from
	for m[end] != 0 || end == from {
		for range 2 {
			_, size := binary.Uvarint(m[end:])
			end += size
		}
	}
	return m[from : end+1]
}

// dropData zeroes each datum that is not needed. One ends where the next begins.
func dropData(data []byte, needed map[int]bool) {
	var starts []int
	for at := range needed {
		if at != noData {
			starts = append(starts, at)
		}
	}
	slices.Sort(starts)
	for i := 1; i < len(starts); i++ {
		if !needed[starts[i-1]] {
			clear(data[starts[i-1]:starts[i]])
		}
	}
}
