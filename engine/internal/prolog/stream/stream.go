// Package stream has a program's streams, and the files in memory that they read and write.
package stream

import (
	"slices"
	"unicode/utf8"

	"fourport/engine/internal/prolog/fault"
)

// The limits of a table.
const (
	MaxFileBytes = 64 << 20 // of all files together
	MaxOpen      = 1024
	// fileOverhead is what a file counts for besides its content.
	fileOverhead = 256
)

// The user's streams are never closed, so these are both their IDs and their places in Table.Open.
const (
	UserInput = iota
	UserOutput
	UserError
)

const tabWidth = 8

// A Stream is open on a file, or else is the user's.
type Stream struct {
	ID      int
	Aliases []string
	// Name is the file's. It is empty for the user's streams, and for text that is being collected.
	Name string
	// Mode is "read", "write" or "append".
	Mode               string
	Binary, Reposition bool
	// EOFAction is "error", "eof_code" or "reset".
	EOFAction string
	// Edinburgh says that see/1 or tell/1 opened it, so that its file's name stands for it.
	Edinburgh bool

	// Text is the whole of an input, as it was on opening or as far as the user has typed.
	Text string
	// At is a byte offset, Column counts characters, and Past says that the end has been read.
	At, Column int
	Past       bool

	file *file
}

type file struct{ data []byte }

// A Table has the open streams, of which the first three are the user's input, output and errors.
type Table struct {
	Open          []*Stream
	Input, Output *Stream

	files  map[string]*file
	bytes  int
	lastID int
}

// NewTable returns a table with no files.
func NewTable() *Table {
	t := &Table{files: map[string]*file{}, lastID: UserError}
	for id, alias := range []string{"user_input", "user_output", "user_error"} {
		t.Open = append(t.Open, &Stream{ID: id, Aliases: []string{alias}, Mode: "append", EOFAction: "reset"})
	}
	t.Open[UserInput].Mode = "read"
	t.Reset()
	return t
}

// Reset makes the user's streams the current ones, and closes those that were collecting text.
func (t *Table) Reset() {
	for _, s := range slices.Clone(t.Open) {
		if s.Name == "" {
			t.Close(s)
		}
	}
	t.Input, t.Output = t.Open[UserInput], t.Open[UserOutput]
}

// IsUser reports whether a stream is one of the user's.
func (s *Stream) IsUser() bool { return s.ID <= UserError }

// IsInput reports whether a stream is for reading.
func (s *Stream) IsInput() bool { return s.Mode == "read" }

// Rest returns what has not been read yet.
func (s *Stream) Rest() string { return s.Text[s.At:] }

// Length returns the size in bytes of what a stream reads or writes.
func (s *Stream) Length() int {
	if s.file == nil {
		return len(s.Text)
	}
	return len(s.file.data)
}

// Find returns the first open stream that passes a test, or nil.
func (t *Table) Find(test func(*Stream) bool) *Stream {
	if i := slices.IndexFunc(t.Open, test); i >= 0 {
		return t.Open[i]
	}
	return nil
}

// Named returns the open stream with an alias, or nil.
func (t *Table) Named(alias string) *Stream {
	return t.Find(func(s *Stream) bool { return slices.Contains(s.Aliases, alias) })
}

// Content returns a file's text, and whether there is such a file.
func (t *Table) Content(name string) (string, bool) {
	if f := t.files[name]; f != nil {
		return string(f.data), true
	}
	return "", false
}

// Exists reports whether there is a file.
func (t *Table) Exists(name string) bool { return t.files[name] != nil }

// Delete removes a file. A stream that is still writing to it counts against the limit until it closes.
func (t *Table) Delete(name string) {
	f := t.files[name]
	delete(t.files, name)
	t.release(name, f)
}

func (t *Table) release(name string, f *file) {
	if f != nil && t.files[name] != f && t.Find(func(s *Stream) bool { return s.file == f }) == nil {
		t.bytes -= len(f.data) + len(name) + fileOverhead
	}
}

func (t *Table) grow(bytes int) {
	if t.bytes+bytes > MaxFileBytes {
		panic(fault.Resource("file_space"))
	}
	t.bytes += bytes
}

// Add opens a stream that has its Name and Mode. One that reads must name a file that exists.
func (t *Table) Add(s *Stream) *Stream {
	if len(t.Open) == MaxOpen {
		panic(fault.Resource("open_streams"))
	}
	s.file = t.files[s.Name]
	switch {
	case s.IsInput():
		s.Text = string(s.file.data)
		s.file = nil
	case s.Mode == "write" || s.file == nil:
		t.Delete(s.Name)
		t.grow(len(s.Name) + fileOverhead)
		s.file = &file{}
		if s.Name != "" {
			t.files[s.Name] = s.file
		}
	default:
		s.At = len(s.file.data)
	}
	t.lastID++
	s.ID = t.lastID
	t.Open = append(t.Open, s)
	return s
}

// Close closes a stream, unless it is the user's, and returns what it wrote if it had no file.
func (t *Table) Close(s *Stream) (collected string) {
	if s.IsUser() {
		return ""
	}
	t.Open = slices.DeleteFunc(t.Open, func(other *Stream) bool { return other == s })
	t.release(s.Name, s.file)
	if t.Input == s {
		t.Input = t.Open[UserInput]
	} else if t.Output == s {
		t.Output = t.Open[UserOutput]
	}
	if s.Name == "" {
		collected = string(s.file.data)
	}
	return collected
}

// Write writes to a stream that is not the user's.
func (t *Table) Write(s *Stream, text string) {
	if s.Mode == "append" || s.At > len(s.file.data) {
		s.At = len(s.file.data)
	}
	t.grow(max(0, s.At+len(text)-len(s.file.data)))
	over := copy(s.file.data[s.At:], text)
	s.file.data = append(s.file.data, text[over:]...)
	s.At += len(text)
}

// ColumnAfter returns the column that a text ends in.
func ColumnAfter(column int, text string) int {
	for i := range len(text) {
		if text[i] == '\n' {
			column = 0
		} else if text[i] == '\t' {
			column += tabWidth - column%tabWidth
		} else if utf8.RuneStart(text[i]) {
			column++
		}
	}
	return column
}

// Extent returns some numbers, of which one changes when a stream is opened, closed, chosen or read, or a file grows.
func (t *Table) Extent() []int {
	extent := []int{t.lastID, t.bytes, t.Input.ID, t.Output.ID}
	for _, s := range t.Open {
		if s.Mode == "read" {
			extent = append(extent, s.ID, len(s.Rest()))
		}
	}
	return append(extent, len(t.Open))
}
