package machine

import "fourport/engine/internal/prolog/compile"

// Unlinked returns a clause's code for reading, and installs nothing.
func (p *Program) Unlinked(c *Clause) []compile.Instr { return p.compileStored(c, false) }

// ClauseCount returns how many clauses a predicate has.
func (pred *Pred) ClauseCount() int { return int(pred.all.live) }

// StartsWhole reports whether a predicate is compiled as one piece on its first call.
func (pred *Pred) StartsWhole() bool { return !pred.Dynamic && pred.all.live <= maxSwitchClauses }
