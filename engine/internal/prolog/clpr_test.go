package prolog

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"fourport/engine/internal/reply"
)

// An exactRow says that a sum is at most 0, or less if it is strict. It has coefficients for A to D, then one for the
// objective, and then a constant.
type exactRow struct {
	k      [6]int64
	strict bool
}

const (
	realNames       = "ABCD"
	objectiveColumn = 4
	constantColumn  = 5
)

func (r exactRow) negated(strict bool) exactRow {
	for i := range r.k {
		r.k[i] = -r.k[i]
	}
	r.strict = strict
	return r
}

func (r exactRow) sum() string {
	text := fmt.Sprintf("(%d)", r.k[constantColumn])
	for i, name := range realNames {
		if r.k[i] != 0 {
			text += fmt.Sprintf(" + (%d)*%c", r.k[i], name)
		}
	}
	return text
}

// exactlyWithout eliminates A to D by Fourier and Motzkin's method, in integers.
func exactlyWithout(rows []exactRow) []exactRow {
	for column := range realNames {
		next := map[exactRow]bool{}
		for _, a := range rows {
			if a.k[column] == 0 {
				next[a] = true
			}
			for _, b := range rows {
				if a.k[column] > 0 && b.k[column] < 0 {
					next[cancelled(a, b, column)] = true
				}
			}
		}
		rows = nil
		for row := range next {
			rows = append(rows, row)
		}
	}
	return rows
}

func cancelled(a, b exactRow, column int) exactRow {
	row, divisor := exactRow{strict: a.strict || b.strict}, new(big.Int)
	for i := range row.k {
		row.k[i] = a.k[column]*b.k[i] - b.k[column]*a.k[i]
		divisor.GCD(nil, nil, divisor, big.NewInt(row.k[i]))
	}
	for i := range row.k {
		row.k[i] /= max(divisor.Int64(), 1)
	}
	return row
}

func exactlySolvable(rows []exactRow, more ...exactRow) bool {
	return !slices.ContainsFunc(exactlyWithout(slices.Concat(rows, more)), func(r exactRow) bool {
		return r.k[constantColumn] > 0 || r.k[constantColumn] == 0 && r.strict
	})
}

// exactInfimum is -Inf if there is none. Equal fractions give the same float.
func exactInfimum(rows []exactRow, objective exactRow) float64 {
	objective.k[objectiveColumn] = -1
	least := math.Inf(-1)
	for _, r := range exactlyWithout(append(slices.Clone(rows), objective)) {
		if k := r.k[objectiveColumn]; k < 0 {
			least = max(least, float64(r.k[constantColumn])/float64(-k))
		}
	}
	return least
}

// randomRow often passes through a given point, so that bounds meet and equations hide among the inequalities.
func randomRow(r *rand.Rand, through []int) (row exactRow) {
	for range 1 + r.IntN(3) {
		row.k[r.IntN(len(realNames))] = r.Int64N(11) - 5
	}
	row.k[constantColumn] = []int64{0, 0, 0, -1, -4, -7, 2}[r.IntN(7)]
	for i, x := range through {
		row.k[constantColumn] -= row.k[i] * int64(x)
	}
	return row
}

// A realProblem is written twice: as goals, and as exact rows, of which those that are unequal must not be 0.
type realProblem struct {
	goals         []string
	rows, unequal []exactRow
}

func (p *realProblem) add(r *rand.Rand, row exactRow) {
	relation := []string{"=<", "=<", "=<", "=<", "=<", "=<", "<", "=", `=\=`, "unify"}[r.IntN(10)]
	// Dividing by 7 leaves the meaning, and brings in rounding.
	goal := "{(" + row.sum() + ")/7 " + relation + " 0}"
	if relation == "unify" {
		i, j := r.IntN(len(realNames)), r.IntN(len(realNames))
		row = exactRow{}
		row.k[i]++
		row.k[j]--
		goal = fmt.Sprintf("same(%c, %c)", realNames[i], realNames[j])
	}
	p.goals = append(p.goals, goal)
	switch relation {
	case "=", "unify":
		p.rows = append(p.rows, row, row.negated(false))
	case `=\=`:
		p.unequal = append(p.unequal, row)
	default:
		p.rows = append(p.rows, exactRow{row.k, relation == "<"})
	}
}

func (p *realProblem) solvable(more ...exactRow) bool {
	rows := slices.Concat(p.rows, more)
	return exactlySolvable(rows) && !slices.ContainsFunc(p.unequal, func(r exactRow) bool {
		return !exactlySolvable(rows, exactRow{r.k, true}) && !exactlySolvable(rows, r.negated(true))
	})
}

const realChecks = `:- use_module(library(clpr)).
same(X, Y) :- ( number(X), number(Y) -> {X = Y} ; X = Y ).
say(X) :- write(X), write(' ').
whether(Goal) :- ( \+ Goal -> say(0) ; say(1) ).
report(E) :- ( inf(E, I) -> say(I) ; say('-Inf') ), whether(entailed(E >= 0)), whether(entailed(E > 0)).
report_shown(E) :- copy_term(E, Copy, Goals), maplist(call, Goals), report(Copy).
`

