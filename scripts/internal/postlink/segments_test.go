package postlink

import (
	"bytes"
	"testing"
)

func TestJoinSegments(t *testing.T) {
	const header = "\x00asm\x01\x00\x00\x00" + "\x01\x01\x00"
	join := func(module string) ([]byte, error) {
		return rewriteSections([]byte(module), func(id byte, section []byte) ([]byte, error) {
			if id != dataSection {
				return section, nil
			}
			return rewriteData(section, func(image) error { return nil })
		})
	}
	// "ab" at 64, "c" at 68, and "d" at 8192, which is too far away to join.
	module := header + "\x0b\x18\x03" + "\x00\x41\xc0\x00\x0b\x02ab" + "\x00\x41\xc4\x00\x0b\x01c" + "\x00\x41\x80\xc0\x00\x0b\x01d"
	want := header + "\x0b\x14\x02" + "\x00\x41\xc0\x00\x0b\x05ab\x00\x00c" + "\x00\x41\x80\xc0\x00\x0b\x01d"
	if got, err := join(module); err != nil || !bytes.Equal(got, []byte(want)) {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	if _, err := join(module[:len(module)-1]); err != errModule {
		t.Errorf("a cut module gave %v", err)
	}
	if _, err := Shrink([]byte(module)); err != errModule {
		t.Errorf("a module with no names gave %v", err)
	}
}
