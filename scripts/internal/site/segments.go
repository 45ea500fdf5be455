package site

import (
	"encoding/binary"
	"errors"
	"slices"
)

// Go's linker leaves every short run of zeros out of a module's data, which makes tens of thousands
// of segments. Their headers cost more after gzip than the zeros did, and slow instantiation.

const (
	moduleHeader = 8
	dataSection  = 11
	// A segment starts "00 41 <address> 0b": active in memory 0, at an i32.const.
	segmentStart = "\x00\x41"
	segmentEnd   = "\x0b"
	// maxZeros is the longest gap that is filled.
	maxZeros = 256
)

var errModule = errors.New("the engine is not laid out as Go's linker is known to lay it out")

type segment struct {
	address int
	data    []byte
}

// A moduleReader takes bytes from the front of a module, and remembers if it has ever fallen short.
type moduleReader struct {
	rest []byte
	bad  bool
}

func (r *moduleReader) take(n int) []byte {
	if n > len(r.rest) {
		r.bad, n = true, len(r.rest)
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

// number reads LEB128. A signed number that is not negative reads the same way.
func (r *moduleReader) number() int {
	n, size := binary.Uvarint(r.rest)
	if size <= 0 || n >= 1<<31 {
		r.bad, r.rest = true, nil
		return 0
	}
	r.take(size)
	return int(n)
}

func (r *moduleReader) expect(text string) {
	r.bad = r.bad || string(r.take(len(text))) != text
}

// rewriteData returns a module whose initial memory has been edited, and is in few data segments.
func rewriteData(module []byte, edit func(image) error) ([]byte, error) {
	r := moduleReader{rest: module}
	out := slices.Clone(r.take(moduleHeader))
	for len(r.rest) > 0 && !r.bad {
		id := r.take(1)[0]
		body := r.take(r.number())
		if id == dataSection {
			segments, err := readSegments(body)
			if err != nil {
				return nil, err
			}
			memory := flatten(segments)
			if err := edit(memory); err != nil {
				return nil, err
			}
			body = writeSegments(split(memory))
		}
		out = append(binary.AppendUvarint(append(out, id), uint64(len(body))), body...)
	}
	if r.bad {
		return nil, errModule
	}
	return out, nil
}

func readSegments(section []byte) (segments []segment, err error) {
	r := moduleReader{rest: section}
	for n := r.number(); n > 0 && !r.bad; n-- {
		r.expect(segmentStart)
		address := r.number()
		r.expect(segmentEnd)
		segments = append(segments, segment{address, r.take(r.number())})
	}
	if r.bad || len(r.rest) > 0 {
		return nil, errModule
	}
	return segments, nil
}

func flatten(segments []segment) (memory image) {
	for _, s := range segments {
		memory = append(memory, make([]byte, max(0, s.address+len(s.data)-len(memory)))...)
		copy(memory[s.address:], s.data)
	}
	return memory
}

func split(memory image) (out []segment) {
	for at, b := range memory {
		if b == 0 {
			continue
		}
		if n := len(out); n == 0 || at-out[n-1].address-len(out[n-1].data) > maxZeros {
			out = append(out, segment{address: at})
		}
		last := &out[len(out)-1]
		last.data = memory[last.address : at+1]
	}
	return out
}

func writeSegments(segments []segment) []byte {
	out := binary.AppendUvarint(nil, uint64(len(segments)))
	for _, s := range segments {
		out = binary.AppendUvarint(append(out, segmentStart...), uint64(s.address))
		if out[len(out)-1]&0x40 != 0 { // it would read as the sign
			out[len(out)-1] |= 0x80
			out = append(out, 0)
		}
		out = append(binary.AppendUvarint(append(out, segmentEnd...), uint64(len(s.data))), s.data...)
	}
	return out
}
