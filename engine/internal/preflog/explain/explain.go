// Package explain says why a tuple has its value, in the terms of the rules as they were written.
//
// Nothing is recorded during evaluation. An explanation joins one rule again, against the finished
// model, and prefers rows that were published earlier, so that it never goes round in a circle that
// the evaluation did not.
package explain

import (
	"slices"
	"strconv"

	"fourport/engine/internal/preflog/join"
	"fourport/engine/internal/preflog/program"
	"fourport/engine/internal/preflog/relation"
	"fourport/engine/internal/preflog/syntax"
	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/preflog/truth"
	"fourport/engine/internal/source"
)

// A Derivation is a tuple with the clauses that match it, a clause with its body, or a goal with its parts.
type Derivation struct {
	Kind string `json:"kind" ts:"'tuple' | 'query' | 'fact' | 'rule' | 'atom' | 'test' | 'and' | 'or' | 'operator' | 'not'"`
	// Text is the instance of an atom, a test or a clause's head; or the word of an operator.
	Text string `json:"text"`
	// Truth is empty for a test that could not be tried, as the atom that would bind it is missing.
	Truth string `json:"truth"`
	// Deciding marks the parts that give their parent its value.
	Deciding bool          `json:"deciding"`
	Place    *source.Place `json:"place,omitempty"`
	// Ref opens an atom's own derivation. It is positive.
	Ref   int          `json:"ref,omitempty"`
	Parts []Derivation `json:"parts"`
	// MoreParts counts the rules that are left out.
	MoreParts int `json:"moreParts,omitempty"`

	value truth.Value
	// circular says that the value can be had only from rows that came after the one being explained.
	circular bool
}

// maxRules is how many rules a tuple's derivation lists.
const maxRules = 20

// An Explainer explains one model. Its refs last as long as it does.
type Explainer struct {
	model *program.Model
	atoms []syntax.Atom
	refs  map[string]int
}

// New returns an explainer for a model that the semi-naive evaluator found.
func New(m *program.Model) *Explainer { return &Explainer{model: m, refs: map[string]int{}} }

// An inquiry is the making of one derivation.
type inquiry struct {
	*Explainer
	*join.Joiner
	clause *syntax.Clause
	// value and stamp are those of the row being explained.
	value truth.Value
	stamp int32
}

func (x *Explainer) ref(atom syntax.Atom) int {
	predicate := strconv.Itoa(len(atom.Args)) + "/" + atom.Name
	key := string(term.AppendKey([]byte(predicate), atom.Args...))
	if x.refs[key] == 0 {
		x.atoms = append(x.atoms, syntax.Atom{Name: atom.Name, Args: slices.Clone(atom.Args)})
		x.refs[key] = len(x.atoms)
	}
	return x.refs[key]
}

// Knows reports whether a derivation has had a ref.
func (x *Explainer) Knows(ref int) bool { return 0 < ref && ref <= len(x.atoms) }

// Query derives the query, for one row of its answer or, given nil, for its best or nearest instance.
func (x *Explainer) Query(row []term.ID) Derivation {
	c := x.model.Query
	in := inquiry{Explainer: x, Joiner: join.New(x.model), clause: c}
	in.Bindings.Reset(len(c.Variables))
	for i, id := range row {
		in.Bindings.Unify(c.Head.Args[i], in.Terms.Substitute(id, in.Terms.Stranger))
	}
	text := in.printer().Goal(c.Body)
	body := in.goal(c.Body, truth.Shift{})
	body.Deciding = true
	if body.Kind == "atom" {
		return x.Atom(body.Ref)
	}
	return Derivation{Kind: "query", Text: text, Truth: body.Truth, Deciding: true, Parts: []Derivation{body}, value: body.value}
}

// Value returns the value of an atom, or of its best instance.
func (x *Explainer) Value(atom syntax.Atom) truth.Value { return x.about(atom).value }

func (x *Explainer) about(atom syntax.Atom) *inquiry {
	in := &inquiry{Explainer: x, Joiner: join.New(x.model), value: truth.F0}
	r := in.Relations[atom.Predicate()]
	key := make([]term.ID, len(atom.Args))
	in.Component = in.Of[atom.Predicate()]
	in.Bindings.Reset(in.Terms.CountVariables(atom.Args))
	var rows relation.Cursor
	r.Find(&rows, key, in.Bindings.Key(atom.Args, key))
	mark := in.Bindings.Mark()
	for row := rows.Next(); row != relation.None; row = rows.Next() {
		in.Meter.Spend(1)
		better := r.Truth(row) > in.value || r.Truth(row) == in.value && r.Stamp(row) < in.stamp
		if better && in.Bindings.Match(key, r.Terms(row), false) {
			in.value, in.stamp = r.Truth(row), r.Stamp(row)
		}
		in.Bindings.Undo(mark)
	}
	return in
}

// Atom derives the atom that a ref stands for.
func (x *Explainer) Atom(ref int) Derivation {
	atom := x.atoms[ref-1]
	in := x.about(atom)
	definition := x.model.Program.Definition(atom.Predicate())
	text := syntax.Printer{Terms: in.Terms}.Atom(atom)
	d := Derivation{Kind: "tuple", Text: text, Truth: in.value.String(), Deciding: true, Ref: ref, value: in.value}
	for _, c := range definition.Facts {
		if in.value == truth.T0 && in.enter(c, atom) {
			d.Parts = append(d.Parts, in.node("fact", in.printer().Atom(c.Head), c.Span, truth.T0))
			break
		}
	}
	for _, c := range definition.Rules {
		if !in.enter(c, atom) {
			continue
		}
		head := in.printer().Atom(c.Head)
		body := in.goal(c.Body, truth.Shift{})
		body.Deciding = true
		rule := in.node("rule", head, c.Span, body.value)
		rule.Parts = []Derivation{body}
		rule.circular = body.circular
		d.Parts = append(d.Parts, rule)
	}
	decideBest(d.Parts)
	for i := len(d.Parts) - 1; len(d.Parts) > maxRules; i-- {
		if !d.Parts[i].Deciding {
			d.Parts = slices.Delete(d.Parts, i, i+1)
			d.MoreParts++
		}
	}
	return d
}

func (in *inquiry) enter(c *syntax.Clause, atom syntax.Atom) bool {
	in.Meter.Spend(2)
	in.clause = c
	in.Bindings.Reset(len(c.Variables))
	return in.Bindings.Match(c.Head.Args, atom.Args, false)
}

func (in *inquiry) printer() syntax.Printer {
	return syntax.Printer{Terms: in.Terms, Clause: in.clause, Value: in.Bindings.Resolve}
}

func (in *inquiry) node(kind, text string, span source.Span, value truth.Value) Derivation {
	place := in.clause.File.Place(span)
	return Derivation{Kind: kind, Text: text, Truth: value.String(), Place: &place, value: value}
}

// decideBest marks the best of some alternatives, or all of them if none is better than F0.
func decideBest(parts []Derivation) (best Derivation) {
	best.value = truth.F0
	chosen := -1
	for i, part := range parts {
		if part.value > best.value || part.value == best.value && best.circular && !part.circular {
			best, chosen = part, i
		}
	}
	for i := range parts {
		parts[i].Deciding = i == chosen || chosen < 0
	}
	return best
}
