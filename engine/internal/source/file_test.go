package source

import (
	"strings"
	"testing"
)

func TestPlace(t *testing.T) {
	long := strings.Repeat("é", 2000)
	for _, c := range []struct {
		name, before string
		want         Place
	}{
		{"start", "", Place{"f", 1, 1, 0, 1}},
		{"LF", "a\nb", Place{"f", 2, 2, 3, 4}},
		{"CRLF", "a\r\nb", Place{"f", 2, 2, 4, 5}},
		{"CR", "a\rb", Place{"f", 2, 2, 3, 4}},
		{"astral", "😀é", Place{"f", 1, 3, 3, 4}},
		{"long line", "\n" + long, Place{"f", 2, 2001, 2001, 2002}},
	} {
		got := NewFile("f", c.before+"x").Place(Span{len(c.before), len(c.before) + 1})
		if got != c.want {
			t.Errorf("%s: got %+v, want %+v", c.name, got, c.want)
		}
	}
}
