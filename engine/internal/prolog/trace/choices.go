package trace

// maxControlChoices is how many choice points are looked past, for one that is the program's.
const maxControlChoices = 64

// choiceIn reports whether a choice point made during a box's life is left at a time.
func (r *Recorder) choiceIn(b, t int32) bool {
	until := t
	if e := r.eventAt(b, t); e != none && r.events.at(e).kind == exitPort {
		until = e
	}
	return r.choiceBy(b, until, t)
}

// choiceBy reports whether a choice point made between a box's Call and one time is left at another.
func (r *Recorder) choiceBy(b, until, t int32) bool {
	c := r.choiceStack.latest(r.events.at(t).choice, until)
	for n := 0; c != none && n < maxControlChoices && r.isControl(c, t); n++ {
		c = r.choiceStack.at(c).prev
	}
	return c != none && r.choiceStack.at(c).time > r.called(b)
}

// isControl reports whether a choice point is the machine's bottom one, or one that a built-in such as
// findall/3 has made around its goal. These are not choices of the program.
func (r *Recorder) isControl(c, t int32) bool {
	owner := r.choices.at(c).owner
	// A choice among a table's answers is the program's, and is first seen at an Exit.
	if r.boxes.at(owner).table != 0 {
		return r.events.at(r.choiceStack.at(c).time).kind != exitPort
	}
	if r.choiceStack.at(c).prev == none {
		return true
	}
	isBuiltin := owner != queryBox && r.boxes.at(owner).listing == none
	return isBuiltin && r.childAt(owner, t) != none && r.runsGoalsAlone(owner)
}

// runsGoalsAlone tells built-ins that keep their goal's choices to themselves from those that pass them on.
func (r *Recorder) runsGoalsAlone(b int32) bool {
	name := r.machine.Atoms.Text(r.heap().FunctorOf(r.boxes.at(b).goal).Name())
	return name != "call" && name != "maplist" && name != "foldl" && name != "phrase"
}
