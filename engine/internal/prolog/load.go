package prolog

import (
	"strconv"
	"strings"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/fault"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/toplevel"
	"fourport/engine/internal/source"
	"fourport/engine/internal/survey"
)

// maxDiagnostics is how many of each severity are reported for one load.
const maxDiagnostics = 200

// A loader loads some files, and those that they include.
type loader struct {
	*Session
	job    *job.Job
	output func(string)
	file   *source.File
	heap   term.Heap
	// consulting says that a program asked for the file, so its predicates replace those of the same name.
	consulting bool
	// survey, if set, is told of the names in a file that is not being run.
	survey *survey.Survey

	last       *machine.Pred      // of the clause before this one
	seen       map[term.Cell]bool // by functor: it has had a clause in this file
	mayStray   map[term.Cell]bool // by functor: its clauses may be apart, or have been reported
	deferred   []directive        // by initialization/1
	unit       term.Cell          // the name given to begin_tests, or 0
	rule       source.Span        // of the term before this one, if that was a rule
	branches   []branch           // of the conditional directives that are open, innermost last
	recursions []recursion
	reported   map[source.Severity]int

	calls
}

func (s *Session) newLoader(j *job.Job) *loader {
	l := &loader{Session: s, job: j, output: j.Write, reported: map[source.Severity]int{}, calls: newCalls()}
	l.heap = term.Heap{Atoms: s.Program.Atoms, Max: s.Program.AreaCells(), Poll: j.Poll}
	return l
}

// Load adds the files' clauses to the program and runs their directives. A bad clause costs only itself.
func (s *Session) Load(j *job.Job, files []*source.File) {
	l := s.newLoader(j)
	defer s.Streams.Reset()
	for _, file := range files {
		l.load(file)
	}
	l.warnOfUndefined()
	l.warnOfLeftRecursion()
}

func (l *loader) load(file *source.File) {
	l.seen, l.mayStray, l.loaded[strings.TrimSuffix(file.Name, ".pl")] = map[term.Cell]bool{}, map[term.Cell]bool{}, true
	l.noteSource(file)
	l.Program.AbolishTables()
	l.include(file)
	l.Program.AbolishTables()
	for l.file = file; len(l.deferred) > 0; l.deferred = l.deferred[1:] {
		l.run(l.deferred[0])
	}
}

func (l *loader) include(file *source.File) {
	outer, branches := l.file, l.branches
	l.file, l.loading, l.branches, l.rule = file, append(l.loading, file), nil, source.Span{}
	defer func() {
		l.file, l.loading, l.branches, l.rule = outer, l.loading[:len(l.loading)-1], branches, source.Span{}
	}()
	reader := syntax.NewReader(file.Text, &l.Syntax)
	if strings.HasPrefix(file.Text, "#!") {
		reader.SkipLine()
	}
	for ended := false; !ended && !reader.AtEnd(); l.heap.Breathe() {
		l.heap.Top = 0
		span := reader.Upcoming()
		if err := fault.Catch(func() {
			read, err := l.next(reader, &l.heap, file)
			if err != nil && !l.skipping() {
				l.broken[file.Slice(span)] = true
				message, remedy := l.syntaxProblem(file, source.Span{Start: span.Start, End: max(reader.Offset(), span.Start)}, err)
				l.report(source.Error, err.Span, message, remedy)
			}
			if err != nil {
				l.rule = source.Span{}
			} else if span, ended = read.Span, l.heap.IsNamed(read.Term, "end_of_file", 0); !ended && !l.conditional(read) && !l.skipping() {
				l.expand(read)
				if l.rule = (source.Span{}); l.heap.Is(read.Term, term.Neck, 2) {
					l.rule = read.Span
				}
			}
		}); err != nil {
			l.heap.Max = 0
			problem := l.explainer().Ball(l.heap.Record(err.Term(&l.heap, 0)))
			l.report(source.Error, span, strings.Replace(problem.Message, toplevel.SomeBuiltin, "This clause", 1), problem.Remedy)
			l.heap.Max = l.Program.AreaCells()
		}
	}
	for _, b := range l.branches {
		l.report(source.Error, b.span, "This “:- if” has no “:- endif”.", source.Remedy{})
	}
}

func (l *loader) warn(span source.Span, message string, fix source.Edit) {
	l.report(source.Warning, span, message, source.Remedy{Fix: l.file.Fix(fix)})
}

func (l *loader) report(severity source.Severity, span source.Span, message string, remedy source.Remedy) {
	switch l.reported[severity]++; {
	case l.reported[severity] == maxDiagnostics+1:
		message, remedy = "There are more than "+strconv.Itoa(maxDiagnostics)+" "+string(severity)+"s, and the rest are not listed.", source.Remedy{}
	case l.reported[severity] > maxDiagnostics:
		return
	}
	d := source.Diagnostic{Severity: severity, Place: l.file.Place(span), Message: message, Remedy: remedy}
	l.job.Progress.Diagnostics = append(l.job.Progress.Diagnostics, d)
}

// take handles one term of the file, after any expansion by the program.
func (l *loader) take(read *syntax.Read) {
	h := &l.heap
	switch t := compile.Unqualified(h, read.Term); {
	case h.Is(t, term.Neck, 1), h.Is(t, term.QueryMark, 1) && (l.consulting || l.declares(h.Arg(t, 0))):
		l.directive(read, term.ArgAddr(t, 0))
	case h.Is(t, term.QueryMark, 1):
		l.job.Progress.Queries = append(l.job.Progress.Queries, l.file.Slice(read.SpanAt(term.ArgAddr(t, 0))))
	case l.refuses(read, t):
	default:
		l.add(read, l.rewrite(read, t))
	}
}

func (l *loader) add(read *syntax.Read, clause term.Cell) {
	h := &l.heap
	head, _, isRule := compile.Split(h, clause)
	if isRule {
		l.scopeLoops(read, clause, term.ArgAddr(clause, 1))
	}
	where := origin(h, l.file, read, clause)
	if head = compile.Unqualified(h, head); !head.IsCallable() {
		l.refuseHead(read, head, where.Head)
		return
	}
	l.makeWay(h.FunctorOf(head), where.Head)
	added := l.Program.Add(h, clause, machine.Consulted, where)
	pred := added.Pred
	l.mayTrace = l.mayTrace || added.IsRule && l.mentionsTracer(added.Record)
	if pred != l.last && l.seen[pred.Functor] && !l.mayStray[pred.Functor] && !pred.Dynamic {
		l.mayStray[pred.Functor] = true
		l.warnOfStray(pred, where)
	}
	l.last, l.seen[pred.Functor] = pred, true
	l.noteName(h.FunctorOf(head), where.Head, "head")
	l.warnOfSingletons(read)
	l.noteData(head)
	if isRule {
		l.noteCalls(read, term.ArgAddr(clause, 1))
		l.noteLeftRecursion(added)
	}
}

// makeWay puts aside a built-in, or the clauses of an earlier load, that a new clause is to replace.
func (l *loader) makeWay(functor term.Cell, head source.Span) {
	if l.shadow(functor, head); l.consulting && !l.seen[functor] {
		l.replace(functor, head)
	}
}
