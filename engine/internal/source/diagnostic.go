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
}

// Error returns an error about a span of the file.
func (f *File) Error(s Span, message string) Diagnostic {
	return Diagnostic{Severity: Error, Place: f.Place(s), Message: message}
}

// Warning returns a warning about a span of the file.
func (f *File) Warning(s Span, message string) Diagnostic {
	return Diagnostic{Severity: Warning, Place: f.Place(s), Message: message}
}
