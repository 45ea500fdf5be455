package prolog

import (
	"fourport/engine/internal/prolog/arith"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

// A Footprint sums up what one query can leave behind for the next, apart from the random state. If two of a session
// are equal, nothing has changed between them, but for a collision of hashes.
type Footprint struct {
	Clauses  term.Cell
	Settings Settings
}

// Settings is the part of a Footprint that a machine.Checkpoint does not restore.
type Settings struct {
	ops, conversions, globals, streams term.Cell // hashes

	unknown      machine.Unknown
	doubleQuotes syntax.Quotes
	converting   bool
	floats       arith.FloatFlags
	areaBytes    int
	files        int
}

// Footprint takes time in proportion to the number of predicates and the size of the global variables.
func (s *Session) Footprint() Footprint {
	f := Footprint{Settings: s.Settings()}
	for _, pred := range s.Program.OwnPreds() {
		f.Clauses += hashOf(pred.Functor, term.Cell(pred.Version()))
	}
	return f
}

// Settings returns that part of the session's Footprint.
func (s *Session) Settings() Settings {
	p := s.Program
	out := Settings{
		unknown: p.Unknown, doubleQuotes: s.Syntax.DoubleQuotes, converting: s.Syntax.Converting, floats: p.Floats,
		areaBytes: p.AreaBytes, files: len(s.loaded), streams: hashOf(s.Streams.Extent()...),
	}
	// A map has no order, so its entries' hashes are added up.
	for name, ops := range s.Syntax.Ops {
		hash := name.Cell()
		for _, op := range ops {
			hash = hashOf(hash, term.Cell(op.Priority), hashOf([]byte(op.Type)...))
		}
		out.ops += hash
	}
	for from, to := range s.Syntax.Conversions {
		out.conversions += hashOf(from, to)
	}
	for key, value := range p.Globals {
		out.globals += hashOf(key.Cell(), hashOf(value...))
	}
	return out
}

func hashOf[T term.Cell | int | rune | byte](parts ...T) (hash term.Cell) {
	for _, part := range parts {
		hash = term.Mix(hash, term.Cell(part))
	}
	return hash
}
