package library

import "strings"

// A Topic is one file's part of the reference.
type Topic struct {
	// Title is the file's first sentence, and Text is the rest of its first comment.
	Title   string
	Text    string
	Entries []Entry
}

// An Entry describes some predicates, or functions or directives.
type Entry struct {
	Heads []Head
	Text  string
}

// A Head is one "%!" line.
type Head struct {
	// Usage is as written, without the Mark.
	Usage string
	Name  string
	Arity int
	// Mark is "", "iso", "swi", "fd", "function" or "directive".
	Mark string
	// Goals has a bit for each argument that is called, which is written with a colon.
	Goals uint
}

// Describe returns the usage with its mark in words.
func (h Head) Describe() string {
	return h.Usage + map[string]string{"iso": "  (ISO)", "swi": "  (SWI dialect)", "fd": "  (once CLP(FD) is in use)", "function": "  (arithmetic function)", "directive": "  (directive)"}[h.Mark]
}

// IsPredicate reports whether the head is one that can be called.
func (h Head) IsPredicate() bool { return h.Mark != "function" && h.Mark != "directive" }

const headMark = "%! "

func readHead(line string) Head {
	h := Head{Usage: strings.TrimSpace(line)}
	if at := strings.LastIndexByte(h.Usage, ' '); at >= 0 && !strings.ContainsAny(h.Usage[at:], ")/") {
		h.Usage, h.Mark = h.Usage[:at], h.Usage[at+1:]
	}
	if h.Name = h.Usage; strings.HasSuffix(h.Name, "//") {
		h.Name, h.Arity = h.Name[:len(h.Name)-2], 2
	}
	if open := strings.LastIndexByte(h.Name, '('); open > 0 {
		i := 0
		for arg := range strings.SplitSeq(h.Name[open+1:], ", ") {
			if arg[0] == ':' {
				h.Goals |= 1 << i
			}
			i++
		}
		h.Name, h.Arity = h.Name[:open], h.Arity+i
	}
	h.Name = strings.Trim(h.Name, "'")
	return h
}

// Topics returns the whole reference.
func Topics() (topics []Topic) {
	for _, text := range files() {
		var t Topic
		open := &t.Text // the comment that is being read, if any
		for line := range strings.Lines(text) {
			line = strings.TrimSpace(line)
			head, isHead := strings.CutPrefix(line, headMark)
			switch last := len(t.Entries) - 1; {
			case isHead:
				if last < 0 || open != &t.Entries[last].Text || *open != "" {
					t.Entries, last = append(t.Entries, Entry{}), last+1
				}
				t.Entries[last].Heads, open = append(t.Entries[last].Heads, readHead(head)), &t.Entries[last].Text
			case open != nil && strings.HasPrefix(line, "%"):
				*open = strings.TrimPrefix(*open+"\n"+strings.TrimSpace(line[1:]), "\n")
			default:
				open = nil
			}
		}
		t.Title, t.Text, _ = strings.Cut(t.Text, ".")
		t.Text = strings.TrimSpace(t.Text)
		topics = append(topics, t)
	}
	return topics
}

// IsDirective reports whether the reference has a directive of some name.
func IsDirective(name string) bool {
	for _, text := range files() {
		if _, rest, found := strings.Cut(text, "\n"+headMark+name+"("); found {
			line, _, _ := strings.Cut(rest, "\n")
			return strings.HasSuffix(strings.TrimSpace(line), " directive")
		}
	}
	return false
}
