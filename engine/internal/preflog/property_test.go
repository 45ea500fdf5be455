package preflog_test

import (
	"flag"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fourport/engine/internal/preflog"
	"fourport/engine/internal/source"
)

var programs = flag.Uint64("programs", 300, "how many random programs each property is tried on")

var queries = []formula{
	{op: "p"}, {op: "q", terms: "X"}, {op: "r", terms: "X"}, {op: "s", terms: "XY"}, {op: "t", terms: "XY"},
	{op: "u", terms: "XYZ"}, {op: "a"}, {op: "b", terms: "X"}, {op: "c", terms: "XY"},
	{op: "q", terms: "1"}, {op: "s", terms: "0X"}, {op: "t", terms: "X2"}, {op: "u", terms: "X1Y"}, {op: "c", terms: "1X"},
}

// randomProgram makes every other program range-restricted, which is where magic sets apply.
func randomProgram(t *testing.T, seed uint64) (text string, model map[groundAtom]int) {
	r := rand.New(rand.NewPCG(seed, 1))
	negating := safeOnly(t, generator{r, true}.rules())
	preferring := safeOnly(t, generator{r, false}.rules())
	text = "each(0). each(1). each(2).\n"
	for _, rule := range slices.Concat(negating, preferring) {
		line := strings.TrimSuffix(rule.String(), ".")
		for _, v := range "XYZ" {
			if seed%2 == 0 && strings.ContainsRune(line, v) {
				if head, body, isRule := strings.Cut(line, " :- "); isRule {
					line = head + " :- " + body + ", each(" + string(v) + ")"
				} else {
					line += " :- each(" + string(v) + ")"
				}
			}
		}
		text += line + ".\n"
	}
	return text, wellFoundedModel(negating, preferring)
}

// expected returns the values of a query's rows, by the constants for its variables.
func expected(query formula, model map[groundAtom]int) (want map[string]string, columns int) {
	want = map[string]string{}
	columns = len(strings.NewReplacer("0", "", "1", "", "2", "").Replace(query.terms))
	for _, tuple := range tuples(columns) {
		if v := model[groundAtom{query.op, ground(query.terms, "W"+tuple)}]; v > 0 {
			want[tuple] = valueName(v)
		}
	}
	return want, columns
}

func TestAgainstGroundEvaluation(t *testing.T) {
	seen := map[string]int{}
	for seed := range *programs {
		text, model := randomProgram(t, seed)
		p, _ := load(text)
		for _, query := range queries {
			want, columns := expected(query, model)
			for _, value := range want {
				seen[value]++
			}
			for _, expand := range []bool{true, false} {
				reference, _ := evaluate(p, query.String(), preflog.Options{Evaluator: "naive", Expand: expand})
				if row := redundant(reference); row != nil {
					t.Fatalf("seed %d:\n%s?- %s.\n%v is redundant in %v", seed, text, query, row, reference)
				}
				for _, o := range strategies {
					o.Expand = expand
					rows, err := evaluate(p, query.String(), o)
					same := slices.EqualFunc(rows, reference, func(a, b preflog.Tuple) bool {
						return a.Truth == b.Truth && slices.Equal(a.Values, b.Values)
					})
					if got := meaning(rows, columns); err != nil || !same || !maps.Equal(got, want) || expand && len(rows) != len(want) {
						t.Fatalf("seed %d, %+v:\n%s?- %s.\nrows %v %v\nwant %v, as %v", seed, o, text, query, rows, err, want, reference)
					}
				}
			}
		}
	}
	for _, value := range []string{"T0", "T1", "T3", "0", "F1", "F2", "F5"} {
		if seen[value] < 10 {
			t.Errorf("only %d tuples were %s, so the generator is too weak", seen[value], value)
		}
	}
}

// safeOnly drops the rules whose comparisons have unbound variables.
func safeOnly(t *testing.T, rules []groundRule) []groundRule {
	return slices.DeleteFunc(rules, func(r groundRule) bool {
		_, diagnostics := load(r.String())
		refused := len(diagnostics) > 0 && diagnostics[0].Severity == source.Error
		if refused && !strings.HasPrefix(diagnostics[0].Message, "nothing binds") {
			t.Fatalf("%s: %s", r, diagnostics[0].Message)
		}
		return refused
	})
}

// meaning gives each tuple the value of the first row that matches it, which relies on their order too.
func meaning(rows []preflog.Tuple, arity int) map[string]string {
	values := map[string]string{}
	for _, tuple := range tuples(arity) {
		for _, row := range slices.Backward(rows) {
			if covers(row.Values, strings.Split(tuple, "")) {
				values[tuple] = row.Truth
			}
		}
	}
	return values
}

func covers(general, special []string) bool {
	for i, g := range general {
		first := slices.Index(general, g)
		switch {
		case g == "_":
		case g[0] != '_' && g != special[i]:
			return false
		case first < i && (special[first] != special[i] || special[i] == "_"):
			return false
		}
	}
	return true
}

func redundant(rows []preflog.Tuple) *preflog.Tuple {
	for i, row := range rows {
		for j, other := range rows {
			if (j < i || j > i && other.Truth == row.Truth) && covers(other.Values, row.Values) {
				return &row
			}
		}
	}
	return nil
}
