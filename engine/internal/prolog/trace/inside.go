package trace

import (
	"strings"

	"fourport/engine/internal/prolog/machine"
	"fourport/engine/internal/prolog/syntax"
)

// Inside is what a box holds.
type Inside struct {
	// Rows are the clauses that have been entered or may yet be, in order. At most one has Items.
	Rows []Row `json:"rows"`
	// Earlier and Later count such clauses that are left out of a large predicate.
	Earlier int `json:"earlier"`
	Later   int `json:"later"`
	// Unmatched counts the clauses whose heads cannot match, and Heads has the first few.
	Unmatched int    `json:"unmatched"`
	Heads     []Head `json:"heads"`
}

// A Row is a clause within a box. The query, and a built-in that calls goals, have one with no clause.
type Row struct {
	Clause int `json:"clause"`
	// Head ends in the clause's neck, if it has a body. Body is that as it is written.
	Head  string `json:"head"`
	Body  string `json:"body"`
	State string `json:"state" ts:"'waiting' | 'current' | 'failed' | 'cut'"`
	// Verdict says why a clause that was entered has been left, as in "3<2 failed".
	Verdict string `json:"verdict,omitempty"`
	// Open marks the clause that the box has got to. Only it has the fields below.
	Open bool `json:"open"`
	// Bound is what its head bound in the goal, and Values has its own variables.
	Bound  string `json:"bound,omitempty"`
	Values string `json:"values,omitempty"`
	Items  []Item `json:"items"`
	// Action has what forall/2 tests for each solution of the Items.
	Action []Item `json:"action,omitempty"`
}

// How many clauses a box lists.
const (
	rowsBefore    = 3 // the open one
	maxRows       = 7
	unmatchedKept = 4
)

// inside returns nil for a box with no clauses and no goals.
func (v *boxView) inside(id int32, failed bool) *Inside {
	if len(v.clausesOf(id)) > 0 {
		return v.clauseRows(id, failed)
	}
	row := Row{State: "current", Open: true}
	if failed {
		row.State = "failed"
	}
	if !v.fillConstruct(&row, id) {
		row.Items = v.items(id, v.activationAt(id, v.time))
	}
	if len(row.Items) == 0 {
		return nil
	}
	return &Inside{Rows: []Row{row}}
}

func (v *boxView) clauseRows(id int32, failed bool) *Inside {
	clauses, key, latest := v.clausesOf(id), v.keyOf(id), v.activationAt(id, v.time)
	var entered []int32 // newest first
	for a := latest; a != none; a = v.activations.at(a).prev {
		entered = append(entered, a)
	}
	in := &Inside{}
	for i, c := range clauses {
		next := len(entered) - 1
		switch {
		case next >= 0 && v.activations.at(entered[next]).clause == c:
			if next > rowsBefore {
				in.Earlier++
			} else {
				in.Rows = append(in.Rows, v.enteredRow(id, i+1, entered[next], next == 0, failed))
			}
			entered = entered[:next]
		case !c.Admits(key) || next >= 0 || failed && !v.cutBy(latest, v.time):
			in.Unmatched++
			if len(in.Heads) < unmatchedKept {
				in.Heads = append(in.Heads, Head{i + 1, v.shape(c).headText()})
			}
		case len(in.Rows) == maxRows:
			in.Later++
		case v.cutBy(latest, v.time):
			in.Rows = append(in.Rows, v.sourceRow(c, i+1, "cut"))
		default:
			in.Rows = append(in.Rows, v.sourceRow(c, i+1, "waiting"))
		}
	}
	return in
}

// sourceRow draws a clause as it is written.
func (v *boxView) sourceRow(c *machine.Clause, number int, state string) Row {
	shape := v.shape(c)
	row := Row{Clause: number, Head: shape.headText(), State: state}
	written := (&rowView{boxView: v, shape: shape}).goals(shape.body.Goals)
	row.Body = syntax.Shorten(itemsText(written), lineChars)
	if isGrammarRule(c.Origin) {
		row.Head += " -->"
	} else if row.Body != "" {
		row.Head += " :-"
	}
	return row
}

func (v *boxView) enteredRow(id int32, number int, a int32, isLatest, failed bool) Row {
	act := v.activations.at(a)
	row := v.sourceRow(act.clause, number, "failed")
	if !isLatest {
		row.Verdict = v.verdict(act)
		return row
	}
	row.Open = true
	row.Items = v.items(id, a)
	if !failed {
		row.State = "current"
		row.Bound = v.boundByHead(id, a)
		row.Values = v.clauseValues(a, v.valuesTime(id))
	}
	return row
}

// valuesTime returns the time whose bindings the inside of a box shows.
func (v *boxView) valuesTime(id int32) int32 {
	if port := v.portAt(id, v.time); port != none && v.events.at(port).kind == exitPort {
		return port
	}
	if a := v.activationAt(id, v.time); a != none {
		return max(v.now, v.activations.at(a).event)
	}
	return max(v.now, v.called(id))
}

// verdict names the furthest goal that a clause reached, if that had no solution.
func (v *boxView) verdict(act *activation) string {
	if act.furthest == none || v.events.at(v.boxes.at(act.furthest).lastEvent).solutions > 0 {
		return ""
	}
	return v.label(v.boxes.at(act.furthest).goal, v.called(act.furthest)) + " failed"
}

// itemsText writes a conjunction in its source's words.
func itemsText(items []Item) string {
	var text strings.Builder
	for i, item := range items {
		if i > 0 && item.Kind != "commit" && items[i-1].Kind != "commit" {
			text.WriteString(",")
		}
		if i > 0 {
			text.WriteString(" ")
		}
		if item.Kind != "or" {
			text.WriteString(item.Text)
			continue
		}
		var branches []string
		for _, branch := range item.Branches {
			branches = append(branches, itemsText(branch))
		}
		text.WriteString("( " + strings.Join(branches, " ; ") + " )")
	}
	return text.String()
}
