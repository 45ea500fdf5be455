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
	// Mark is "", "iso", "swi", "fd", "clpr", "clpb", "function" or "directive".
	Mark string
	// Goals has a bit for each argument that is called, which is written with a colon.
	Goals uint
}

// Describe returns the usage with its mark in words.
func (h Head) Describe() string {
	switch h.Mark {
	case "iso":
		return h.Usage + "  (ISO)"
	case "swi":
		return h.Usage + "  (SWI dialect)"
	case "fd":
		return h.Usage + "  (once CLP(FD) is in use)"
	case "clpr", "clpb":
		return h.Usage + "  (with library(" + h.Mark + "))"
	case "function":
		return h.Usage + "  (arithmetic function)"
	case "directive":
		return h.Usage + "  (directive)"
	}
	return h.Usage
}

// IsPredicate reports whether the head is one that can be called.
func (h Head) IsPredicate() bool { return h.Mark != "function" && h.Mark != "directive" }

const headMark = "%! "

func readHead(line string) Head {
	h := Head{Usage: strings.TrimSpace(line)}
	if at := strings.LastIndexByte(h.Usage, ' '); at >= 0 && !strings.ContainsAny(h.Usage[at:], ")/") {
		h.Usage, h.Mark = h.Usage[:at], h.Usage[at+1:]
	}
	h.Name = h.Usage
	if name, isGrammarRule := strings.CutSuffix(h.Name, "//"); isGrammarRule {
		h.Name = name
		h.Arity = 2 // for the list and its rest
	}
	if open := strings.LastIndexByte(h.Name, '('); open > 0 {
		i := 0
		for arg := range strings.SplitSeq(h.Name[open+1:], ", ") {
			if arg[0] == ':' {
				h.Goals |= 1 << i
			}
			i++
		}
		h.Name = h.Name[:open]
		h.Arity += i
	}
	h.Name = strings.Trim(h.Name, "'")
	return h
}

// Topics returns the whole reference.
func Topics() (topics []Topic) {
	for _, text := range files() {
		topics = append(topics, readTopic(text))
	}
	return topics
}

func readTopic(text string) Topic {
	var t Topic
	var entry *Entry // the last one
	open := &t.Text  // the comment that is being read, if any
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		head, isHead := strings.CutPrefix(line, headMark)
		switch {
		case isHead:
			followsHead := entry != nil && open == &entry.Text && entry.Text == ""
			if !followsHead {
				t.Entries = append(t.Entries, Entry{})
				entry = &t.Entries[len(t.Entries)-1]
			}
			entry.Heads = append(entry.Heads, readHead(head))
			open = &entry.Text
		case open != nil && strings.HasPrefix(line, "%"):
			*open = strings.TrimPrefix(*open+"\n"+strings.TrimSpace(line[1:]), "\n")
		default:
			open = nil
		}
	}
	t.Title, t.Text, _ = strings.Cut(t.Text, ".")
	t.Text = strings.TrimSpace(t.Text)
	return t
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
