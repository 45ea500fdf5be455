package why

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/trace"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// A Complaint starts a hunt, or takes one further. It has all that the user has said, so to undo is to drop a reply.
type Complaint struct {
	// Expected is an answer that the query should have, as typed. Without it, the Question's answer is wrong.
	Expected *string     `json:"expected,omitempty"`
	Replies  []HuntReply `json:"replies"`
}

// A HuntReply answers a Prompt.
type HuntReply struct {
	Key  string `json:"key"`
	Says string `json:"says" ts:"'yes' | 'no' | 'unsure' | 'typed'"`
	Text string `json:"text,omitempty"`
}

// A Prompt is a question for the user. The report's message words it.
type Prompt struct {
	Key string `json:"key"`
	// Typed says that the reply is an answer to type, and not yes or no.
	Typed bool `json:"typed"`
	// Given has the first answers of the goal that is asked about, and More counts the rest.
	Given []string `json:"given"`
	More  int      `json:"more"`
}

const (
	givenShown = 20
	// goalChars is how much of a goal a sentence holds.
	goalChars = 300
)

// abridgeGoal leaves out the middle of a long goal, since its result is usually at the end.
func abridgeGoal(goal string) string {
	runes := []rune(goal)
	if len(runes) <= goalChars {
		return goal
	}
	return string(runes[:goalChars/2]) + " … " + string(runes[len(runes)-goalChars/2:])
}

// A person is an oracle that looks its rulings up in the user's replies, and notes the first question that has none.
type person struct {
	own     *witness
	replies []HuntReply

	prompt  Prompt
	wording string
	about   trace.Claim
}

func (p *person) replyTo(key string) (HuntReply, bool) {
	i := slices.IndexFunc(p.replies, func(r HuntReply) bool { return r.Key == key })
	if i < 0 {
		return HuntReply{}, false
	}
	return p.replies[i], true
}

func (p *person) judge(log trace.Log, c trace.Claim) judgement {
	p.prompt = Prompt{Key: claimKey(log, c)}
	p.about = c
	goal := abridgeGoal(log.AsCalled(c).Shown)
	upholding := "yes"
	switch {
	case c.IsSolution():
		p.wording = askIfTrue(log.AsProved(c))
	case !p.listAnswers(log, c):
		return judgement{}
	case len(p.prompt.Given) > 0:
		p.wording = source.Say("Does this list have every answer that {} should give?", goal)
	default:
		p.wording = source.Say("{} fails. Should it succeed?", goal)
		upholding = "no"
	}
	switch r, found := p.replyTo(p.prompt.Key); {
	case !found:
		return judgement{ruling: awaited}
	case r.Says == upholding:
		return judgement{ruling: upheld}
	case r.Says == "yes" || r.Says == "no":
		return judgement{ruling: refuted}
	}
	return judgement{}
}

func askIfTrue(proved trace.Statement) string {
	goal := abridgeGoal(proved.Shown)
	switch len(proved.Variables) {
	case 0:
		return source.Say("Is {} true?", goal)
	case 1:
		return source.Say("Is {} true, whatever {} is?", goal, proved.Variables[0])
	}
	return source.Say("Is {} true, whatever its variables are?", goal)
}

// listAnswers puts all the answers of a claim's goal in the prompt, and reports whether they are known.
func (p *person) listAnswers(log trace.Log, c trace.Claim) bool {
	given, count := log.Given(c, givenShown)
	var shown []string
	for _, answer := range given {
		shown = append(shown, answer.Shown)
	}
	if !log.Exhausted(c) {
		all := p.own.answers(trialOf(log.AsCalled(c).Exact))
		if !all.whole || len(all.answers) < count {
			return false
		}
		count = len(all.shown)
		shown = all.shown[:min(count, givenShown)]
	}
	for _, answer := range shown {
		p.prompt.Given = append(p.prompt.Given, abridgeGoal(answer))
	}
	p.prompt.More = count - len(shown)
	return true
}

// hunt replays the user's replies, and reports the next question or the verdict.
func (q *Inquiry) hunt(question Question) Report {
	p := &person{own: &witness{lab: q.lab}, replies: question.Hunt.Replies}
	h := newHunt(q.lab, p)
	defer h.close()
	if question.Hunt.Expected == nil {
		claim, found := reachAnswer(q.record(), max(question.Answer, 1))
		if !found {
			return q.inconclusive("This answer could not be found again within the steps that can be recorded.")
		}
		h.startAt(q.record(), claim)
	} else if refusal, refused := q.startFromExpected(h, p, *question.Hunt.Expected); refused {
		return refusal
	}
	end := h.run()
	var problem *reply.Error
	if end == cornered && !h.culprit.IsSolution() && h.lacking == "" {
		end, problem = p.askForLacking(h)
	}
	if end != awaitingReply {
		return q.verdict(h, end)
	}
	report := h.reportOn(p.about)
	report.Message = p.wording
	report.Hunt.Prompt = &p.prompt
	report.Hunt.Problem = problem
	return report
}

