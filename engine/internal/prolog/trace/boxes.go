package trace

import (
	"strings"

	"fourport/engine/internal/prolog/syntax"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/prolog/toplevel"
)

// Boxes is the box view at one step: one box, and every call that is open around it.
type Boxes struct {
	// Outer has the boxes around Parent, from the query inwards, without their rows.
	Outer []Box `json:"outer"`
	// Gap stands for those that are left out of a deep recursion, after the first outerKept.
	Gap *Gap `json:"gap,omitempty"`
	// Parent is missing only when Inner is the query.
	Parent *Box   `json:"parent,omitempty"`
	Inner  Box    `json:"inner"`
	Extent Extent `json:"extent"`
}

// A Gap is a run of open calls.
type Gap struct {
	// Depth is that of the outermost.
	Depth int `json:"depth"`
	Count int `json:"count"`
	// Predicate is Name/Arity if they all call the same one, and otherwise "".
	Predicate string `json:"predicate"`
	// Middle is the box half-way through them.
	Middle int `json:"middle"`
}

// A Box is one call of a goal.
type Box struct {
	ID        int    `json:"id"`
	Depth     int    `json:"depth"`
	Predicate string `json:"predicate"`
	Goal      Phrase `json:"goal"`
	// Bound has, for the query, its variables' values; for a box that has exited, what it has bound; and for one
	// that is running, what the head of its clause bound.
	Bound Phrase `json:"bound"`
	Kind  string `json:"kind" ts:"'query' | 'predicate' | 'tabled' | 'builtin' | 'collect' | 'forall' | 'negation'"`
	State string `json:"state" ts:"'running' | 'exited' | 'failed' | 'raised'"`
	// Passed lists the ports that have been shown so far.
	Passed    []string `json:"passed" ts:"Port['port'][]"`
	Solutions int      `json:"solutions"`
	// Clause is the number of the one that it has got to, or 0.
	Clause int `json:"clause"`
	// Note says that the goal was woken or waits, how it used its table, or which domains it narrowed.
	Note string `json:"note,omitempty"`
	// Choice says that a choice is left inside, and Cut that a cut has removed those that were. An outer box
	// leaves out the choices of the open call inside it, so that each is marked where backtracking will take it up.
	Choice bool `json:"choice"`
	Cut    bool `json:"cut"`
	// Repeats is, at the Call of a goal that repeats one of the calls around it, the ID of that call. That box has the
	// ID of this one as RepeatedBy.
	Repeats    int `json:"repeats,omitempty"`
	RepeatedBy int `json:"repeatedBy,omitempty"`
	// Then has, for an outer box, the goals that wait for the one inside it.
	Then Phrase `json:"then"`
	// Loop is there for the kinds "collect" and "forall".
	Loop *Loop `json:"loop,omitempty"`
	// Inside is there for the two boxes that are drawn in full.
	Inside *Inside `json:"inside,omitempty"`
}

// How much the box view holds.
const (
	outerKept  = 2  // the query and its goal
	innerKept  = 30 // of the outer boxes, those nearest to the parent
	lineChars  = 130
	maxResults = 6
	maxWaiting = 3
)

type boxView struct {
	Log
	step int
	time int32
	// now is the time whose bindings this step shows, and before that of the step before.
	now, before int32
	repeat      repeat // that is called at this step
}

// boxesAt draws the chosen box, or the step's own if that is nil or has not been called yet.
func (l Log) boxesAt(step int, chosen *int) (out Boxes) {
	t := l.time(step)
	v := boxView{Log: l, step: step, time: t, now: l.shownAt(t), before: l.shownAt(l.time(max(step-1, 1)))}
	v.repeat = l.repeatOn(step)
	inner := l.events.at(t).box
	if chosen != nil && 0 <= *chosen && *chosen < int(l.boxes.len) && l.called(int32(*chosen)) <= t {
		inner = int32(*chosen)
	}
	out.Extent = l.extentOfQuery()
	out.Inner = v.fullBox(inner)
	if inner == queryBox {
		return out
	}
	path := l.pathTo(inner)
	parent := v.fullBox(l.boxes.at(inner).parent)
	out.Parent = &parent

	outer := path[:len(path)-2]
	for depth := 0; depth < len(outer); depth++ {
		if left := len(outer) - innerKept - depth; depth == outerKept && left > 0 {
			out.Gap = v.gap(outer[depth : depth+left])
			depth += left
		}
		box := v.box(outer[depth])
		box.Then = v.waitingFor(path[depth+1])
		box.Choice = l.choiceBy(outer[depth], l.called(path[depth+1]), t)
		out.Outer = append(out.Outer, box)
	}
	return out
}

// pathTo returns a box and those around it, by depth.
func (r *Recorder) pathTo(b int32) []int32 {
	path := make([]int32, r.boxes.at(b).depth+1)
	for ; b != none; b = r.boxes.at(b).parent {
		path[r.boxes.at(b).depth] = b
	}
	return path
}

