package stream

import "unicode/utf8"

// A Position is a place in a stream. Lines count from 1 and the rest from 0.
type Position struct{ Chars, Line, Column, Bytes int }

var origin = Position{Line: 1}

func (p Position) after(text string) Position {
	p.Chars += utf8.RuneCountInString(text)
	p.Column = ColumnAfter(p.Column, text)
	p.Bytes += len(text)
	for i := range len(text) {
		if text[i] == '\n' {
			p.Line++
		}
	}
	return p
}

// PositionAt returns the position of an offset such as At. It counts on from the last that was asked for.
func (s *Stream) PositionAt(at int) Position {
	at = min(at, s.Length())
	if s.counted.Bytes-s.dropped.Bytes > at {
		s.counted = s.dropped
	}
	from := s.counted.Bytes - s.dropped.Bytes
	if s.file == nil {
		s.counted = s.counted.after(s.Text[from:at])
	} else {
		s.counted = s.counted.after(string(s.file.data[from:at]))
	}
	return s.counted
}

// Feed adds to the user's input, and drops what has been read of it.
func (s *Stream) Feed(line string) {
	s.dropped = s.PositionAt(s.At)
	s.Text = s.Rest() + line
	s.At = 0
}
