package trace

import (
	"slices"
	"strings"

	"fourport/engine/internal/prolog/compile"
	"fourport/engine/internal/prolog/term"
	"fourport/engine/internal/source"
)

// A Lack is a variable that was unbound when a goal needed its value. It has an entry for the clause of that goal, and
// then for each caller that passed the variable down.
type Lack []LackInClause

// A LackInClause is what one clause, or the query, does with such a variable.
type LackInClause struct {
	// Name is the clause's variable that is the unbound one, or with Within, whose value has it as a part.
	Name   string
	Within bool
	// Goal is the one that was running.
	Goal WrittenGoal
	// Earlier is the last goal before it that was given the variable, and EarlierBy the clause by which that succeeded.
	Earlier   *WrittenGoal
	EarlierBy *source.Place
	// Later is the first goal after it that has the variable and could bind it.
	Later *WrittenGoal
	// Movable says that no cut, branch or built-in with an effect comes between the two.
	Movable bool
	// Once says that the variable is written only there, and Others then has the clause's other names, with those that
	// are also written once in Lone.
	Once         bool
	Others, Lone []string
}

// maxLacks is how many variables of one goal are followed.
const maxLacks = 4

// nonBinding are the built-ins that leave their arguments as they are.
const nonBinding = typeTests + `< > =< >= =:= =\= \+ not \= == \== @< @> @=< @>= forall ` +
	`write writeln writeq print format assert asserta assertz `

// Lacks follows the unbound variables in those arguments of a Raising's goal for which needed holds.
func (l Log) Lacks(r *Raising, needed func(argument int) bool, poll func()) []Lack {
	return l.lacksOf(r.box, needed, poll)
}

// hastyTests can fail, where they would have succeeded later, just because a variable has no value yet.
const hastyTests = ` \+ not \= == `

// lacksOfTest follows the unbound variables of a failed goal, if it is one of those.
func (l Log) lacksOfTest(b int32, poll func()) []Lack {
	if l.boxes.at(b).listing != none || !isListed(l.boxName(b), hastyTests) {
		return nil
	}
	return l.lacksOf(b, func(int) bool { return true }, poll)
}

func (l Log) lacksOf(b int32, needed func(argument int) bool, poll func()) (lacks []Lack) {
	var vars []term.Cell
	goal, t := l.boxes.at(b).goal, l.called(b)
	for i := range l.heap().FunctorOf(goal).Arity() {
		if needed(i) {
			l.search(l.argAt(goal, i, t), t, func(part term.Cell) bool {
				if part.IsVar() && !slices.Contains(vars, part) {
					vars = append(vars, part)
				}
				return len(vars) >= maxLacks
			})
		}
	}
	for _, v := range vars {
		if lack := l.followUnbound(b, v, poll); lack != nil {
			lacks = append(lacks, lack)
		}
	}
	return lacks
}

func (l Log) followUnbound(raiser int32, v term.Cell, poll func()) (lack Lack) {
	t, work := l.called(raiser), 0
	has := func(cell term.Cell) bool {
		found, seen := l.search(cell, t, func(part term.Cell) bool { return part == v })
		work += seen
		return found
	}
	for b := l.writtenBox(raiser); b != queryBox && len(lack) < maxCallersSearched && work < maxLiftingWork; {
		poll()
		box, vars := l.boxes.at(b), l.siteVariables(b)
		i := slices.IndexFunc(vars, func(own siteVariable) bool { return l.derefAt(own.cell, t) == v })
		here := LackInClause{Goal: l.writtenGoal(box.activation, int(box.site)), Within: i < 0}
		if here.Within {
			i = slices.IndexFunc(vars, func(own siteVariable) bool { return has(own.cell) })
		}
		if i < 0 {
			break
		}
		here.Name = vars[i].name
		if here.Name == "" {
			here.Name = "_"
		}
		l.noteEarlier(&here, b, t, has)
		l.noteLater(&here, b, has)
		l.noteOnce(&here, b, vars[i].stored)
		lack = append(lack, here)
		b = l.writtenBox(box.parent)
	}
	return lack
}

