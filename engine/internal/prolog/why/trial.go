package why

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// Bounds on the trials of a hunt.
const (
	trialAnswers = 1000
	trialPolls   = 50
	witnessPolls = 3000 // for all the trials of one program
	// trialsPerPoll charges for setting trials up, so that many short ones are bounded too.
	trialsPerPoll = 16
)

// A witness says what one program makes of goals, which pass between programs as text.
type witness struct {
	lab           *lab
	trials, polls int
}

func (w *witness) isSpent() bool { return w.polls+w.trials/trialsPerPoll > witnessPolls }

// A trial is a goal, and the part of it that counts as its answer. Variables of the same name are shared.
type trial struct{ goal, template string }

func trialOf(goal string) trial { return trial{goal, goal} }

// prelude runs a trial on fresh variables, and leaves its template in Answer.
func (t trial) prelude() string {
	return source.Say("copy_term(t(({}), ({})), t(Answer, _Goal)), call(_Goal)", t.template, t.goal)
}

// labelled also tries every value of the variables that are left in the answer.
func (t trial) labelled() trial {
	return trial{source.Say("({}), term_variables(({}), _Labelled), label(_Labelled)", t.goal, t.template), t.template}
}

func (w *witness) solve(query string, answers int) outcome {
	if w.isSpent() {
		return outcome{}
	}
	out := w.lab.solve(query, answers, trialPolls)
	w.trials++
	w.polls += out.polls
	return out
}

// A testimony is the answers that a trial gave within its bounds.
type testimony struct {
	answers []string // instances of the template, as writeq/1 has them
	shown   []string // the same, for people
	pending []string // the constraints that are left in them
	err     *reply.Error
	whole   bool // there are no others
}

func (w *witness) answers(t trial) testimony {
	out := w.solve(t.prelude(), trialAnswers)
	said := testimony{err: out.err, whole: out.ended && out.err == nil}
	for _, answer := range out.answers {
		// halt/0 ends a query with an answer that has no bindings.
		i := slices.IndexFunc(answer.Bindings, func(b reply.Binding) bool { return b.Name == "Answer" })
		if i < 0 {
			said.whole = false
			continue
		}
		said.answers = append(said.answers, answer.Bindings[i].Value)
		said.shown = append(said.shown, answer.Bindings[i].Display)
		for _, goal := range answer.Residual {
			said.pending = append(said.pending, goal.Value)
		}
	}
	return said
}

// How closely an answer must fit one that is looked for.
const (
	// covering takes an answer that is at least as general.
	covering = ", subsumes_term(_Sought, _Kept)"
	// overlapping takes one that unifies, as suits an answer with blanks in it.
	overlapping = ""
)

// gives rules on whether a trial has an answer. The goal is run as it was called, since a program with a cut may accept
// an answer that it would never give. Only if that settles nothing is it run with the answer filled in.
func (w *witness) gives(t trial, answer, fit string) (ruling, *reply.Error) {
	if r, _ := w.seek(answer, t.prelude()+", Answer = _Sought"+fit); r != undecided {
		return r, nil
	}
	return w.accepts(t, answer, fit)
}

// accepts rules on whether a trial succeeds with an answer filled in.
func (w *witness) accepts(t trial, answer, fit string) (ruling, *reply.Error) {
	return w.seek(answer, "Answer = _Sought, "+t.prelude()+fit)
}

// seek runs a query that has two copies of an answer to use: _Sought and _Kept.
func (w *witness) seek(answer, query string) (ruling, *reply.Error) {
	out := w.solve(source.Say("copy_term(({}), _Kept), copy_term(_Kept, _Sought), {}", answer, query), 1)
	switch {
	case len(out.answers) > 0:
		return upheld, nil
	case out.ended && out.err == nil:
		return refuted, nil
	}
	return undecided, out.err
}

// firstLacking returns the index of the first of some answers that a trial does not give, or -1. It has given those in
// said. It also reports whether all the answers before that one could be checked.
func (w *witness) firstLacking(t trial, said testimony, answers []string) (index int, sure bool) {
	given := map[string]bool{}
	for _, answer := range said.answers {
		given[answer] = true
	}
	check := w.gives
	if !said.whole {
		check = w.accepts // as it was called, the goal is known not to end
	}
	sure = true
	for i, answer := range answers {
		if given[answer] {
			continue
		}
		given[answer] = true
		r, _ := check(t, answer, covering)
		if r == refuted {
			return i, sure
		}
		sure = sure && r == upheld
	}
	return -1, sure
}

// A parsed is a term that has been read with a program's operators.
type parsed struct {
	*syntax.Read
	heap *term.Heap
	file *source.File
}

// parse reads a query or an answer.
func (w *witness) parse(name, text string) (parsed, *reply.Error) {
	bench := w.lab.readyBench()
	program := bench.Program
	p := parsed{heap: &term.Heap{Atoms: program.Atoms, Max: program.AreaCells()}, file: source.NewFile(name, text)}
	read, problem := bench.ReadTerm(p.heap, p.file)
	if problem != nil {
		return p, problem
	}
	p.Read = read
	p.Term = p.heap.Deref(p.Term)
	if p.heap.Is(p.Term, term.QueryMark, 1) || p.heap.Is(p.Term, term.Neck, 1) {
		p.Term = p.heap.Arg(p.Term, 0)
	}
	return p, nil
}

// write gives the term without operators, and with a prefix to each name that keeps it apart from those of a prelude.
func (p parsed) write() string {
	names := map[term.Cell]string{}
	for _, v := range p.Variables {
		names[v.Cell] = trialPrefix + v.Name
	}
	return syntax.Style{Quoted: true, Name: func(v term.Cell) string { return names[v] }}.Text(p.heap, p.Term)
}

const trialPrefix = "_Q"

// visible returns the names of the variables that an answer shows.
func (p parsed) visible() (names []string) {
	for _, v := range p.Variables {
		if !strings.HasPrefix(v.Name, "_") {
			names = append(names, v.Name)
		}
	}
	return names
}
