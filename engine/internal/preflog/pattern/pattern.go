// Package pattern matches the regular expressions of IRIS's REGEX. Package regexp would take a
// fifteenth of the engine's size budget.
package pattern

import (
	"slices"
	"strconv"
	"strings"
)

// The limits on an expression.
const (
	maxLength = 1000
	maxCount  = 1000 // as in a{1000}
)

// unlimited is the most of a pattern that may repeat any number of times.
const unlimited = -1

// A Pattern is one character from some ranges, a choice of sequences, or an anchor; and it repeats.
type Pattern struct {
	ranges      []rune // pairs of first and last
	negated     bool
	choices     [][]*Pattern
	anchor      rune
	least, most int // times that it repeats
}

type reader struct {
	rest    []rune
	problem string
}

// Compile reads an expression, or says what is wrong with it.
func Compile(expression string) (p *Pattern, problem string) {
	r := reader{rest: []rune(expression)}
	if len(r.rest) > maxLength {
		return nil, "it is longer than " + strconv.Itoa(maxLength) + " characters"
	}
	p = r.choice()
	if len(r.rest) > 0 {
		r.fail("a ) has no (")
	}
	if r.problem != "" {
		return nil, r.problem
	}
	return p, ""
}

func (r *reader) fail(problem string) {
	r.rest = nil
	if r.problem == "" {
		r.problem = problem
	}
}

func (r *reader) accept(c rune) bool {
	found := len(r.rest) > 0 && r.rest[0] == c
	if found {
		r.rest = r.rest[1:]
	}
	return found
}

func (r *reader) take() (c rune) {
	if len(r.rest) == 0 {
		r.fail("it ends too soon")
		return 0
	}
	c = r.rest[0]
	r.rest = r.rest[1:]
	return c
}

func (r *reader) choice() *Pattern {
	p := &Pattern{least: 1, most: 1}
	for {
		var sequence []*Pattern
		for len(r.rest) > 0 && r.rest[0] != '|' && r.rest[0] != ')' {
			sequence = append(sequence, r.repeated(r.item()))
		}
		p.choices = append(p.choices, sequence)
		if !r.accept('|') {
			return p
		}
	}
}

func (r *reader) item() *Pattern {
	p := &Pattern{least: 1, most: 1}
	switch c := r.take(); c {
	case '(':
		if r.accept('?') && !r.accept(':') {
			r.fail("of the groups that start with (? only (?: is supported")
		}
		p = r.choice()
		if !r.accept(')') {
			r.fail("a ( has no )")
		}
	case '[':
		p.negated = r.accept('^')
		for r.problem == "" {
			if p.ranges != nil && r.accept(']') { // one that comes first stands for itself
				break
			}
			p.ranges = append(p.ranges, r.character(r.take())...)
			if len(r.rest) > 1 && r.rest[1] != ']' && r.accept('-') {
				p.ranges[len(p.ranges)-1] = r.character(r.take())[0]
			}
		}
	case '.':
		p.ranges = []rune("\n\n")
		p.negated = true
	case '^', '$':
		p.anchor = c
	case '*', '+', '?', '{':
		r.fail("there is nothing for " + string(c) + " to repeat")
	default:
		p.ranges = r.character(c)
	}
	return p
}

// character returns the ranges of one character or escape.
func (r *reader) character(c rune) []rune {
	if c != '\\' {
		return []rune{c, c}
	}
	c = r.take()
	if ranges := escapeRanges(c); ranges != "" {
		return []rune(ranges)
	}
	if '0' <= c && c <= '9' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' {
		r.fail(`\` + string(c) + " is not supported")
	}
	return []rune{c, c}
}

// escapeRanges returns the pairs of first and last for a letter after a backslash, or "".
func escapeRanges(letter rune) string {
	const first, last = "\x00", "\U0010ffff"
	switch letter {
	case 'd':
		return "09"
	case 'w':
		return "09" + "AZ" + "__" + "az"
	case 's':
		return "\t\r" + "  "
	case 'D':
		return first + "/" + ":" + last
	case 'W':
		return first + "/" + ":@" + "[^" + "``" + "{" + last
	case 'S':
		return first + "\b" + "\x0e\x1f" + "!" + last
	case 'n':
		return "\n\n"
	case 't':
		return "\t\t"
	case 'r':
		return "\r\r"
	}
	return ""
}

func (r *reader) repeated(p *Pattern) *Pattern {
	switch {
	case r.accept('*'):
		p.least, p.most = 0, unlimited
	case r.accept('+'):
		p.most = unlimited
	case r.accept('?'):
		p.least = 0
	case r.accept('{'):
		end := slices.Index(r.rest, '}')
		from, to, isRange := strings.Cut(string(r.rest[:max(end, 0)]), ",")
		r.rest = r.rest[end+1:]
		least, err := strconv.Atoi(from)
		p.least, p.most = least, least
		if to != "" && err == nil {
			p.most, err = strconv.Atoi(to)
		}
		if err != nil || p.least < 0 || p.most < p.least || p.most > maxCount {
			r.fail("a count is written {2}, {2,} or {2,5}, up to " + strconv.Itoa(maxCount))
		} else if isRange && to == "" {
			p.most = unlimited
		}
	default:
		return p
	}
	r.accept('?') // laziness cannot change whether a whole text matches
	return p
}

// Matches reports whether all of a text matches. It tells spend of the work that it does.
func (p *Pattern) Matches(text string, spend func(units int)) bool {
	m := matcher{[]rune(text), spend}
	return slices.Contains(m.repeat(p, []int{0}), len(m.text))
}

// A matcher takes the places at which a part can start to those at which it can end.
type matcher struct {
	text  []rune
	spend func(int)
}

func (m matcher) repeat(p *Pattern, places []int) (ends []int) {
	for range p.least {
		places = m.once(p, places)
	}
	seen := map[int]bool{}
	for count := p.least; len(places) > 0; count++ {
		first := len(ends)
		for _, at := range places {
			if !seen[at] {
				seen[at] = true
				ends = append(ends, at)
			}
		}
		if count == p.most {
			break
		}
		places = m.once(p, ends[first:])
	}
	return ends
}

func (m matcher) once(p *Pattern, places []int) (ends []int) {
	m.spend(4 + len(places))
	for _, sequence := range p.choices {
		reached := places
		for _, part := range sequence {
			reached = m.repeat(part, reached)
		}
		ends = append(ends, reached...)
	}
	if p.choices != nil {
		return m.repeat(&Pattern{}, ends) // which drops the duplicates
	}
	for _, at := range places {
		if p.anchor == '^' && at == 0 || p.anchor == '$' && at == len(m.text) {
			ends = append(ends, at)
		} else if p.anchor == 0 && at < len(m.text) && p.has(m.text[at]) {
			ends = append(ends, at+1)
		}
	}
	return ends
}

func (p *Pattern) has(c rune) bool {
	for i := 0; i < len(p.ranges); i += 2 {
		if p.ranges[i] <= c && c <= p.ranges[i+1] {
			return !p.negated
		}
	}
	return p.negated
}
