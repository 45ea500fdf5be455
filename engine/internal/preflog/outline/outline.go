// Package outline describes a program: its relations, normal form, strata and Herbrand base.
package outline

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"fourport/engine/internal/integers"
	"fourport/engine/internal/preflog/explain"
	"fourport/engine/internal/preflog/magic"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/seminaive"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/work"
	"fourport/engine/internal/sorting"
	"fourport/engine/internal/source"
)

// maxListed is the length of each list in an outline.
const maxListed = 400

// An Outline is a program as the engine sees it, for one query.
type Outline struct {
	Relations []Relation `json:"relations"`
	// Normal has the rules with only "and" and ε.
	Normal []Rule `json:"normal"`
	// Components has those with rules, in the order of evaluation.
	Components []Component `json:"components"`
	// Magic has the rules and the query that are evaluated in place of those written. It is empty if
	// magic sets gain nothing.
	Magic []Rule `json:"magic"`
	// Clipped says that some list is cut short.
	Clipped bool `json:"clipped"`

	// Universe has the constants. If there are Functions, all the terms built from both belong too.
	Universe     []string `json:"universe"`
	UniverseSize int      `json:"universeSize"`
	Functions    []string `json:"functions"`
	// Base has every ground atom with its value, if there are few. BaseSize is empty if it is infinite.
	Base     []GroundAtom `json:"base"`
	BaseSize string       `json:"baseSize"`
}

// A Relation is a predicate that has clauses.
type Relation struct {
	Name string `json:"name"`
	// Query asks for all its tuples.
	Query string `json:"query"`
	Facts int    `json:"facts"`
	Rules int    `json:"rules"`
}

// A Rule is the text of a clause that was made from the one at a place.
type Rule struct {
	Text  string       `json:"text"`
	Place source.Place `json:"place"`
}

// A Component is some predicates that are evaluated together.
type Component struct {
	Predicates string `json:"predicates"`
	Stratum    int    `json:"stratum"`
	// Recursion is "none", "plain", "preference" (through opt or ε) or "negation".
	Recursion string `json:"recursion" ts:"'none' | 'plain' | 'preference' | 'negation'"`
}

// A GroundAtom is a member of the Herbrand base.
type GroundAtom struct {
	Text  string `json:"text"`
	Truth string `json:"truth"`
}

// Of describes the program of a question.
func Of(q *program.Question) (o Outline) {
	m := program.NewModel(q)
	m.Graph = q.Program.Graph(append(program.Called(q.Query.Body), q.Program.Predicates()...), q.Meter)
	n := normaliser{terms: q.Terms, taken: map[string]bool{}}
	for predicate := range m.Of {
		n.taken[predicate.Name] = true
	}
	for _, predicate := range q.Program.Predicates() {
		d := q.Program.Definition(predicate)
		if o.room(len(o.Relations)) {
			o.Relations = append(o.Relations, Relation{predicate.String(), openQuery(q.Terms, predicate, d), len(d.Facts), len(d.Rules)})
		}
		for i := 0; i < len(d.Rules) && o.room(len(o.Normal)); i++ {
			o.Normal = o.appendRules(q, o.Normal, n.normalise(d.Rules[i]))
		}
	}
	for _, c := range m.Components {
		if len(c.Rules) > 0 && o.room(len(o.Components)) {
			o.Components = append(o.Components, Component{c.Names(), c.Stratum, recursion(c)})
		}
	}
	sorting.Stable(o.Components, func(a, b Component) int { return a.Stratum - b.Stratum })
	if rewritten := magic.Rewrite(q); rewritten != q {
		for _, predicate := range rewritten.Program.Predicates() {
			d := rewritten.Program.Definition(predicate)
			if len(d.Facts) > 0 && d.Facts[0].Demand {
				o.Magic = o.appendRules(q, o.Magic, d.Facts)
			}
			o.Magic = o.appendRules(q, o.Magic, d.Rules)
		}
		o.Magic = o.appendRules(q, o.Magic, []*syntax.Clause{rewritten.Query})
	}
	o.describeHerbrand(m)
	return o
}

// room reports whether a list of some length may grow, and notes that it is clipped if not.
func (o *Outline) room(length int) bool {
	o.Clipped = o.Clipped || length >= maxListed
	return length < maxListed
}

func (o *Outline) appendRules(q *program.Question, rules []Rule, clauses []*syntax.Clause) []Rule {
	for _, c := range clauses {
		q.Meter.Spend(100)
		if o.room(len(rules)) {
			rules = append(rules, Rule{syntax.Printer{Terms: q.Terms, Clause: c}.Rule(c), c.File.Place(c.Span)})
		}
	}
	return rules
}

func recursion(c *program.Component) string {
	switch {
	case c.Negates:
		return "negation"
	case c.Climbs:
		return "preference"
	case c.Recursive:
		return "plain"
	}
	return "none"
}

// openQuery names the arguments as a rule's head does, if one has nothing there but different variables.
func openQuery(terms *term.Table, predicate syntax.Predicate, d program.Definition) string {
	const letters = 26
	atom := syntax.Atom{Name: predicate.Name}
	names := make([]string, predicate.Arity)
	for i := range names {
		atom.Args = append(atom.Args, term.Var(i))
		names[i] = string(rune('A' + i%letters))
		if i >= letters {
			names[i] += strconv.Itoa(i / letters)
		}
	}
	anonymous := func(v syntax.Variable) bool { return v.Name[0] == '_' }
	for _, c := range d.Rules {
		if slices.Equal(c.Head.Args, atom.Args) && !slices.ContainsFunc(c.Variables[:len(names)], anonymous) {
			return syntax.Printer{Terms: terms, Clause: c}.Atom(atom)
		}
	}
	name := syntax.Printer{}.Atom(syntax.Atom{Name: predicate.Name})
	return strings.TrimSuffix(name+"("+strings.Join(names, ", ")+")", "()")
}

func (o *Outline) describeHerbrand(m *program.Model) {
	constants := slices.Clone(m.Constants())
	sorting.Stable(constants, func(a, b term.ID) int {
		m.Meter.Spend(2)
		return m.Terms.Compare(a, b)
	})
	printer := syntax.Printer{Terms: m.Terms}
	for _, id := range constants[:min(len(constants), maxListed)] {
		o.Universe = append(o.Universe, printer.Term(id))
	}
	o.UniverseSize = len(constants)
	for id := range term.ID(m.WrittenTerms) {
		m.Meter.Spend(1)
		arity := len(m.Terms.Args(id))
		if arity == 0 || len(o.Functions) >= maxListed {
			continue
		}
		name := syntax.Predicate{Name: m.Terms.Name(id), Arity: arity}.String()
		if !slices.Contains(o.Functions, name) {
			o.Functions = append(o.Functions, name)
		}
	}
	if o.Functions != nil {
		return
	}
	size := new(big.Int)
	for predicate := range m.Of {
		m.Meter.Spend(predicate.Arity)
		size.Add(size, integers.Power(big.NewInt(int64(len(constants))), predicate.Arity))
	}
	o.BaseSize = size.String()
	if size.Cmp(big.NewInt(maxListed)) > 0 {
		return
	}
	if limit := work.Bounded(func() { seminaive.Evaluate(m, nil) }); limit != nil {
		return
	}
	values := explain.New(m)
	for _, c := range m.Components {
		for _, predicate := range c.Predicates {
			for tuple := range m.Tuples(predicate.Arity) {
				atom := syntax.Atom{Name: predicate.Name, Args: tuple}
				o.Base = append(o.Base, GroundAtom{printer.Atom(atom), values.Value(atom).String()})
			}
		}
	}
}
