package source

// Severity says whether a diagnostic cost the program a clause.
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// A Diagnostic is a message about a place in a file.
type Diagnostic struct {
	Severity Severity `json:"severity" ts:"'error' | 'warning'"`
	Place
	Message string `json:"message"`
	Remedy
}

// A Remedy is what might cure a problem.
type Remedy struct {
	Fix *Fix `json:"fix,omitempty"`
	// Dialect is the other Prolog dialect, if the problem would not arise there.
	Dialect string `json:"dialect,omitempty" ts:"'iso' | 'swi'"`
}

// A Fix replaces a part of the file that the problem is in. From and To are as in a Place.
type Fix struct {
	Title string `json:"title"`
	From  int    `json:"from"`
	To    int    `json:"to"`
	Text  string `json:"text"`
	// Or is the next fix to offer, where the text may have been meant in several ways. The likeliest comes first.
	Or *Fix `json:"or,omitempty"`
}

// An Edit is a Fix in bytes. The zero Edit is none.
type Edit struct {
	Title string
	Span  Span
	Text  string
	Or    *Edit
}

// Change returns an edit that is named for its text.
func Change(span Span, text string) Edit {
	return Edit{Title: "Change to “" + text + "”", Span: span, Text: text}
}

// Choice joins edits, with the alternatives that they have already, as alternatives in that order.
func Choice(edits ...Edit) Edit {
	var start Edit
	last := &start
	for _, edit := range edits {
		for e := &edit; e != nil && e.Title != ""; e = e.Or {
			last.Or = &Edit{Title: e.Title, Span: e.Span, Text: e.Text}
			last = last.Or
		}
	}
	if start.Or == nil {
		return Edit{}
	}
	return *start.Or
}

// Fix converts an edit of the file.
func (f *File) Fix(e Edit) *Fix {
	if e.Title == "" {
		return nil
	}
	place := f.Place(e.Span)
	fix := &Fix{Title: e.Title, From: place.From, To: place.To, Text: e.Text}
	if e.Or != nil {
		fix.Or = f.Fix(*e.Or)
	}
	return fix
}

// Error returns an error about a span of the file.
func (f *File) Error(s Span, message string) Diagnostic {
	return Diagnostic{Severity: Error, Place: f.Place(s), Message: message}
}

// Warning returns a warning about a span of the file.
func (f *File) Warning(s Span, message string) Diagnostic {
	return Diagnostic{Severity: Warning, Place: f.Place(s), Message: message}
}
