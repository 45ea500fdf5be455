package asm

import (
	"bytes"
	"math"
	"testing"
)

func TestSignedNumbers(t *testing.T) {
	for n, want := range map[int64]string{
		0: "\x00", 63: "\x3f", 64: "\xc0\x00", -1: "\x7f", -64: "\x40", -65: "\xbf\x7f", -123456: "\xc0\xbb\x78",
		math.MaxInt64: "\xff\xff\xff\xff\xff\xff\xff\xff\xff\x00",
		math.MinInt64: "\x80\x80\x80\x80\x80\x80\x80\x80\x80\x7f",
	} {
		if got := appendSigned(nil, n); string(got) != want {
			t.Errorf("%d is % x, want % x", n, got, want)
		}
	}
}

func TestPartsAreBlocksThatStartTogether(t *testing.T) {
	var f Func
	outer, second, first := f.Label(), f.Label(), f.Label()
	f.Block(outer, func() {
		f.BeginParts()
		f.BrIf(outer)
		f.BrIf(second)
		f.If(func() { f.Br(first) })
		f.Part(first)
		f.Br(second)
		f.Part(second)
		f.Br(outer)
	})
	want := []byte{
		0x02, 0x40, 0x02, 0x40, 0x02, 0x40, // block outer, block second, block first
		0x0d, 2, 0x0d, 1, // br_if outer, br_if second
		0x04, 0x40, 0x0c, 1, 0x0b, // if, br first, end
		0x0b, 0x0c, 0, // end, br second
		0x0b, 0x0c, 0, // end, br outer
		0x0b,
	}
	if got := f.appendCode(nil); !bytes.Equal(got, want) {
		t.Errorf("got % x, want % x", got, want)
	}
}

func TestABranchOutsideItsBlockPanics(t *testing.T) {
	for name, write := range map[string]func(f *Func){
		"ended": func(f *Func) {
			label := f.Label()
			f.Block(label, func() {})
			f.Br(label)
		},
		"no label": func(f *Func) { f.If(func() { f.Br(NoLabel) }) },
	} {
		t.Run(name, func(t *testing.T) {
			var f Func
			write(&f)
			defer func() {
				if recover() == nil {
					t.Error("it was assembled")
				}
			}()
			f.appendCode(nil)
		})
	}
}