// startFromExpected starts a hunt for an answer that the user has typed, or else says why there is none to make.
func (q *Inquiry) startFromExpected(h *hunt, p *person, typed string) (refusal Report, refused bool) {
	lacking, problem := p.own.readLacking(q.subject.Query, typed)
	switch {
	case problem != nil:
		refusal = q.inconclusive("Which answer did you expect?")
		refusal.Hunt.Problem = problem
		return refusal, true
	case reachEnd(q.record()):
		h.startAt(q.record(), trace.SearchClaim())
		h.lacking = lacking
	case !h.searchAgain("", lacking):
		return q.inconclusive("The search for that answer raises an error or goes on too long, so there is no failure to follow."), true
	}
	return refusal, false
}

// askForLacking finds out which answer the culprit should have, which tells a cut's work from a clause that is not there.
func (p *person) askForLacking(h *hunt) (huntEnd, *reply.Error) {
	called := h.log.AsCalled(h.culprit)
	if len(called.Variables) == 0 {
		h.lacking = called.Written
		return cornered, nil
	}
	p.prompt = Prompt{Key: called.Exact + "?", Typed: true}
	p.about = h.culprit
	p.listAnswers(h.log, h.culprit)
	p.wording = source.Say("Which answer of {} is missing?", abridgeGoal(called.Shown))
	r, found := p.replyTo(p.prompt.Key)
	if !found {
		return awaitingReply, nil
	}
	if r.Says != "typed" {
		return cornered, nil
	}
	lacking, problem := p.own.readLacking(called.Shown, r.Text)
	if problem != nil {
		return awaitingReply, problem
	}
	h.lacking = lacking
	return cornered, nil
}

// readLacking reads an answer that a goal should have and does not, and returns the goal with that answer filled in.
func (w *witness) readLacking(goalText, typed string) (string, *reply.Error) {
	goal, problem := w.parse("query", goalText)
	if problem != nil {
		return "", problem
	}
	answer, problem := w.parse("answer", typed)
	if problem != nil {
		return "", &reply.Error{Message: problem.Message, Place: problem.Place}
	}
	refuse := func(span source.Span, message string) (string, *reply.Error) {
		return "", &reply.Error{Message: message, Place: new(answer.file.Place(span))}
	}
	whole := goal.write()
	filling := answer.write()
	if span, complaint := checkBindings(answer, goal.visible()); complaint != "" {
		if answer.heap.FunctorOf(answer.Term) != goal.heap.FunctorOf(goal.Term) {
			return refuse(span, complaint)
		}
		filling = source.Say("_Whole = ({})", filling)
	}
	filled := w.answers(trial{source.Say("_Whole = ({}), {}, acyclic_term(_Whole)", whole, filling), "_Whole"})
	if len(filled.answers) == 0 {
		return refuse(answer.Span, source.Say("That cannot be an answer, because it does not match {}.", goal.file.Slice(goal.Span)))
	}
	if r, _ := w.gives(trialOf(whole), filled.answers[0], overlapping); r == upheld {
		return "", &reply.Error{Message: "The program does give that answer."}
	}
	return filled.answers[0], nil
}

// checkBindings says where and how an answer is not a list of values for some variables, as in "X = 1, Y = a".
func checkBindings(answer parsed, variables []string) (source.Span, string) {
	h := answer.heap
	advice := "This goal has no variables, so type true."
	if len(variables) > 0 {
		advice = source.Say("Give a variable its value, as in {} = …, or type the whole goal with its values filled in.", variables[0])
	}
	rest, span := answer.Term, answer.Span
	for more := true; more; {
		binding, at := rest, span
		more = h.Is(rest, term.Comma, 2)
		if more {
			binding, at = h.Arg(rest, 0), answer.SpanAt(term.ArgAddr(rest, 0))
			rest, span = h.Arg(rest, 1), answer.SpanAt(term.ArgAddr(rest, 1))
		}
		if h.IsNamed(binding, "true", 0) {
			continue
		}
		if !h.IsNamed(binding, "=", 2) || !h.Arg(binding, 0).IsVar() {
			return at, advice
		}
		at = answer.SpanAt(term.ArgAddr(binding, 0))
		if name := strings.TrimSpace(answer.file.Slice(at)); !slices.Contains(variables, name) {
			return at, source.Say("The goal has no variable {}. {}", name, advice)
		}
	}
	return span, ""
}
