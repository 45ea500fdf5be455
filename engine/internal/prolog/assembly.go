package prolog

import (
	"strconv"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
	"fourport/engine/internal/survey"
)

// maxListedClauses is how many clauses of one predicate an Assembly has.
const maxListedClauses = 50

// An Assembly is the code of one of a text's predicates.
type Assembly struct {
	// Predicates has the Name/Arity of each, in the order of first mention. Chosen is one of them, if there are any.
	Predicates []string `json:"predicates"`
	Chosen     string   `json:"chosen"`
	Dynamic    bool     `json:"dynamic"`
	// Whole says that the clauses are compiled as one piece, and are not searched through a hash index.
	Whole bool `json:"whole"`
	// Code is what compile.Disassemble makes of the indexing instructions and then the clauses.
	Code string `json:"code"`
	// Meanings has a sentence or two for each line of Code.
	Meanings []string `json:"meanings"`
	// Places and Lengths have, for each clause, where it is in the text and how many instructions it has.
	Places  []source.Place `json:"places"`
	Lengths []int          `json:"lengths"`
	// Total counts the clauses, including those that are left out.
	Total int `json:"total"`
}

// Assemble surveys a file in an empty session, and compiles the predicate that is wanted, or else the first
// that has a clause.
func (s *Session) Assemble(j *job.Job, file *source.File, wanted string) *Assembly {
	s.Survey(j, file, &survey.Survey{})
	var a Assembly
	var chosen *machine.Pred
	for _, pred := range s.Program.OwnPreds() {
		if pred.ClauseCount() > 0 {
			name := syntax.Quote(s.Program.Atoms.Text(pred.Functor.Name())) + "/" + strconv.Itoa(pred.Functor.Arity())
			if module, isNeeded := s.Program.Atoms.Shown(pred.Functor); isNeeded {
				name = syntax.Quote(s.Program.Atoms.Text(module)) + ":" + name
			}
			a.Predicates = append(a.Predicates, name)
			if chosen == nil || name == wanted {
				chosen = pred
				a.Chosen = name
			}
		}
	}
	if chosen != nil {
		a.Dynamic = chosen.Dynamic
		a.Total = chosen.ClauseCount()
		var code []compile.Instr
		var clauses [maxListedClauses][]compile.Instr
		var keys [maxListedClauses]term.Cell
		count, cursor := min(a.Total, maxListedClauses), s.Program.Clauses(chosen)
		a.Places, a.Lengths = make([]source.Place, count), make([]int, count)
		for i := range count {
			c := cursor.Next()
			own := s.Program.Unlinked(c)
			code = append(code, own...)
			clauses[i] = own
			keys[i] = c.Key
			a.Lengths[i] = len(own)
			if c.Origin != nil {
				a.Places[i] = file.Place(c.Origin.Whole)
			}
		}
		if chosen.StartsWhole() && count == a.Total {
			if whole := compile.Predicate(chosen.Functor.Arity(), clauses[:count], keys[:count]); whole != nil {
				code = whole
				a.Whole = true
			}
		}
		a.Code = compile.Disassemble(code, s.Program.Atoms)
		a.Meanings = compile.Explain(code, s.Program.Atoms)
	}
	return new(a)
}
