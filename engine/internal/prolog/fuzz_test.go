package prolog

import (
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf16"

	"fourport/engine/internal/job"
	"fourport/engine/internal/prolog/library"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

func smallSession(swi bool) *Session {
	s := NewSession(map[bool]term.Dialect{true: term.SWI}[swi])
	s.Program.AreaBytes = machine.MinAreaMegabytes << 20
	return s
}

// survive runs a job for a few polls, since it may never end, and fails the test at a bug of the engine's.
func survive(t *testing.T, j *job.Job, polls int, what string) (all reply.Progress) {
	defer j.Stop()
	for ; polls > 0 && all.Status != reply.Done; polls-- {
		p := j.Advance(1, 0)
		p.Diagnostics = append(all.Diagnostics, p.Diagnostics...)
		all = p
		if p.Error != nil && strings.Contains(p.Error.Message, "bug in Fourport") {
			t.Fatalf("%s\n%s", what, p.Error.Message)
		}
	}
	return all
}

func loadAnything(t *testing.T, text string, swi bool) {
	s := smallSession(swi)
	loaded := survive(t, job.New(func(j *job.Job) { s.Load(j, []*source.File{source.NewFile("test.pl", text)}) }), 50, text)
	length := len(utf16.Encode([]rune(text)))
	for _, d := range loaded.Diagnostics {
		badPlace := d.From > d.To || d.To > length
		badFix := false
		for fix := d.Fix; fix != nil; fix = fix.Or {
			badFix = badFix || fix.From > fix.To || fix.To > length
		}
		if d.File == "test.pl" && (d.Message == "" || badPlace || badFix) {
			t.Fatalf("%q has the malformed diagnostic %+v", text, d)
		}
	}
	for _, query := range append(loaded.Queries, text) {
		survive(t, start(s, query), 10, text)
	}
}

var seedPrograms = []string{
	"p(X) :- q(X), \\+ r([X|_]) ; X is 1+2 -> m:s. q(1). ?- p(X).",
	"a, [b] --> c, \"d\", {e}, !, call(f, _), (foreach(X, [1]) do [X]). ?- phrase(a, L).",
	":- type t(T) ---> a ; b(T). :- type k == {a-b} \\/ int. :- pred p(t(int)::in, +k) is det. :- mode p(+, out).",
	":- if(fail). a. :- elif(true). b. :- else. c. :- endif. :- initialization(b). :- dynamic a/1, [b//2]. :- include(user).",
	"term_expansion(a, [b, (c :- d), (e, f), (:- g), (?- h), X]). a. :- op(700, xfx, [is_a]). x is_a y.",
	"p(X) : - q(X).\n  r(X), s.\nP(‘it’s’) :- X <= 1, X=-1, f(), 'It's', .5 – 0'a.\n// no\nsort(a, \"b).\n",
	":- begin_tests(u). test(a, X == 1) :- X = 1. :- end_tests(u). f(X), X > 1 => true. ?- run_tests.",
	"l(N) :- (for(I, 1, N), fromto(0, A, B, _), param(N) do (foreacharg(X, f(I)) do B is A+X+K)), K = 1. ?- l(2), listing.",
}

func FuzzLoad(f *testing.F) {
	for _, text := range seedPrograms {
		f.Add(text, false)
		f.Add(text, true)
	}
	f.Fuzz(loadAnything)
}

func TestSplicedProgramsLoad(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for i := range 300 {
		a, b := seedPrograms[r.IntN(len(seedPrograms))], seedPrograms[r.IntN(len(seedPrograms))]
		loadAnything(t, a[:r.IntN(len(a))]+b[r.IntN(len(b)):], i%2 == 0)
	}
}

// setting gives the variables of awkward their values.
const setting = "_Loop = f(_Loop), _Ring = [a|_Ring], _Goal = (true, _Goal), " +
	"open(f, write, _Out), write(_Out, 'a. é'), open(f, read, _In), "

// awkward has arguments of every kind. Each # is another argument.
var awkward = strings.Fields(`_ X Y X Y a [] '' é {} ! true fail user f end_of_file inf - 0 1 2 -1 3 255 1114112 55296 1.5 -0.0 1.0e308
	1152921504606846975 -1152921504606846976 9223372036854775807 -9223372036854775808 100000000000000000000
	"ab" "" "~w~a" '~*c~t~2|' '1' 'a(' [a,b] [1,2]
	[#] [#] [#,#] [#|#] f(#) f(#,#) (#)-(#) (#)/(#) (#)//(#) (#):(#) (#)^(#) (#)=(#) (#)+(#) (#)**(#) (#)<<(#)
	(#,#) (#;#) (#:-#) (#-->#) {#} \+(#) p/1 p(#)
	'$VAR'(#) '$stream'(#) '$position'(#) atom(#) codes(#,#) foreach(#,#)
	[quoted(#)] [max_depth(#)] [variable_names(#)] [alias(#)] [type(#)]
	read write xfx @< _Loop _Ring _Goal _In _Out`)

// callAnything calls a predicate or a function of the reference, on the arguments that some bytes choose.
func callAnything(t *testing.T, h library.Head, choices []byte, swi bool) {
	var argument func() string
	argument = func() string {
		if len(choices) == 0 {
			return "_"
		}
		parts := strings.Split(awkward[int(choices[0])%len(awkward)], "#")
		choices = choices[1:]
		for i := range parts[1:] {
			parts[i] += argument()
		}
		return "(" + strings.Join(parts, "") + ")"
	}
	goal, args := syntax.Quote(h.Name), make([]string, h.Arity)
	for i := range args {
		args[i] = argument()
	}
	if h.Arity > 0 {
		goal += "(" + strings.Join(args, ",") + ")"
	}
	if h.Mark == "function" {
		goal = "_ is " + goal
	}
	if h.Mark == "directive" {
		loadAnything(t, ":- "+goal+".", swi)
		return
	}
	s := smallSession(swi)
	survive(t, start(s, setting+"assertz(p(1)), "+goal), 8, goal)
}

func FuzzBuiltins(f *testing.F) {
	heads := allHeads()
	f.Add(uint16(0), []byte{1, 2, 3}, false)
	f.Fuzz(func(t *testing.T, which uint16, choices []byte, swi bool) {
		callAnything(t, heads[int(which)%len(heads)], choices[:min(len(choices), 32)], swi)
	})
}

func TestBuiltinsSurviveAnyArguments(t *testing.T) {
	r := rand.NewChaCha8([32]byte{})
	for _, h := range allHeads() {
		for i := range 2 {
			choices := make([]byte, 12)
			r.Read(choices)
			callAnything(t, h, choices, i%2 == 0)
		}
	}
}
