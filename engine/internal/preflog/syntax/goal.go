package syntax

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

func (p *parser) disjunction() *Goal {
	start := p.tok.Start
	goals := []*Goal{p.conjunction()}
	for p.accept(";") || p.acceptWord("or") {
		goals = append(goals, p.conjunction())
	}
	return p.joined(Or, start, goals)
}

func (p *parser) conjunction() *Goal {
	start := p.tok.Start
	var goals []*Goal
	for {
		if g := p.goal(); g.Form == And {
			goals = append(goals, g.Goals...)
		} else {
			goals = append(goals, g)
		}
		if !p.accept(",") && !p.acceptWord("and") {
			return p.joined(And, start, goals)
		}
	}
}

func (p *parser) joined(form Form, start int, goals []*Goal) *Goal {
	if len(goals) == 1 {
		return goals[0]
	}
	return &Goal{Form: form, Span: p.since(start), Goals: goals}
}

func (p *parser) goal() *Goal {
	if p.tok.is("(") && !p.atComparison() {
		p.advance()
		p.enter()
		g := p.disjunction()
		p.nesting--
		if !p.accept(")") {
			p.expected("“,”, “and”, “;”, “or” or “)”")
		}
		return g
	}
	p.goals++
	if p.goals > MaxGoals {
		p.fail(p.tok.Span, "this body has more than {} goals and operators, which is the limit", MaxGoals)
	}
	start := p.tok.Start
	p.splitEpsilon()
	var g *Goal
	// An operator's name before a comparison sign is a symbol, as in eps != ?label.
	if form, ok := prefixForm(p.tok); ok && !isComparison(p.peek()) {
		g = p.prefixed(form)
	} else {
		g = p.simpleGoal()
	}
	g.Span = p.since(start)
	return g
}

// atComparison tells (?x + 1) * 2 > 3 from a goal in parentheses, by trying it on a copy.
func (p *parser) atComparison() bool {
	trial := *p
	trial.operations = 0
	trial.sum()
	return isComparison(trial.tok)
}

func prefixForm(t token) (Form, bool) {
	if t.kind == tokenName || t.kind == tokenMark {
		switch t.text {
		case "opt":
			return Opt, true
		case "alt":
			return Alt, true
		case "ε", "ϵ", "eps":
			return Eps, true
		case "not", "naf", "!", `\+`:
			return Not, true
		}
	}
	return 0, false
}

// splitEpsilon cuts the first ε off εp and εεp, as mathematics writes them. A Greek word stays whole.
func (p *parser) splitEpsilon() {
	rest := strings.TrimLeft(p.tok.text, "εϵ")
	if p.tok.kind == tokenName && rest != p.tok.text && (rest == "" || rest[0] < utf8.RuneSelf) {
		_, size := utf8.DecodeRuneInString(p.tok.text)
		p.tok.text = p.tok.text[:size]
		p.tok.End = p.tok.Start + size
	}
}

func (p *parser) prefixed(form Form) *Goal {
	g := &Goal{Form: form, Power: 1}
	operator := p.tok
	p.advance()
	p.negates = p.negates || form == Not
	if operator.is("!") && (p.tok.is(",") || p.tok.is(".")) {
		p.fail(operator.Span, "there is no cut here; ! is negation and needs a goal after it")
	}
	if form != Not && p.accept("^") {
		power, err := strconv.Atoi(p.tok.text)
		if p.tok.kind != tokenNumber || err != nil || power > MaxPower {
			p.expected("a power from 0 to " + strconv.Itoa(MaxPower))
		}
		g.Power = power
		p.advance()
	}
	p.enter()
	if p.err == nil {
		g.Goals = []*Goal{p.goal()}
	}
	p.nesting--
	return g
}

// simpleGoal reads an atom, a named built-in or a comparison.
func (p *parser) simpleGoal() *Goal {
	p.operations = 0
	first := p.tok
	builtin, isBuiltin := namedBuiltin(first)
	switch {
	case (first.isWord("and") || first.isWord("or")) && !p.peek().is("(") && !isComparison(p.peek()):
		p.expected("a goal")
	case p.atAtom() || isBuiltin:
		// Only what follows tells the atom f(?x) from the term in f(?x) = ?y.
		before := *p
		atom := p.atom()
		if isComparison(p.tok) || p.arithmeticSign("+-*/") != 0 {
			*p = before
			break
		}
		if isBuiltin {
			return &Goal{Form: Builtin, Test: p.builtinTest(builtin, atom, p.since(first.Start))}
		}
		return &Goal{Form: Call, Atom: atom}
	case first.kind == tokenMark && !first.is("(") && !first.is("-") || first.kind == tokenEnd:
		p.expected("a goal")
	}
	return &Goal{Form: Builtin, Test: p.comparison()}
}
