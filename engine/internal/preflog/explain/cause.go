package explain

import (
	"slices"

	"fourport/engine/internal/preflog/truth"
	"fourport/engine/internal/source"
)

// An Explanation is a derivation, and what lies at the end of its deciding branches.
type Explanation struct {
	Root Derivation `json:"root"`
	// Missing has, for a false value, the goals that do not hold and would raise it.
	Missing []string `json:"missing"`
	// Cycle has, for 0, the atoms that wait for each other. The last is the first again.
	Cycle []string `json:"cycle"`
	// Far says that the deciding branches go on for longer than they were followed.
	Far bool `json:"far"`
}

const (
	maxFollowed = 2000
	maxListed   = 12
)

// Explain follows a derivation's deciding branches.
func (x *Explainer) Explain(root Derivation) Explanation {
	e := Explanation{Root: root}
	var path []string
	places := map[int]int{} // by ref
	for d := root; d.value <= truth.Zero && !e.Far; {
		places[d.Ref] = len(path)
		path = append(path, d.Text)
		next := e.follow(d)
		if at, again := places[next]; next != 0 && again {
			e.Cycle = append(path[at:], path[at])
			if len(e.Cycle) > maxListed {
				e.Cycle = append(e.Cycle[:maxListed-2], "...", path[at])
			}
		}
		if next == 0 || e.Missing != nil || e.Cycle != nil {
			break
		}
		d = x.Atom(next)
		e.Far = len(path) > maxFollowed
	}
	if more := len(e.Missing) - maxListed; more > 1 {
		e.Missing = append(e.Missing[:maxListed], source.Say("{} more", more))
	}
	return e
}

// follow notes the deciding goals that are F0, and returns the ref of the first other deciding atom.
func (e *Explanation) follow(d Derivation) (next int) {
	if d.value == truth.F0 && (len(d.Parts) == 0 || d.Kind == "not") {
		if !slices.Contains(e.Missing, d.written()) {
			e.Missing = append(e.Missing, d.written())
		}
		return 0
	}
	if d.Kind == "atom" {
		return d.Ref
	}
	for _, part := range d.Parts {
		if part.Deciding {
			ref := e.follow(part)
			if next == 0 {
				next = ref
			}
		}
	}
	return next
}

// written returns the text of a goal's instance.
func (d Derivation) written() (text string) {
	switch {
	case len(d.Parts) == 0:
		return d.Text
	case d.Kind != "and" && d.Kind != "or":
		return d.Text + " " + d.Parts[0].written()
	}
	for _, part := range d.Parts[1:] {
		text += " " + d.Text + " " + part.written()
	}
	return "(" + d.Parts[0].written() + text + ")"
}
