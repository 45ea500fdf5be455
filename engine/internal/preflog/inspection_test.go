package preflog_test

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"fourport/engine/internal/preflog"
	"fourport/engine/internal/preflog/explain"
	"fourport/engine/internal/preflog/history"
	"fourport/engine/internal/snapshot"
	"fourport/engine/internal/source"
)

func run(t *testing.T, p *preflog.Program, query string) *preflog.Evaluation {
	t.Helper()
	e, err := p.Ask(query, preflog.Options{})
	if err == nil {
		e.Meter.Poll = func() {}
		err = e.Run()
	}
	if err != nil {
		t.Fatal(query, err)
	}
	return e
}

func writeDerivation(out *strings.Builder, d explain.Derivation, indent string) {
	fmt.Fprintf(out, "%s%s %s %s: %s\n", indent, map[bool]string{true: "*", false: " "}[d.Deciding], d.Truth, d.Kind, d.Text)
	for _, part := range d.Parts {
		writeDerivation(out, part, indent+"  ")
	}
}

func writeHistory(out *strings.Builder, name string, h history.History) {
	fmt.Fprintf(out, "%s: %d rounds, %d derivations\n", name, h.Rounds, h.Derivations)
	for _, e := range h.Events {
		fmt.Fprintf(out, "  %s [%d]", e.Title, e.Derivations)
		for _, c := range e.Changes {
			fmt.Fprintf(out, "; %s %s", c.Tuple, strings.TrimPrefix(c.Before+">"+c.Truth, ">"))
		}
		out.WriteString("\n")
	}
}

// TestPanel writes what the panel shows for each program of testdata/panel.txt.
func TestPanel(t *testing.T) {
	text, err := os.ReadFile("testdata/panel.txt")
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	for program := range strings.SplitSeq(string(text), "\n---\n") {
		p, _ := load(program)
		for _, query := range p.Queries {
			e := run(t, p, query)
			subjects := []preflog.Subject{{}}
			for i := range e.Count() {
				subjects = append(subjects[:i], preflog.Subject{Row: new(e.Row(i).ID)})
			}
			for _, subject := range subjects {
				x, _ := e.Explain(subject)
				writeDerivation(&out, x.Root, "")
				fmt.Fprintf(&out, "missing %q, cycle %q\n", x.Missing, x.Cycle)
			}
		}
		e := run(t, p, p.Queries[0])
		writeHistory(&out, "naive", e.History("naive"))
		writeHistory(&out, "semi-naive", e.History("semi-naive"))
		o := e.Outline()
		for _, rule := range slices.Concat(o.Normal, o.Magic) {
			fmt.Fprintf(&out, "%d: %s\n", rule.Place.Line, rule.Text)
		}
		fmt.Fprintf(&out, "%v\n%v\n%v %v, base of %s\n---\n", o.Relations, o.Components, o.Universe, o.Functions, o.BaseSize)
	}
	snapshot.Check(t, "testdata/panel.snapshot", out.String())
}

// Following the deciding branches of a true tuple must end at facts, and never meet a tuple twice.
func TestExplanationsOfRandomPrograms(t *testing.T) {
	kinds := map[byte]int{}
	for seed := range *programs {
		text, _ := randomProgram(t, seed)
		p, _ := load(text)
		for _, query := range queries[:9] {
			e := run(t, p, query.String())
			var check func(d explain.Derivation, path []int)
			fail := func(d explain.Derivation, what string) {
				var out strings.Builder
				writeDerivation(&out, d, "")
				t.Fatalf("seed %d: %s\n%s?- %s.\n%s", seed, what, text, query, &out)
			}
			check = func(d explain.Derivation, path []int) {
				if d.Kind == "atom" {
					x, _ := e.Explain(preflog.Subject{Ref: d.Ref})
					if x.Root.Truth != d.Truth || slices.Contains(path, d.Ref) {
						fail(x.Root, "circular, or not "+d.Truth)
					}
					d = x.Root
					path = append(path, d.Ref)
				}
				for _, part := range d.Parts {
					if part.Deciding && part.Truth != d.Truth && d.Kind != "operator" && d.Kind != "not" {
						fail(d, "a deciding part has another value")
					}
					if part.Deciding && d.Kind != "not" && part.Truth[0] == 'T' {
						check(part, path)
					}
				}
				basic := len(d.Parts) == 0 && (d.Kind == "fact" || d.Kind == "test")
				if !basic && !slices.ContainsFunc(d.Parts, func(p explain.Derivation) bool { return p.Deciding }) {
					fail(d, "nothing decides")
				}
			}
			for i := range min(e.Count(), 6) {
				row := e.Row(i)
				x, _ := e.Explain(preflog.Subject{Row: &row.ID})
				kinds[row.Truth[0]]++
				check(x.Root, []int{x.Root.Ref})
				if x.Root.Truth != row.Truth || row.Truth[0] == 'F' && x.Missing == nil || row.Truth == "0" && x.Cycle == nil {
					fail(x.Root, fmt.Sprintf("for %v, missing %v and cycle %v", row, x.Missing, x.Cycle))
				}
			}
		}
	}
	if min(kinds['T'], kinds['F'], kinds['0']) < 100 {
		t.Errorf("too few of some kind: %v", kinds)
	}
}

