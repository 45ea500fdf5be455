package prolog

import (
	"fourport/engine/internal/prolog/clpb"
	"fourport/engine/internal/prolog/clpr"
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
)

// booleanOps are the rows that CLP(B) adds.
const booleanOps = "300 fy ~,500 yfx #"

// installSolvers defines the helpers of CLP(R) and CLP(B), and those that importing them calls.
func (s *Session) installSolvers() {
	p := s.Program
	clpr.Install(p)
	clpb.Install(p)
	p.DefineBuiltin("$use_reals", 0, machine.Private, compile.Called, func(*machine.Machine, []term.Cell) bool {
		s.library.Reals = true
		return true
	})
	p.DefineBuiltin("$use_booleans", 0, machine.Private, compile.Called, func(*machine.Machine, []term.Cell) bool {
		s.offerOps(booleanOps)
		s.library.Booleans = true
		return true
	})
}

// offerOps adds rows of operators, but leaves any name that the program has made an operator.
func (s *Session) offerOps(rows string) {
	ops := syntax.Ops{}
	ops.DefineAll(s.Program.Atoms, rows)
	for name, op := range ops {
		if _, taken := s.Syntax.Ops[name]; !taken {
			s.Syntax.Ops[name] = op
		}
	}
}
