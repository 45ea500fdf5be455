package protocol

import (
	"fourport/engine"
	"fourport/engine/internal/job"
	"fourport/engine/internal/source"
)

// assemble serves the Machine view. It is a survey whose result is one predicate's code, and it runs apart from
// the editor's. The text is always read as Prolog.
func (s *Server) assemble(p surveyParams) (surveyed, error) {
	p.Language = engine.Prolog
	wanted := p.Predicate
	return s.assembler.step(p, func(j *job.Job, scratch *engine.Workspace, file *source.File, into *surveyed) {
		session, _ := scratch.Internals()
		into.Assembly = session.Assemble(j, file, wanted)
	})
}
