package main

import (
	"fmt"
	"strings"
)

// A workload is work in proportion to a size. Its query answers with that size.
type workload struct {
	name  string
	size  int
	entry func(size int) entry
}

// tenfold is what ten times the work may cost. It leaves room for a processor's caches, and none for a square.
var tenfold = under(15)

const scalingRounds = 8

func scalingSuite() suite {
	return suite{"scaling", "what ten times the work costs in Prolog", func() (all []measure, err error) {
		t, err := newTrack()
		if err != nil {
			return nil, err
		}
		for _, w := range workloads() {
			entries := []entry{w.entry(w.size), w.entry(10 * w.size)}
			for i := range entries {
				entries[i].Engine = "prolog"
				entries[i].Rounds = scalingRounds
			}
			sizes := []string{fmt.Sprint(w.size), fmt.Sprint(10 * w.size)}
			standings := t.inTurns(entries, sizes)
			for i, s := range standings {
				if s.err != nil {
					return nil, fmt.Errorf("%s: %w", w.name, s.err)
				}
				all = append(all, measure{w.name, sizes[i], "ms", s.best, none})
			}
			all = append(all, measure{w.name, "growth", "×", standings[1].best / standings[0].best, tenfold})
		}
		return all, nil
	}}
}

func workloads() []workload {
	all := []workload{
		{"list length", 100_000, func(size int) entry {
			return sized(`doubled([], []).
				doubled([X|Xs], [Y|Ys]) :- Y is 2*X, doubled(Xs, Ys).
				count([], 0).
				count([_|Xs], N) :- count(Xs, M), N is M+1.
				run(N) :- numlist(1, %d, L), doubled(L, D), reverse(D, B), append(B, [], A), count(A, N).`, size)
		}},
		{"facts loaded", 10_000, func(size int) entry {
			return entry{Program: table(size), Query: fmt.Sprintf("row(%d, _, _, _), R = %[1]d", size), Reload: true}
		}},
		{"clauses asserted", 20_000, func(size int) entry {
			return sized(`:- dynamic(seen/2).
				run(N) :- retractall(seen(_, _)), (between(1, %d, I), assertz(seen(I, f(I))), fail ; seen(%[1]d, f(N))).`, size)
		}},
	}
	// Every row is looked up once, so a search that scanned the table would cost a hundred times as much.
	lookUps := []string{
		"row(I, _, _, _)",
		"number_codes(I, Cs), atom_codes(K, [0'k|Cs]), row(_, K, _, _)",
		"J is -I, row(_, _, J, _)",
		"J is 7*I, row(_, _, _, J)",
	}
	for i, goal := range lookUps {
		all = append(all, workload{fmt.Sprint("lookups on argument ", i+1), 10_000, func(size int) entry {
			e := sized("run(N) :- findall(I, (between(1, %d, I), "+goal+"), Found), length(Found, N).", size)
			e.Program = table(size) + e.Program
			return e
		}})
	}
	return all
}

// sized returns an entry for the run/1 of a program in which %d is the size. A query runs it once: in a loop,
// only the small size would be spared growing its heap.
func sized(program string, size int) entry {
	return entry{Program: fmt.Sprintf(program, size), Query: "run(R)"}
}

func table(rows int) string {
	var text strings.Builder
	for i := 1; i <= rows; i++ {
		fmt.Fprintf(&text, "row(%d, k%d, %d, %d).\n", i, i, -i, 7*i)
	}
	return text.String()
}
