package trace

import (
	"sort"
	"strings"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/toplevel"
	"fourport/engine/internal/reply"
	"fourport/engine/internal/source"
)

// A Focus says what a View is to show.
type Focus struct {
	Step int `json:"step"`
	// Box is the one to draw in full, in place of the step's own.
	Box *int `json:"box,omitempty"`
	// Pins are the Refs of terms to watch.
	Pins []int `json:"pins,omitempty"`
}

// A View is everything that is drawn for one step.
type View struct {
	Step int `json:"step"`
	// Steps is how many have been recorded so far.
	Steps int `json:"steps"`
	// Ended says that there will be no more steps, and Full that this is because of a limit.
	Ended bool `json:"ended"`
	Full  bool `json:"full"`
	// The wire just taken runs from Previous to Port.
	Port     *Port  `json:"port,omitempty"`
	Previous *Port  `json:"previous,omitempty"`
	Sentence string `json:"sentence"`
	// IsAnswer says that the query succeeds with this step.
	IsAnswer bool `json:"isAnswer"`
	// Output and Answers are the latest of those up to this step. AnswersBefore counts the answers left out.
	Output        string         `json:"output"`
	Answers       []reply.Answer `json:"answers"`
	AnswersBefore int            `json:"answersBefore"`
	Error         *reply.Error   `json:"error,omitempty"`
	// Clause and Goal are where the step is in the text.
	Clause *source.Place `json:"clause,omitempty"`
	Goal   *source.Place `json:"goal,omitempty"`
	Boxes  Boxes         `json:"boxes"`
	// Predicate is Name/Arity of the current box, and Spies the same for each spy point.
	Predicate string   `json:"predicate"`
	Spies     []string `json:"spies"`
	// Frames has the variables of the current clause, then of those that called it, and last of the query.
	Frames []Frame `json:"frames"`
	// Pins has the text of each pinned term.
	Pins []string `json:"pins"`
	// Why is there at a Fail.
	Why *Why `json:"why,omitempty"`
	// Marks are the steps of the answers recorded so far; if they are many, an even sample.
	Marks []int `json:"marks"`
}

// How much of the answers and the output a view holds.
const (
	answersShown = 100
	answerCells  = 4000             // shared among the answers
	ownCells     = answerCells / 10 // for each answer, besides its share
	outputShown  = 16 << 10
	maxMarks     = 200
)

// View returns the view of a step, which is brought within the record.
func (l Log) View(f Focus) View {
	step := min(max(f.Step, 1), l.Len())
	v := View{Step: step, Steps: l.Len(), Full: l.full, Boxes: Boxes{Inner: Box{Kind: "query", State: "running"}}}
	// An answer follows the last Exit before it, and belongs to that step.
	v.AnswersBefore, v.Answers = l.answersUpTo(l.time(step+1) - 1)
	if step == 0 {
		return v
	}
	t, port := l.time(step), l.port(step, false)
	v.Port = &port
	if step > 1 {
		previous := l.port(step-1, false)
		v.Previous = &previous
	}
	v.Sentence = l.sentence(step)
	v.IsAnswer = l.isAnswer(step)
	v.Output = l.outputBy(t)
	v.Boxes = l.boxesAt(step, f.Box)
	v.Clause, v.Goal = l.places(t)
	v.Predicate = l.indicator(l.events.at(t).box)
	v.Frames = l.frames(t)
	v.Pins = l.pins(f.Pins, l.shownAt(t))
	if l.events.at(t).kind == failPort {
		v.Why = l.why(t)
	}
	stride := 1 + l.answers.len/maxMarks
	for i := int32(0); i < l.answers.len; i += stride {
		v.Marks = append(v.Marks, l.stepAt(l.answers.at(i).time))
	}
	return v
}

// answersBy counts the answers up to a time.
func (r *Recorder) answersBy(t int32) int32 {
	return int32(sort.Search(int(r.answers.len), func(i int) bool { return r.answers.at(int32(i)).time > t }))
}

func (r *Recorder) answersUpTo(t int32) (skipped int, answers []reply.Answer) {
	end := r.answersBy(t)
	first := max(end-answersShown, 0)
	for i := first; i < end; i++ {
		answers = append(answers, r.answerAt(i, answerCells/int(end-first)+ownCells))
	}
	return int(first), answers
}

// answerAt writes an answer, with at most so many cells of each value.
func (r *Recorder) answerAt(i int32, cells int) reply.Answer {
	s := r.snapshot(r.answers.at(i).time)
	values := make([]term.Cell, len(r.roots))
	for j, root := range r.roots {
		values[j] = s.take(root, 0, cells)
	}
	answer := toplevel.Answer(&s.Heap, r.ops, r.names, values)
	answer.Residual = r.residuals[i]
	return answer
}

func (r *Recorder) outputBy(t int32) string {
	n := sort.Search(int(r.writings.len), func(i int) bool { return r.writings.at(int32(i)).time > t })
	if n == 0 {
		return ""
	}
	text := r.output[:r.writings.at(int32(n-1)).length]
	if len(text) > outputShown {
		return "…" + strings.ToValidUTF8(string(text[len(text)-outputShown:]), "")
	}
	return string(text)
}

// currentClause returns the activation that a port is about: the one that a box exits from or is
// redone in, and otherwise the one that its goal is written in.
func (r *Recorder) currentClause(t int32) int32 {
	e := r.events.at(t)
	if (e.kind == exitPort || e.kind == redoPort) && e.activation != none {
		return e.activation
	}
	return r.boxes.at(r.writtenBox(e.box)).activation
}

// writtenBox returns the innermost box, from b outwards, whose goal is written in a clause; or the query.
func (r *Recorder) writtenBox(b int32) int32 {
	for b != queryBox && r.boxes.at(b).site == none {
		b = r.boxes.at(b).parent
	}
	return b
}

func clausePlace(c *machine.Clause) *source.Place {
	if c.Origin == nil {
		return nil
	}
	place := c.Origin.File.Place(c.Origin.Whole)
	return &place
}

func (r *Recorder) places(t int32) (clause, goal *source.Place) {
	if a := r.currentClause(t); a != none {
		clause = clausePlace(r.activations.at(a).clause)
	}
	if b := r.boxes.at(r.writtenBox(r.events.at(t).box)); b.site != none {
		if o := r.activations.at(b.activation).clause.Origin; o != nil {
			place := o.File.Place(o.Sites[b.site])
			goal = &place
		}
	}
	return clause, goal
}