func TestNormalFormHasTheSameModel(t *testing.T) {
	compared := uint64(0)
	for seed := range *programs {
		text, model := randomProgram(t, seed)
		p, _ := load(text)
		normal := ""
		for line := range strings.Lines(text) {
			if !strings.Contains(line, ":-") {
				normal += line
			}
		}
		for _, rule := range run(t, p, "p").Outline().Normal {
			normal += rule.Text + "\n"
			has := func(word string) bool { return strings.Contains(rule.Text, word) }
			if !has("not") && (has(" or ") || has("opt") || has("alt")) {
				t.Fatalf("seed %d: %s is not normal", seed, rule.Text)
			}
		}
		p, diagnostics := load(normal)
		// A comparison can end up apart from the optional atom that made it safe.
		if slices.ContainsFunc(diagnostics, func(d source.Diagnostic) bool { return strings.HasPrefix(d.Message, "nothing binds") }) {
			continue
		}
		compared++
		for _, query := range queries {
			rows, _ := evaluate(p, query.String(), preflog.Options{})
			if want, columns := expected(query, model); !maps.Equal(meaning(rows, columns), want) {
				t.Fatalf("seed %d:\n%s\n%s?- %s.\nrows %v\nwant %v", seed, text, normal, query, rows, want)
			}
		}
	}
	if compared < *programs*3/4 {
		t.Errorf("only %d programs were compared", compared)
	}
}

func TestNormalFormOfManyOptions(t *testing.T) {
	p, _ := load("good(H) :- h(H), " + numbered(20, "opt has(H, #)", ", ") + ".")
	if rules := run(t, p, "good(H)").Outline().Normal; len(rules) != 40 {
		t.Errorf("%d rules", len(rules))
	}
}

func TestTable(t *testing.T) {
	p, _ := load(numbered(9, "t(#) :- alt^# y. t(-@) :- opt^@ n.", " ") + `y. t(zero) :- opt t(zero).
		s('=1+1', -3). s('a,"b"', f('X')). s(Any, 2.50) :- alt y. s('Éa', 1).`)
	e := run(t, p, "t(X)")
	var scale []string
	for _, b := range e.Scale() {
		scale = append(scale, fmt.Sprint(b.Best, "-", b.Worst, ":", b.Count))
	}
	const wantScale = "T0-T0:1 T1-T1:1 T2-T2:1 T3-T3:1 T4-T4:1 T5-T8:4 0-0:1 F9-F6:4 F5-F5:1 F4-F4:1 F3-F3:1 F2-F2:1 F1-F1:1"
	if got := strings.Join(scale, " "); got != wantScale {
		t.Error(got)
	}
	for selection, want := range map[preflog.Selection]string{
		{Band: 6}: "5 6 7", {Band: 6, Column: 1, Reverse: true}: "8 7 6", {Column: 1}: "-9 -8 -7",
		{Reverse: true}: "-1 -2 -3", {Text: "ER"}: "zero", {Text: "3"}: "3 -3", {Band: 1, Text: "z"}: "",
	} {
		var got []string
		for _, row := range e.Table(selection).Rows(0, 3) {
			got = append(got, row.Values[0])
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%+v: %v", selection, got)
		}
	}
	table := run(t, p, "s(A, B)").Table(preflog.Selection{})
	if got := table.CSV(0, 1) + table.CSV(1, 9); got != "value,A,B\r\nT0,'=1+1,-3\r\nT0,\"a,\"\"b\"\"\",f('X')\r\nT0,Éa,1\r\nT1,_,2.5\r\n" {
		t.Errorf("%q", got)
	}
}