func asNumber(b bool) float64 {
	if b {
		return 1
	}
	return 0
}

func TestRealConstraintsAgreeWithExactElimination(t *testing.T) {
	s := mustLoad(t, realChecks)
	for seed := range *programs * 2 {
		r := rand.New(rand.NewPCG(uint64(seed), 0))
		through := []int{r.IntN(5), r.IntN(5) - 2, r.IntN(3), -r.IntN(4)}
		var p realProblem
		for range 2 + r.IntN(8) {
			p.add(r, randomRow(r, through))
		}
		e := randomRow(r, through)
		var want []float64
		if p.solvable() {
			report := []float64{exactInfimum(p.rows, e), asNumber(!p.solvable(exactRow{e.k, true})), asNumber(!p.solvable(e))}
			want = slices.Concat(report, report)
			for i := range realNames {
				var x exactRow
				x.k[i] = 1
				want = append(want, asNumber(exactInfimum(p.rows, x) == -exactInfimum(p.rows, x.negated(false))))
			}
		}
		query := strings.Join(p.goals, ", ") + ", report_shown(" + e.sum() + "), report(" + e.sum() +
			"), forall(member(X, [A, B, C, D]), whether(number(X))), fail"
		got := ask(s, query, modes[seed%len(modes)], 1)
		agrees := slices.EqualFunc(strings.Fields(got.Output), want, func(text string, exact float64) bool {
			x, err := strconv.ParseFloat(text, 64)
			return err == nil && (x == exact || math.Abs(x-exact) < 1e-9)
		})
		if !agrees || got.Error != nil {
			t.Fatalf("seed %d: %s\n got: %s\nwant: %v", seed, query, outcome(got), want)
		}
	}
}

// Each problem is built round a point and prices that prove it the best, so its optimum is known exactly.
func TestLargeLinearProgramsReachTheirOptimum(t *testing.T) {
	s := mustLoad(t, realChecks)
	for seed := range *programs / 15 {
		r := rand.New(rand.NewPCG(uint64(seed), 0))
		best := r.Perm(40 + r.IntN(20))
		// A decimal fraction has no exact float, which must not throw the solver off.
		scale := []float64{1, 10}[seed%2]
		var goals, objective []string
		optimum := 0
		for range 2 * len(best) {
			sum, value := "0", 0
			for range 4 {
				i, k := r.IntN(len(best)), r.IntN(19)-9
				sum += fmt.Sprintf(" + (%v)*_X%d", float64(k)/scale, i)
				value += k * best[i]
			}
			slack := r.IntN(3) * r.IntN(20)
			goals = append(goals, fmt.Sprintf("{%s >= %v}", sum, float64(value-slack)/scale))
			if slack == 0 {
				price := r.IntN(4)
				objective = append(objective, fmt.Sprintf("%v*(%s)", float64(price)*scale, sum))
				optimum += price * value
			}
		}
		query := strings.Join(goals, ", ") + ", {Z = " + strings.Join(objective, " + ") + "}, minimize(Z), say(Z), fail"
		got := ask(s, query, compiled, 1)
		if z, err := strconv.ParseFloat(strings.TrimSpace(got.Output), 64); err != nil || math.Abs(z-float64(optimum)) > 1e-5 {
			t.Errorf("seed %d, with %d variables: got %s, want %d", seed, len(best), outcome(got), optimum)
		}
	}
}

func TestSolversGiveWayInsideOneConstraint(t *testing.T) {
	s := mustLoad(t, `:- use_module(library(clpr)). :- use_module(library(clpb)).
		doubled(0, E, E) :- !.
		doubled(N, E, Whole) :- M is N - 1, doubled(M, E+E, Whole).
		equal(X, Y, X =:= Y).`)
	for _, query := range []string{
		"doubled(60, _, E), {E = 1}",
		"length(Xs, 40), length(Ys, 40), maplist(equal, Xs, Ys, Fs), sat(+(Xs) * *(Fs))",
	} {
		j := start(s, query)
		for range 50 {
			if p := j.Advance(1, time.Microsecond); p.Status != reply.Running {
				t.Fatalf("%s: %+v", query, p)
			}
		}
		j.Stop()
		check(t, s, "{X = 1}, sat(Y)", "X = 1.0, Y = 1")
	}
}

func TestSolversComeOnlyWithTheirImports(t *testing.T) {
	s := mustLoad(t, "")
	for query, want := range map[string]string{
		"{X = 1}": "use_module(library(clpr))", "sat(1)": "use_module(library(clpb))", "X = (a # b)": "Syntax error",
	} {
		if p := ask(s, query, compiled, 1); p.Error == nil || !strings.Contains(p.Error.Message, want) {
			t.Errorf("%s gave %+v, which does not say %q", query, p.Error, want)
		}
	}
}
