package prolog

import (
	"slices"
	"testing"

	"fourport/engine/internal/prolog/trace"
)

func allPorts(s *Session, query string) []trace.Port {
	tracer := s.Trace(query, true)
	finish(tracer.Job, answersCompared)
	return tracer.Log(false).Ports(0, 100)
}

func TestPortsFlagBrokenDeclarations(t *testing.T) {
	s := mustLoad(t, `
		:- type tree(T) ---> tip(T) ; fork(tree(T), tree(T)).
		:- type key == {atom-int} \/ list(atom).
		:- pred first(tree(int)::in, int::out) is det.
		:- mode first(in, in).
		:- pred make(-key).
		:- mode leave(+, out).
		first(tip(N), N).
		make(a-1). make([a]). make(a-b).
		leave(_, f(_)).`)
	for query, want := range map[string][]string{
		"first(tip(1), _), first(tip(1), 1)": nil,
		"first(fork(tip(1), tip(a)), _)":     {"call: Argument 1, fork(tip(1),tip(a)), is not of the declared type tree(int)."},
		"first(_, _)":                        {"call: The call fits none of the declared modes."},
		"make(_)":                            {"exit: Argument 1, a-b, is not of the declared type key."},
		"make([a])":                          {"call: Argument 1 is declared -, but already has a value."},
		"leave(a, _)":                        {"exit: Argument 2 is declared out, but still has an unbound variable."},
		"leave(_, _)":                        {"call: Argument 1 is declared +, but is unbound."},
	} {
		var got []string
		for _, p := range allPorts(s, query) {
			if p.Breach != "" {
				got = append(got, p.Port+": "+p.Breach)
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s\n got: %q\nwant: %q", query, got, want)
		}
	}
}

func TestMalformedDeclarationsAreErrors(t *testing.T) {
	for _, text := range []string{":- type t.", ":- type 1 == int.", ":- pred 1.", ":- mode p(sideways)."} {
		if got := loadText(smallSession(false), text).Diagnostics; len(got) != 1 {
			t.Errorf("%s: %+v", text, got)
		}
	}
}

func TestPortsShowATermAsItWasBeforeAndAfterSetarg(t *testing.T) {
	var got []string
	for _, p := range allPorts(mustLoad(t, "show(_)."), "T = f(a), show(T), (setarg(1, T, b), show(T), fail ; show(T))") {
		if p.Port == "call" && p.Goal[:4] == "show" {
			got = append(got, p.Goal)
		}
	}
	if want := []string{"show(f(a))", "show(f(b))", "show(f(a))"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
