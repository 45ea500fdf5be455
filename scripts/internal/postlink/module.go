// Package postlink rewrites the WebAssembly that Go's linker writes, to make it smaller and faster. It
// depends on the layouts of one Go release, which the scripts pin.
package postlink

import (
	"bytes"
	"encoding/binary"
	"errors"
	"math"
	"slices"
)

// moduleHeader is the length of a module's magic number and version.
const moduleHeader = 8

// The IDs of sections.
const (
	customSection   = 0
	typeSection     = 1
	importSection   = 2
	functionSection = 3
	codeSection     = 10
	dataSection     = 11
)

// The bits of a byte of LEB128.
const (
	moreBit = 0x80 // another byte follows
	signBit = 0x40 // in the last byte of a signed number
)

var errModule = errors.New("the engine is not laid out as Go's linker is known to lay it out")

// Quicken returns a module with the same behaviour, whose jumps are direct and whose short copies are loops.
func Quicken(module []byte) ([]byte, error) {
	var typeIndex, firstMover int
	return rewriteSections(module, func(id byte, section []byte) ([]byte, error) {
		switch id {
		case typeSection:
			typeIndex = countItems(section)
			section = extend(section, moverType)
		case importSection: // Go imports only functions
			firstMover = countItems(section)
		case functionSection:
			firstMover += countItems(section)
			kind := appendNumber(nil, typeIndex)
			section = extend(section, kind, kind)
		case codeSection:
			return rewriteCode(section, func(body []byte) ([]byte, error) {
				f, err := readFunction(body)
				if f != nil && err == nil {
					body = f.write()
				}
				return useMovers(body, firstMover), err
			}, copier(), filler())
		}
		return section, nil
	})
}

// Shrink returns a module without what serves only to report a bug in it. The module must have its names,
// and must not have been through Quicken.
func Shrink(module []byte) ([]byte, error) {
	var handlers map[int]bool
	module, err := rewriteSections(module, func(id byte, section []byte) ([]byte, error) {
		if names, found := bytes.CutPrefix(section, []byte(nameSection)); id == customSection && found {
			handlers = faultHandlers(names)
			return nil, nil
		}
		return section, nil
	})
	if err != nil || len(handlers) == 0 {
		return nil, errModule
	}
	return rewriteSections(module, func(id byte, section []byte) ([]byte, error) {
		switch id {
		case codeSection:
			return rewriteCode(section, func(body []byte) ([]byte, error) { return trapFaults(body, handlers), nil })
		case dataSection:
			return rewriteData(section, dropSymbols)
		}
		return section, nil
	})
}

// rewriteSections leaves out those for which rewrite returns nil.
func rewriteSections(module []byte, rewrite func(id byte, section []byte) ([]byte, error)) (out []byte, err error) {
	r := moduleReader{rest: module}
	out = slices.Clone(r.take(moduleHeader))
	for len(r.rest) > 0 && !r.bad {
		id := r.take(1)[0]
		body := r.take(r.number())
		body, err = rewrite(id, body)
		if err != nil {
			return nil, err
		}
		if body != nil {
			out = append(out, id)
			out = appendSized(out, body)
		}
	}
	if r.bad {
		return nil, errModule
	}
	return out, nil
}

// countItems returns the length of a section that is a list.
func countItems(section []byte) int {
	r := moduleReader{rest: section}
	return r.number()
}

// extend adds items to a section that is a list.
func extend(section []byte, items ...[]byte) []byte {
	r := moduleReader{rest: section}
	count := r.number() + len(items)
	return slices.Concat(appendNumber(nil, count), r.rest, slices.Concat(items...))
}

// appendSized appends some bytes after their length.
func appendSized(out, content []byte) []byte {
	return append(appendNumber(out, len(content)), content...)
}

func appendNumber(out []byte, n int) []byte { return binary.AppendUvarint(out, uint64(n)) }

// appendSigned appends a number that is not negative, where a signed one is read.
func appendSigned(out []byte, n int) []byte {
	out = appendNumber(out, n)
	if out[len(out)-1]&signBit != 0 {
		out[len(out)-1] |= moreBit
		out = append(out, 0)
	}
	return out
}

// A moduleReader takes bytes from the front of a module, and remembers if it has ever fallen short.
type moduleReader struct {
	rest []byte
	bad  bool
}

func (r *moduleReader) take(n int) []byte {
	if n > len(r.rest) {
		r.bad = true
		n = len(r.rest)
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

// number reads LEB128. A signed number that is not negative reads the same way.
func (r *moduleReader) number() int {
	n, size := binary.Uvarint(r.rest)
	if size <= 0 || n > math.MaxInt32 {
		r.bad = true
		r.rest = nil
		return 0
	}
	r.take(size)
	return int(n)
}

// skipNumber passes over one of any sign and size.
func (r *moduleReader) skipNumber() {
	last := slices.IndexFunc(r.rest, func(b byte) bool { return b&moreBit == 0 })
	r.take(last + 1)
}

func (r *moduleReader) expect(text string) {
	if found := r.take(len(text)); string(found) != text {
		r.bad = true
	}
}
