package toplevel

import (
	"fourport/engine/internal/prolog/arith"
	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// FlagOffer starts the last sentence of a message that proposes a flag.
const FlagOffer = " If it should give "

// isCuredBy tells the error that a cure is for from one that was thrown after that was caught.
func (e wording) isCuredBy(formal term.Cell, cure arith.Cure) bool {
	return cure.Flag != "" && e.IsNamed(formal, "evaluation_error", 1) && e.IsNamed(e.Arg(formal, 0), cure.Error, 0)
}

// offerFlag adds to an arithmetic error the flag that would have prevented it. The goal that raised it may be nil.
func offerFlag(out *reply.Error, cure arith.Cure, goal *machine.Suspect) {
	setting := "set_prolog_flag(" + cure.Flag + ", " + cure.Value + ")"
	out.Message += FlagOffer + cure.Value + " and go on, use " + setting + "."
	file, _ := span(goal)
	if file == nil {
		return
	}
	text := setting + ", "
	if goal.Pred != nil {
		text = ":- " + setting + ".\n"
	}
	start := goal.Origin.Whole.Start
	out.Fix = file.Fix(source.Edit{Title: "Let it give " + cure.Value, Span: source.Span{Start: start, End: start}, Text: text})
}
