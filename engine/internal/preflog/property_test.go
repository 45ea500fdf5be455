package preflog_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"fourport/engine/internal/preflog"
	"fourport/engine/internal/source"
)

func TestAgainstGroundEvaluation(t *testing.T) {
	seen := map[string]int{}
	for seed := range uint64(600) {
		rules := safeOnly(t, generator{rand.New(rand.NewPCG(seed, 1))}.rules())
		text := "constants(0, 1, 2).\n"
		for _, r := range rules {
			text += r.String() + "\n"
		}
		p, _ := load(text)
		model := leastModel(rules)
		for _, query := range []formula{
			{op: "p"}, {op: "q", terms: "X"}, {op: "r", terms: "X"}, {op: "s", terms: "XY"},
			{op: "t", terms: "XY"}, {op: "u", terms: "XYZ"},
		} {
			want := map[string]string{}
			for _, tuple := range tuples(len(query.terms)) {
				if v := model[groundAtom{query.op, tuple}]; v > 0 {
					want[tuple] = valueName(v)
					seen[want[tuple]]++
				}
			}
			for _, expand := range []bool{true, false} {
				rows, err := evaluate(p, query.String(), preflog.Options{Expand: expand})
				if got := meaning(rows, len(query.terms)); err != nil || !maps.Equal(got, want) || expand && len(rows) != len(want) {
					t.Fatalf("seed %d, expand %v:\n%s?- %s.\nrows %v %v\nwant %v", seed, expand, text, query, rows, err, want)
				}
				if row := redundant(rows); row != nil {
					t.Fatalf("seed %d:\n%s?- %s.\n%v is redundant in %v", seed, text, query, row, rows)
				}
			}
		}
	}
	for _, value := range []string{"T0", "T1", "T3", "0", "F1", "F2", "F5"} {
		if seen[value] < 20 {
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
func meaning(rows []preflog.Row, arity int) map[string]string {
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

func redundant(rows []preflog.Row) *preflog.Row {
	for i, row := range rows {
		for j, other := range rows {
			if (j < i || j > i && other.Truth == row.Truth) && covers(other.Values, row.Values) {
				return &row
			}
		}
	}
	return nil
}
