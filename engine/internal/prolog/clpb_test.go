package prolog

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"strings"
	"testing"
)

// A truthTable has a bit for each way to give values to A to F. In row r, variable i has bit i of r.
type truthTable uint64

const booleanNames = "ABCDEF"

func tableOf(holds func(row int) bool) (table truthTable) {
	for row := range 1 << len(booleanNames) {
		if holds(row) {
			table |= 1 << row
		}
	}
	return table
}

func (t truthTable) has(row int) bool { return t>>row&1 == 1 }

func column(i int) truthTable { return tableOf(func(row int) bool { return row>>i&1 == 1 }) }

func randomFormula(r *rand.Rand, depth int) (string, truthTable) {
	i := r.IntN(len(booleanNames))
	if depth == 0 {
		return booleanNames[i : i+1], column(i)
	}
	x, a := randomFormula(r, depth-1)
	y, b := randomFormula(r, r.IntN(depth))
	switch r.IntN(8) {
	case 0:
		return "~(" + x + ")", ^a
	case 1: // the quantified variable is a fresh one, so that no binding reaches it
		fresh := fmt.Sprint("_Q", r.Uint64())
		return "(" + fresh + " ^ " + strings.ReplaceAll(x, booleanNames[i:i+1], fresh) + ")",
			tableOf(func(row int) bool { return a.has(row) || a.has(row^1<<i) })
	case 2:
		z, c := randomFormula(r, 0)
		one, from := r.IntN(4), r.IntN(4)
		return fmt.Sprintf("card([%d, %d-%d], [%s, %s, %s])", one, from, from+1, x, y, z), tableOf(func(row int) bool {
			n := int(a>>row&1 + b>>row&1 + c>>row&1)
			return n == one || n == from || n == from+1
		})
	case 3:
		return "+([" + x + ", *([" + y + ", 1]), 0])", a | b
	}
	connectives := []string{"+", "*", "#", "=:=", `=\=`, "=<", ">=", "<", ">"}
	n := r.IntN(len(connectives))
	tables := []truthTable{a | b, a & b, a ^ b, ^(a ^ b), a ^ b, ^a | b, a | ^b, ^a & b, a &^ b}
	return "(" + x + " " + connectives[n] + " " + y + ")", tables[n]
}

const booleanChecks = `:- use_module(library(clpb)).
rows(Xs, Table) :- aggregate_all(sum(1 << Row), (labeling(Xs), foldl(digit, Xs, 0, Row)), Table).
digit(X, N, M) :- M is 2*N + X.
shown_rows(Xs, Table) :- copy_term(Xs, Ys, Goals), maplist(call, Goals), rows(Ys, Table).
truth(Formula, T) :- ( taut(Formula, T) -> true ; T = open ).
same_pairs(Xs, N) :- aggregate_all(count, (append(_, [X|Later], [0, 1|Xs]), member(Y, Later), X == Y), N).
`

func TestBooleanConstraintsAgreeWithTruthTables(t *testing.T) {
	s := mustLoad(t, booleanChecks)
	for seed := range *programs * 2 {
		r := rand.New(rand.NewPCG(uint64(seed), 0))
		goals, table := []string{"Xs = [F, E, D, C, B, A]"}, ^truthTable(0)
		for range 1 + r.IntN(4) {
			text, holds := randomFormula(r, 1+r.IntN(3))
			goals = append(goals, "sat("+text+")")
			table &= holds
			if r.IntN(4) == 0 {
				i, j, k := r.IntN(6), r.IntN(6), r.IntN(6)
				goals = append(goals, fmt.Sprintf("%c-%c = %c-1", booleanNames[i], booleanNames[k], booleanNames[j]))
				table &= ^(column(i) ^ column(j)) & column(k)
			}
		}
		asked, holds := randomFormula(r, 2)
		truth := "open"
		if table&holds == 0 {
			truth = "0"
		} else if table&holds == table {
			truth = "1"
		}
		same, columns := 0, []truthTable{0, table}
		for i := range len(booleanNames) {
			for _, earlier := range columns {
				if earlier == column(i)&table {
					same++
				}
			}
			columns = append(columns, column(i)&table)
		}
		want := fmt.Sprintf("«%d/%d/%d/%s/%d» ; false", table, table, bits.OnesCount64(uint64(table)), truth, same)
		if table == 0 {
			want = "false"
		}
		query := strings.Join(goals, ", ") + ", rows(Xs, Rows), shown_rows(Xs, Shown), sat_count(+([1|Xs]), Count), truth(" +
			asked + ", T), same_pairs(Xs, Same), write(Rows/Shown/Count/T/Same), fail"
		if got := outcome(ask(s, query, modes[seed%len(modes)], 1)); got != want {
			t.Fatalf("seed %d: %s\n got: %s\nwant: %s", seed, query, got, want)
		}
	}
}
