package stream

import (
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"fourport/engine/internal/prolog/fault"
)

// An Encoding says how a file's bytes stand for characters.
type Encoding string

// The encodings, by the names that programs use. Detected writes UTF-8, and reads what the bytes look like.
const (
	Detected Encoding = "text"
	UTF8     Encoding = "utf8"
	ASCII    Encoding = "ascii"
	Latin1   Encoding = "iso_latin_1"
	Octet    Encoding = "octet"
	UTF16BE  Encoding = "utf16be"
	UTF16LE  Encoding = "utf16le"
)

// ByteOrderMark is the character that may start a Unicode file, and is no part of its text.
const ByteOrderMark = "\ufeff"

// EncodingNamed returns the encoding that has a name, and whether there is one.
func EncodingNamed(name string) (Encoding, bool) {
	switch name {
	case "default":
		return Detected, true
	case "UTF-8", "utf-8":
		return UTF8, true
	case "ISO-8859-1":
		return Latin1, true
	case "unicode_be", "UTF-16BE":
		return UTF16BE, true
	case "unicode_le", "UTF-16LE":
		return UTF16LE, true
	case string(Detected), string(UTF8), string(ASCII), string(Latin1), string(Octet), string(UTF16BE), string(UTF16LE):
		return Encoding(name), true
	}
	return "", false
}

func (e Encoding) isUTF16() bool { return e == UTF16BE || e == UTF16LE }

// HasMark reports whether a file in this encoding can start with a byte order mark.
func (e Encoding) HasMark() bool { return e == Detected || e == UTF8 || e.isUTF16() }

func (e Encoding) need(fits bool) {
	if !fits {
		panic(fault.Representation("encoding"))
	}
}

func detect(data string) Encoding {
	switch {
	case utf8.ValidString(data):
		return UTF8
	case strings.HasPrefix(data, "\xfe\xff"):
		return UTF16BE
	case strings.HasPrefix(data, "\xff\xfe"):
		return UTF16LE
	}
	return Latin1
}

// Decode returns the text of some bytes, or raises an error if they are not in the encoding. It polls for each character.
func (e Encoding) Decode(data string, poll func()) string {
	if e == Detected {
		e = detect(data)
	}
	if e == UTF8 {
		e.need(utf8.ValidString(data))
		return data
	}
	text := make([]byte, 0, len(data))
	for data != "" {
		poll()
		char, size := e.first(data)
		text = utf8.AppendRune(text, char)
		data = data[size:]
	}
	return string(text)
}

// first decodes one character, in any encoding but UTF-8.
func (e Encoding) first(data string) (char rune, size int) {
	if !e.isUTF16() {
		e.need(e != ASCII || data[0] <= unicode.MaxASCII)
		return rune(data[0]), 1
	}
	unit := func(at int) rune {
		e.need(at+1 < len(data))
		if e == UTF16BE {
			return rune(data[at])<<8 | rune(data[at+1])
		}
		return rune(data[at+1])<<8 | rune(data[at])
	}
	if !utf16.IsSurrogate(unit(0)) {
		return unit(0), 2
	}
	char = utf16.DecodeRune(unit(0), unit(2))
	e.need(char != utf8.RuneError)
	return char, 4
}

// encode returns the bytes of a text, or raises an error if the encoding lacks one of its characters.
func (e Encoding) encode(text string) string {
	if e == Detected || e == UTF8 {
		return text
	}
	var data []byte
	for _, char := range text {
		if !e.isUTF16() {
			e.need(char <= unicode.MaxASCII || e != ASCII && char <= unicode.MaxLatin1)
			data = append(data, byte(char))
			continue
		}
		for _, unit := range utf16.AppendRune(nil, char) {
			if e == UTF16BE {
				data = append(data, byte(unit>>8), byte(unit))
			} else {
				data = append(data, byte(unit), byte(unit>>8))
			}
		}
	}
	return string(data)
}
