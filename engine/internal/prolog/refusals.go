package prolog

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/absent"
	"fourport/engine/internal/prolog/toplevel"
	"fourport/engine/internal/source"
)

// refusals is what one load, with the files that it consults, has been told that Fourport leaves out.
type refusals struct {
	refused []absent.Feature
	// lacksLibrary says that the text has asked for such a library, which might have defined any predicate.
	lacksLibrary bool
}

// followsRefusal reports whether a message would add nothing to an earlier refusal. It notes one that is itself a refusal.
func (r *refusals) followsRefusal(message string) bool {
	for _, f := range absent.Features() {
		isNamed := func(f absent.Feature) bool { return strings.Contains(message, f.Refusal()) }
		if !isNamed(f) {
			continue
		}
		r.lacksLibrary = r.lacksLibrary || strings.HasPrefix(message, toplevel.NoLibrary)
		if slices.ContainsFunc(r.refused, isNamed) {
			return true
		}
		r.refused = append(r.refused, f)
		return false
	}
	// A directive may call what the feature would have defined, or a clause that it has cost.
	return r.refused != nil && strings.HasPrefix(message, toplevel.NoPredicate)
}

// usesRefusedSyntax reports whether a clause that cannot be read may be written for a feature that has been refused.
func (r *refusals) usesRefusedSyntax(clause string) bool {
	return slices.ContainsFunc(r.refused, func(f absent.Feature) bool { return f.MayExplain(clause) })
}

// absentSyntax words a syntax error in a part of a file that is due to a feature which is left out, or returns "".
func absentSyntax(file *source.File, part, err source.Span) string {
	refusal := absent.OfSyntax(file.Slice(part), err.Start-part.Start, err.End-part.Start)
	if refusal == "" {
		return ""
	}
	return "This is SWI-Prolog's syntax for " + refusal
}
