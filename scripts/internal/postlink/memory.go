package postlink

import "strings"

// A browser runs memory.copy and memory.fill by calling out of WebAssembly, which takes longer than a
// loop over the few words that Go mostly moves. So each is replaced by a call of a function added here.

const (
	typeSection     = 1
	importSection   = 2
	functionSection = 3

	memoryCopy = "\xfc\x0a\x00\x00"
	memoryFill = "\xfc\x0b\x00"
)

// The code of those functions, whose parameters are the destination, the source or the byte, and the length.
const (
	getTo, getFrom, getLength = "\x20\x00", "\x20\x01", "\x20\x02"

	isLong   = getLength + "\x41\x80\x01\x4b"                // length > 128
	overlaps = getTo + getFrom + "\x6b" + getLength + "\x49" // to - from < length
)

// mover returns a body that runs an instruction if the length is long or a condition holds. Otherwise it
// stores a value in each word and then in each byte that is left, and advances some locals.
func mover(instruction, condition, word, single string, advanced ...string) string {
	each := func(size, move string) string {
		var steps strings.Builder
		for _, local := range advanced {
			steps.WriteString("\x20" + local + "\x41" + size + "\x6a\x21" + local)
		}
		// loop { if length >= size { move; advance; length -= size; continue } }
		return "\x03\x40" + getLength + "\x41" + size + "\x4f\x04\x40" + getTo + move + steps.String() + getLength + "\x41" + size + "\x6b\x21\x02\x0c\x01\x0b\x0b"
	}
	return "\x00" + isLong + condition + "\x72\x04\x40" + getTo + getFrom + getLength + instruction + "\x0f\x0b" +
		each("\x08", word+"\x37\x00\x00") + each("\x01", single+"\x3a\x00\x00") + "\x0b"
}

func movers() []string {
	return []string{
		mover(memoryCopy, overlaps, getFrom+"\x29\x00\x00", getFrom+"\x2d\x00\x00", "\x00", "\x01"),
		mover(memoryFill, getFrom, "\x42\x00", "\x41\x00", "\x00"),
	}
}

// extend adds items to a section that is a list, and returns it with its old length.
func extend(section []byte, items ...string) (out []byte, old int) {
	r := moduleReader{rest: section}
	old = r.number()
	return append(append(appendNumber(nil, old+len(items)), r.rest...), strings.Join(items, "")...), old
}

// useMovers returns a function's body with calls of the movers, the first of which has the given index.
func useMovers(body []byte, first int) []byte {
	out, code := splitBody(body)
	for _, in := range code {
		switch string(in.bytes) {
		case memoryCopy:
			out = appendNumber(append(out, opCall), first)
		case memoryFill:
			out = appendNumber(append(out, opCall), first+1)
		default:
			out = append(out, in.bytes...)
		}
	}
	return out
}
