// Package source holds program text, places in it, and diagnostics about those places.
package source

import (
	"sort"
	"unicode/utf16"
	"unicode/utf8"
)

// A Span is a half-open range of byte offsets in a File.
type Span struct{ Start, End int }

// A Place is a Span as people and editors count it.
type Place struct {
	File string `json:"file"`
	// Line and Column count from 1. A column is a Unicode code point.
	Line   int `json:"line"`
	Column int `json:"column"`
	// From and To are UTF-16 offsets, which is how JavaScript indexes text.
	From int `json:"from"`
	To   int `json:"to"`
}

// A File is a named text. Lines end in LF, CRLF or CR.
type File struct {
	Name string
	Text string

	marks []mark // built on first use
}

// A mark is a known position from which the ones after it are counted.
type mark struct{ offset, line, column, units int }

// markEvery bounds, in bytes, the text that one look-up scans, however long a line is.
const markEvery = 512

// NewFile returns a File with the given name and text.
func NewFile(name, text string) *File { return &File{Name: name, Text: text} }

// Place converts a span. It is the one place where bytes become columns and UTF-16 offsets.
func (f *File) Place(s Span) Place {
	start, end := f.locate(s.Start), f.locate(max(s.Start, s.End))
	return Place{File: f.Name, Line: start.line, Column: start.column, From: start.units, To: end.units}
}

// Slice returns the text that a span covers.
func (f *File) Slice(s Span) string { return f.Text[s.Start:s.End] }

func (f *File) locate(offset int) mark {
	if f.marks == nil {
		at := mark{line: 1, column: 1}
		f.marks = append(f.marks, at)
		for at.offset < len(f.Text) {
			at = f.scan(at, at.offset+markEvery)
			f.marks = append(f.marks, at)
		}
	}
	after := sort.Search(len(f.marks), func(i int) bool { return f.marks[i].offset > offset })
	return f.scan(f.marks[max(after-1, 0)], offset)
}

func (f *File) scan(at mark, offset int) mark {
	for at.offset < min(offset, len(f.Text)) {
		r, size := utf8.DecodeRuneInString(f.Text[at.offset:])
		at.offset += size
		at.units += utf16.RuneLen(r)
		at.column++
		beforeLF := at.offset < len(f.Text) && f.Text[at.offset] == '\n'
		if r == '\n' || r == '\r' && !beforeLF {
			at.line++
			at.column = 1
		}
	}
	return at
}
