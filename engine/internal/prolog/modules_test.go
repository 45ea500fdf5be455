package prolog

import (
	"strings"
	"testing"

	"fourport/engine/internal/prolog/term"
)

func TestMessagesNameModulesOnlyWhereNamesClash(t *testing.T) {
	const program = ":- module(a, []).\np(1).\nq :- absent.\n:- module(b, []).\np(2).\n"
	for query, want := range map[string]string{
		"p(X)":            "It is defined in 2 modules, and imported from none. Say which you mean, as in a:p/1 or b:p/1.",
		"q":               "There is no predicate absent/0.",
		"assertz(b:p(3))": "b:p/1 is static",
		"assertz(a:q)":    "q/0 is static",
	} {
		got := ask(mustLoad(t, program), query, compiled, 1).Error
		if got == nil || !strings.Contains(got.Message, want) || strings.Contains(got.Message, "a:q") {
			t.Errorf("%s: got %+v, want %q", query, got, want)
		}
	}
}

func TestTwoImportsOfOneNameEarnAWarning(t *testing.T) {
	got := loadText(NewSession(term.ISO), ":- module(a, [p/1]).\np(1).\n:- module(b, [p/1]).\np(2).\n").Diagnostics
	if len(got) != 1 || !strings.HasPrefix(got[0].Message, "p/1 is imported from both a and b") {
		t.Errorf("got %+v", got)
	}
}

func TestModuleTransparentEarnsAWarning(t *testing.T) {
	got := loadText(NewSession(term.SWI), ":- module(a, [p/1]).\n:- module_transparent p/1.\np(G) :- call(G).\n").Diagnostics
	if len(got) != 1 || !strings.HasPrefix(got[0].Message, "module_transparent/1 has no effect") {
		t.Errorf("got %+v", got)
	}
}
