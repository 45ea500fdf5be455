package why

import (
	"strings"
	"testing"
)

const twoModules = `:- module(tall, [height/1]).
height(H) :- base(B), H is B+1.
base(90).
:- module(wide, [width/1]).
width(W) :- base(W).
base(4).
`

func TestAWrongClauseIsFoundInItsModule(t *testing.T) {
	program := strings.Replace(twoModules, "base(4)", "base(5)", 1)
	got := askAgainst(t, program, twoModules, "height(H), width(W)")
	if !strings.Contains(got.Message, "wide:base(5)") {
		t.Errorf("got %q", got.Message)
	}
}

func TestAHuntNamesAModuleOnlyWhereNamesClash(t *testing.T) {
	_, questions := converse(t, twoModules, "height(H)", nil, func(string) HuntReply { return HuntReply{Says: "no"} })
	if all := strings.Join(questions, "\n"); !strings.Contains(all, "tall:base(90)") || strings.Contains(all, "tall:height") {
		t.Errorf("asked %q", questions)
	}
}

func TestAFailureIsFollowedIntoAModule(t *testing.T) {
	got := askAbout(t, "failure", twoModules, "width(90)")
	if !strings.Contains(got.Message, "wide:base(90)") {
		t.Errorf("got %q", got.Message)
	}
}
