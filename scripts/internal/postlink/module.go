// Package postlink rewrites the WebAssembly that Go's linker writes, to make it smaller and faster. It
// depends on the layouts of one Go release, which the scripts pin.
package postlink

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

const (
	moduleHeader = 8
	codeSection  = 10
	dataSection  = 11
)

var errModule = errors.New("the engine is not laid out as Go's linker is known to lay it out")

// Quicken returns a module with the same behaviour, whose jumps are direct and whose short copies are loops.
func Quicken(module []byte) ([]byte, error) {
	var moverType, firstMover int
	return rewriteSections(module, func(id byte, section []byte) ([]byte, error) {
		switch id {
		case typeSection:
			section, moverType = extend(section, "\x60\x03\x7f\x7f\x7f\x00")
		case importSection: // Go imports only functions
			_, firstMover = extend(section)
		case functionSection:
			kind, count := string(appendNumber(nil, moverType)), 0
			section, count = extend(section, kind, kind)
			firstMover += count
		case codeSection:
			return rewriteCode(section, func(body []byte) ([]byte, error) {
				f, err := readFunction(body)
				if f != nil && err == nil {
					body = f.write()
				}
				return useMovers(body, firstMover), err
			}, movers()...)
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
		if body, err = rewrite(id, body); err != nil {
			return nil, err
		}
		if body != nil {
			out = append(appendNumber(append(out, id), len(body)), body...)
		}
	}
	if r.bad {
		return nil, errModule
	}
	return out, nil
}

func appendNumber(out []byte, n int) []byte { return binary.AppendUvarint(out, uint64(n)) }

// appendSigned appends a number that is not negative, where a signed one is read.
func appendSigned(out []byte, n int) []byte {
	if out = appendNumber(out, n); out[len(out)-1]&0x40 != 0 {
		out[len(out)-1] |= 0x80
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
