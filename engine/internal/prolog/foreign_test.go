package prolog

import (
	"strings"
	"testing"

	"fourport/engine/internal/prolog/term"
)

func TestWhatOtherPrologsTakeEarnsOneMessage(t *testing.T) {
	for text, want := range map[string]string{
		"goal_expansion(a, b).\ngoal_expansion(c, d).": "does not call the hook goal_expansion/2",
		"message_hook(_, _, _).":                       "does not call the hook message_hook/3",
		"domains\n n = symbol\nPREDICATES\n p(n)\nclauses\n p(a).\n p(X) :- readln(X), write(\"Hi\").\ngoal\n p(a).": "Turbo Prolog",
		"/*\npredicates\nclauses\n*/\np(a b).": "Syntax error",
	} {
		got := loadText(NewSession(term.ISO), text).Diagnostics
		if len(got) != 1 || !strings.Contains(got[0].Message, want) {
			t.Errorf("%s\n got: %v\nwant one with: %s", text, got, want)
		}
	}
}
