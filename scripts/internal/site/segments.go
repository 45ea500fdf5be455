package site

import (
	"bytes"
	"cmp"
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

// joinSegments returns a module whose memory starts out the same, from far fewer data segments.
func joinSegments(module []byte) ([]byte, error) {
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
			body = writeSegments(joined(segments))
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

func joined(segments []segment) (out []segment) {
	slices.SortStableFunc(segments, func(a, b segment) int { return cmp.Compare(a.address, b.address) })
	for _, s := range segments {
		if n := len(out); n > 0 {
			if gap := s.address - out[n-1].address - len(out[n-1].data); 0 <= gap && gap <= maxZeros {
				out[n-1].data = append(append(out[n-1].data, make([]byte, gap)...), s.data...)
				continue
			}
		}
		out = append(out, segment{s.address, bytes.Clone(s.data)})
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
