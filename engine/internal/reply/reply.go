// Package reply has the forms in which both languages give their results.
package reply

import "fourport/engine/internal/source"

// A File is the text of a program, with the name that messages use for it.
type File struct {
	Name string `json:"name"`
	Text string `json:"text"`
}

// An Answer is one solution of a Prolog query, or one row of a PrefLog query.
type Answer struct {
	Bindings []Binding `json:"bindings"`
	// Residual has the constraints and the waiting goals that are pending on its variables.
	Residual []Goal `json:"residual,omitempty"`
	// Truth is a PrefLog row's value, such as "T0", "F2" or "0".
	Truth string `json:"truth,omitempty"`
}

// A Binding is the value of one of a query's variables.
type Binding struct {
	Name string `json:"name"`
	// Value is the term as writeq/1 prints it, with an underscore before each variable.
	Value string `json:"value"`
	// Display is the same term for people, in which the query's variables have their own names.
	Display string `json:"display"`
	// Unbound says that the value is just another of the query's variables.
	Unbound bool `json:"unbound,omitempty"`
	// Board says that the program has asked, with use_rendering/1, for values like this to be drawn as boards.
	Board bool `json:"board,omitempty"`
}

// A Goal is written in the two ways that a Binding is.
type Goal struct {
	Value   string `json:"value"`
	Display string `json:"display"`
}

// An Error is what ended a query.
type Error struct {
	// Term is the ISO error term, or whatever else was thrown.
	Term    string        `json:"term"`
	Message string        `json:"message"`
	Place   *source.Place `json:"place,omitempty"`
	source.Remedy
}

func (e *Error) Error() string { return e.Message }

// A Want is the user's next "line" of input with its line end, or the text of a "file" that is consulted.
//
// The page and the command let a program read their files, and only they are asked for the other kinds. An "entry" is a
// file's size in bytes, or the word "folder" or "device". Then its "text" is decoded as a consulted file's is, or its "bytes"
// are in base 64.
type Want struct {
	Kind string `json:"kind" ts:"'line' | 'file' | 'entry' | 'text' | 'bytes'"`
	// Name is the line's prompt, or the file's name.
	Name string `json:"name"`
}

// Status says where a job stands.
type Status string

// The statuses.
const (
	// Running means that the slice of time ran out.
	Running Status = "running"
	// Paused means that the answers asked for have been found, and that more may follow.
	Paused Status = "paused"
	// Tracing means that the query has opened the tracer. Only the protocol asks for such queries.
	Tracing Status = "tracing"
	// Waiting means that the job wants some text. Advancing it without supplying any says that there is none.
	Waiting Status = "waiting"
	// Done means that there is nothing more to come.
	Done Status = "done"
)

// Progress is what a job has produced since it was last asked. Its output came before its answers.
type Progress struct {
	Status      Status              `json:"status" ts:"'running' | 'paused' | 'tracing' | 'waiting' | 'done'"`
	Output      string              `json:"output"`
	Answers     []Answer            `json:"answers"`
	Diagnostics []source.Diagnostic `json:"diagnostics"`
	// Count is the number of answers found in all. For PrefLog it includes the rows not yet given.
	Count int `json:"count"`
	// Inferences counts the calls that a Prolog query has made.
	Inferences int `json:"inferences,omitempty"`
	// Microseconds is how long the job has computed in all. The time between slices does not count.
	Microseconds int `json:"microseconds,omitempty"`
	// Wants is what a job that is Waiting wants.
	Wants *Want `json:"wants,omitempty"`
	// Tuples is about how many a PrefLog query has derived so far.
	Tuples int `json:"tuples,omitempty"`
	// Variables names a PrefLog query's columns.
	Variables []string `json:"variables,omitempty"`
	// Queries has the text of each ?- query in the files, once they have loaded.
	Queries []string `json:"queries,omitempty"`
	Error   *Error   `json:"error,omitempty"`
	// TraceFull says that a traced query has reached the limit of its record, and goes on untraced.
	TraceFull bool `json:"traceFull,omitempty"`
}
