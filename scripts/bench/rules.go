package main

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// rulesRounds is a first run and then the warm ones.
const rulesRounds = 4

func rulesSuite() suite {
	return suite{"rules", "PrefLog and Datalog, beside swipl-wasm's tabling", func() ([]measure, error) {
		t, err := newTrack()
		if err != nil {
			return nil, err
		}
		roads, err := raceOnRoads(t)
		if err != nil {
			return nil, err
		}
		chains, err := timeChains(t)
		return append(roads, chains...), err
	}}
}

// randomRoads returns facts road(From, To, Grade), and how many pairs of towns they connect.
func randomRoads(towns, roads int) (facts string, pairs int) {
	r := rand.New(rand.NewPCG(1, 1))
	next := make([][]int, towns)
	var text strings.Builder
	for range roads {
		from, to := r.IntN(towns), r.IntN(towns)
		next[from] = append(next[from], to)
		fmt.Fprintf(&text, "road(t%d, t%d, %d).\n", from, to, r.IntN(3))
	}
	for from := range towns {
		seen := make([]bool, towns)
		for todo := []int{from}; len(todo) > 0; todo = todo[1:] {
			for _, to := range next[todo[0]] {
				if !seen[to] {
					seen[to] = true
					todo = append(todo, to)
					pairs++
				}
			}
		}
	}
	return text.String(), pairs
}

// The peer's rules recurse on the left, which is its faster way.
func raceOnRoads(t track) (all []measure, err error) {
	facts, pairs := randomRoads(1000, 5000)
	for _, c := range []struct {
		name, ours, theirs, goal string
		target                   float64
	}{
		{"best roads", `leg(X, Y) :- road(X, Y, 0) or alt road(X, Y, 1) or alt^2 road(X, Y, 2).
			way(X, Y) :- leg(X, Y) or way(X, Z) and leg(Z, Y).`, `:- table way(_, _, min).
			way(X, Y, G) :- road(X, Y, G).
			way(X, Y, G) :- way(X, Z, A), road(Z, Y, B), G is max(A, B).`, "way(_, _, _)", 10},
		{"closure", `way(X, Y) :- road(X, Y, _) or way(X, Z) and road(Z, Y, _).`, `:- table way/2.
			way(X, Y) :- road(X, Y, _).
			way(X, Y) :- way(X, Z), road(Z, Y, _).`, "way(_, _)", 3},
	} {
		ourEntry := entry{Engine: "preflog", Program: facts + c.ours, Query: "way(X, Y)", Rounds: rulesRounds}
		ours, err := t.run(ourEntry, fmt.Sprint(pairs, " T0"))
		if err != nil {
			return nil, err
		}
		query := "abolish_all_tables, aggregate_all(count, " + c.goal + ", R)"
		theirEntry := entry{Engine: "swipl-wasm", Program: facts + c.theirs, Query: query, Rounds: rulesRounds}
		theirs, err := t.run(theirEntry, fmt.Sprint(pairs))
		if err != nil {
			return nil, err
		}
		all = append(all,
			measure{c.name, "tuples", "", float64(pairs), none},
			measure{c.name, "Fourport, first run", "ms", ours.Times[0], none},
			measure{c.name, "Fourport, warm", "ms", ours.warm(), under(theirs.warm() / c.target)},
			measure{c.name, "swipl-wasm, warm", "ms", theirs.warm(), none},
			measure{c.name, "engine's memory", "MB", ours.Bytes / 1e6, under(300)})
	}
	return all, nil
}

func timeChains(t track) (all []measure, err error) {
	for _, c := range []struct{ name, rules, truth string }{
		{"opt", "p(X) :- e(X, Y), opt p(Y).", "F"},
		{"alt", "p(X) :- end(X) or e(X, Y), alt p(Y).", "T"},
	} {
		limit := none
		for _, length := range []int{10_000, 100_000} {
			var facts strings.Builder
			for i := range length {
				fmt.Fprintf(&facts, "e(n%d, n%d).\n", i, i+1)
			}
			program := fmt.Sprintf("%send(n%d). %s", &facts, length, c.rules)
			chain := entry{Engine: "preflog", Program: program, Query: "p(n0)", Rounds: rulesRounds}
			r, err := t.run(chain, fmt.Sprint("1 ", c.truth, length))
			if err != nil {
				return nil, err
			}
			name := fmt.Sprintf("%s, %d edges", c.name, length)
			all = append(all, measure{name, "load", "ms", r.Load, under(1000)}, measure{name, "query, warm", "ms", r.warm(), limit})
			limit = under(20 * r.warm())
		}
	}
	return all, nil
}