// mayBind reports whether the goal at a site of an activation has a variable in a place where it could bind it.
func (l Log) mayBind(a int32, site int, has func(term.Cell) bool) bool {
	act := l.activations.at(a)
	shape := l.shape(act.clause)
	g, goal := shape.body.Sites[site], instanceArg(act, compile.InstanceGoals+site)
	f := shape.heap.FunctorOf(g.Term)
	switch {
	case g.Kind != compile.Plain || !l.isDefined(f) && isListed(l.machine.Atoms.Text(f.Name()), nonBinding):
		return false
	case f == term.Functor(term.Is, 2):
		sum := l.derefAt(goal, act.event)
		return has(term.Pointer(term.Ref, term.ArgAddr(sum, 0))) && !has(term.Pointer(term.Ref, term.ArgAddr(sum, 1)))
	}
	return has(goal)
}

func (l Log) noteEarlier(here *LackInClause, b, t int32, has func(term.Cell) bool) {
	a := l.boxes.at(b).activation
	for b = l.boxes.at(b).left; b != none; b = l.boxes.at(b).left {
		site := int(l.boxes.at(b).site)
		if site != none && l.lastEventOf(b).kind == exitPort && l.mayBind(a, site, has) {
			here.Earlier, here.EarlierBy = new(l.writtenGoal(a, site)), l.provedBy(b, t)
			return
		}
	}
}

func (l Log) noteLater(here *LackInClause, b int32, has func(term.Cell) bool) {
	box, clause := l.boxes.at(b), l.writtenIn(b)
	shape := l.shape(clause)
	movable, next := clause.Origin != nil && !isGrammarRule(clause.Origin), int(box.site)+1
	rest := goalsAfter(shape.body.Goals, int(box.site))
	for _, g := range rest[:min(len(rest), maxGoalsSearched)] {
		f := shape.heap.FunctorOf(g.Term)
		isHarmless := l.isDefined(f) ||
			isListed(l.machine.Atoms.Text(f.Name()), logicalBuiltins+callingBuiltins+arithmeticBuiltins+statelessBuiltins)
		// A gap in the sites is the end of a condition or of a branch.
		movable = movable && g.Kind == compile.Plain && g.Site == next && isHarmless
		next++
		for site := g.Site; site <= g.LastSite; site++ {
			if l.mayBind(box.activation, site, has) {
				here.Later = new(l.writtenGoal(box.activation, site))
				here.Movable = movable && !inBranch(shape.body.Goals, int(box.site), site)
				return
			}
		}
	}
}

// inBranch reports whether one site is inside a choice that a later one is outside. The compiler bounds the nesting.
func inBranch(goals []compile.Goal, site, later int) bool {
	for _, g := range goals {
		if g.Kind == compile.Choice && g.Site < site && site <= g.LastSite && later > g.LastSite {
			return true
		}
		for _, alt := range g.Alternatives {
			if inBranch(alt.Condition, site, later) || inBranch(alt.Body, site, later) {
				return true
			}
		}
	}
	return false
}

func (l Log) noteOnce(here *LackInClause, b int32, v term.Cell) {
	clause := l.writtenIn(b)
	shape, uses := l.shape(clause), map[term.Cell]int{}
	if here.Goal.InQuery || shape.heap.LargerThan(clause.Record[0], compile.MaxCells) {
		return
	}
	for todo := []term.Cell{clause.Record[0]}; len(todo) > 0; todo = todo[1:] {
		t := shape.heap.Deref(todo[0])
		uses[t]++
		todo = append(todo, shape.heap.Args(t)...)
	}
	here.Once = uses[v] == 1
	for i, name := range shape.names {
		if here.Once && shape.vars[i] != v && name != "" && !strings.HasPrefix(name, "_") {
			here.Others = append(here.Others, name)
			if uses[shape.vars[i]] == 1 {
				here.Lone = append(here.Lone, name)
			}
		}
	}
}