func (v *boxView) gap(ids []int32) *Gap {
	gap := &Gap{Depth: int(v.boxes.at(ids[0]).depth), Count: len(ids), Middle: int(ids[len(ids)/2])}
	h := v.heap()
	functor := h.FunctorOf(v.boxes.at(ids[0]).goal)
	for _, id := range ids {
		if h.FunctorOf(v.boxes.at(id).goal) != functor {
			return gap
		}
	}
	gap.Predicate = toplevel.Indicator(v.machine.Atoms, functor)
	return gap
}

func (v *boxView) fullBox(id int32) Box {
	out := v.box(id)
	out.Inside = v.inside(id, out.State == "failed")
	return out
}

// stateAfter has the state of a box, by its latest port.
var stateAfter = [...]string{callPort: "running", exitPort: "exited", redoPort: "running", failPort: "failed", exceptionPort: "raised"}

func (v *boxView) box(id int32) Box {
	if id == queryBox {
		return v.queryBox()
	}
	b, port := v.boxes.at(id), v.portAt(id, v.time)
	e := v.events.at(port)
	out := Box{
		ID: int(id), Depth: int(b.depth), Predicate: v.indicator(id), Kind: "builtin", State: stateAfter[e.kind],
		Passed: v.passed(e), Solutions: int(e.solutions), Note: v.note(id, port),
	}
	out.Choice = (out.State == "running" || out.State == "exited") && v.choiceIn(id, v.time)
	out.Cut = e.nondet && !out.Choice
	if own := v.events.at(v.time).box; id == own {
		out.Repeats = int(v.repeat.of)
	} else if id == v.repeat.of {
		out.RepeatedBy = int(own)
	}
	c, isConstruct := v.constructOf(id)
	if b.listing != none {
		out.Kind = "predicate"
	} else if pred := v.machine.Program.Own(v.heap().FunctorOf(b.goal)); pred != nil && pred.Modes != nil {
		out.Kind = "tabled"
	} else if isConstruct {
		out.Kind = c.kind
		out.Loop = v.loop(id, c)
	}
	act := v.activationAt(id, v.time)
	if act != none {
		out.Clause = v.clauseIndex(act) + 1
	}

	asCalled := v.line(b.goal, v.called(id))
	switch {
	case out.State == "exited":
		out.Goal = Phrase{v.line(b.goal, port)}
		if port == v.time {
			out.Goal = compare(asCalled, out.Goal.String())
		}
		out.Bound = phraseOf(v.boundBetween(b.goal, v.called(id), port), port == v.time)
	case out.State != "running" || isConstruct: // what is bound inside a construct will be undone
		out.Goal = Phrase{asCalled}
	default:
		out.Goal = v.phrase(func(t int32) string { return v.line(b.goal, max(t, v.called(id))) })
		out.Bound = phraseOf(v.boundByHead(id, act), act != none && v.isNew(v.activations.at(act).event))
	}
	return out
}

func (v *boxView) queryBox() Box {
	// An answer follows the last Exit before it, and belongs to that step.
	answers := v.answersBy(v.Log.time(v.step+1) - 1)
	out := Box{Kind: "query", State: "running", Solutions: int(answers), Choice: v.choiceIn(queryBox, v.time)}
	out.Goal = Phrase{v.goalText(queryBox, none)}
	out.Bound = v.phrase(func(t int32) string {
		var values []string
		for i, root := range v.roots {
			if len(values) < maxResults && !strings.HasPrefix(v.names[i], "_") && !v.derefAt(root, t).IsVar() {
				values = append(values, v.names[i]+" = "+v.valueText(root, t))
			}
		}
		return syntax.Shorten(strings.Join(values, ", "), 2*lineChars)
	})
	return out
}

// isNew reports whether an event came after the step before.
func (v *boxView) isNew(t int32) bool { return v.step > 1 && t > v.Log.time(v.step-1) }

// passed lists the ports that a box has been through, given its latest.
func (v *boxView) passed(latest *event) []string {
	ports := []string{callPort.String()}
	if latest.solutions > 0 {
		ports = append(ports, exitPort.String())
	}
	shown := v.pure || !latest.quiet
	if latest.solutions > 1 || latest.solutions == 1 && latest.kind != exitPort && shown {
		ports = append(ports, redoPort.String())
	}
	if latest.kind >= failPort && shown {
		ports = append(ports, latest.kind.String())
	}
	return ports
}

// line writes a term as it was at a time, for a line of its own.
func (r *Recorder) line(t term.Cell, time int32) string {
	return syntax.Shorten(r.snapshot(time).brief(t, 0), lineChars)
}

// waitingFor words the goals that follow a box in its clause, as they now stand.
func (v *boxView) waitingFor(id int32) Phrase {
	b := v.boxes.at(id)
	if b.site == none {
		return Phrase{}
	}
	act := v.activations.at(b.activation)
	rest := goalsAfter(v.shape(act.clause).body.Goals, int(b.site))
	return v.phrase(func(t int32) string {
		s := v.snapshot(max(t, v.called(id)))
		var texts []string
		for _, g := range rest[:min(len(rest), maxWaiting)] {
			texts = append(texts, s.goalText(act, g))
		}
		if len(rest) > maxWaiting {
			texts = append(texts, "…")
		}
		return syntax.Shorten(strings.Join(texts, ", "), lineChars)
	})
}
