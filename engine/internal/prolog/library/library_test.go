package library

import (
	"testing"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
)

func TestEachHelperOfTheMachineIsFoundByName(t *testing.T) {
	for _, helper := range machine.Helpers() {
		p := machine.NewProgram(term.ISO)
		name := p.Atoms.Text(helper.Name())

		homes := 0
		for _, text := range files() {
			if defines(text, name) {
				homes++
			}
		}
		if homes != 1 {
			t.Errorf("%s has clauses in %d files, and must have them in one", name, homes)
		}

		Install(p).Load(helper)
		loaded := false
		for _, pred := range p.SystemPreds() {
			if pred.Functor == helper && pred.Count() > 0 {
				loaded = true
			}
		}
		if !loaded {
			t.Errorf("%s/%d has no clauses after it is loaded", name, helper.Arity())
		}
		if p.SystemAccess(helper) != machine.Private {
			t.Errorf("%s/%d is offered to programs", name, helper.Arity())
		}
	}
}
