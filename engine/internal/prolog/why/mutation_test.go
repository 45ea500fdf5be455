package why

import (
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fourport/engine/internal/job"
)

// A specimen is a right program with one clause a line, and a query.
type specimen struct {
	query   string
	clauses []string
}

func specimens(t *testing.T) (all []specimen) {
	text, err := os.ReadFile("testdata/right.pl")
	if err != nil {
		t.Fatal(err)
	}
	for _, paragraph := range strings.Split(string(text), "\n%? ")[1:] {
		lines := strings.Split(strings.TrimSpace(paragraph), "\n")
		all = append(all, specimen{lines[0], lines[1:]})
	}
	return all
}

var (
	variablePattern = regexp.MustCompile(`\b[A-Z]\w*`)
	// A constant is a number, [], or an atom that is an argument or an element.
	constantPattern = regexp.MustCompile(`\b\d+|\[\]|\b[a-z]\w*[,)\]]`)
	neckPattern     = regexp.MustCompile(` :- | --> `)
)

// splitAtCommas splits a text at the commas that are outside all brackets.
func splitAtCommas(text string) (parts []string) {
	depth, start := 0, 0
	for i, r := range text {
		switch {
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			depth--
		case r == ',' && depth == 0:
			parts = append(parts, text[start:i])
			start = i + 1
		}
	}
	return append(parts, text[start:])
}

// predicateOf tells the predicates of a specimen apart.
func predicateOf(clause string) string {
	head := strings.TrimSuffix(neckPattern.Split(clause, 2)[0], ".")
	name, arguments, _ := strings.Cut(strings.TrimSuffix(head, ")"), "(")
	return name + "/" + strconv.Itoa(len(splitAtCommas(arguments)))
}

func oneOf[T any](r *rand.Rand, items []T) T { return items[r.IntN(len(items))] }

// A mutation returns a changed clause, or the same one if it does not apply.
type mutation func(r *rand.Rand, clause string) string

func changeConstant(r *rand.Rand, clause string) string {
	places := constantPattern.FindAllStringIndex(clause, -1)
	if places == nil {
		return clause
	}
	at := oneOf(r, places)
	old := clause[at[0]:at[1]]
	changed := "other" + old[len(old)-1:]
	if n, err := strconv.Atoi(old); err == nil {
		changed = strconv.Itoa(n + 1)
	} else if old == "[]" {
		changed = "[other]"
	}
	return clause[:at[0]] + changed + clause[at[1]:]
}

func swapVariable(r *rand.Rand, clause string) string {
	places := variablePattern.FindAllStringIndex(clause, -1)
	if places == nil {
		return clause
	}
	at := oneOf(r, places)
	return clause[:at[0]] + oneOf(r, variablePattern.FindAllString(clause, -1)) + clause[at[1]:]
}

func dropGoal(r *rand.Rand, clause string) string {
	neck := neckPattern.FindString(clause)
	if neck == "" {
		return clause
	}
	head, body, _ := strings.Cut(strings.TrimSuffix(clause, "."), neck)
	goals := splitAtCommas(body)
	i := r.IntN(len(goals))
	goals = slices.Delete(goals, i, i+1)
	switch {
	case len(goals) > 0:
		return head + neck + strings.Join(goals, ",") + "."
	case neck == " --> ":
		return head + " --> []."
	}
	return head + "."
}

func dropClause(*rand.Rand, string) string { return "" }

// answerSet runs a program by itself. It reports false if that raises an error or does not end.
func answerSet(t *testing.T, program, query string) (set []string, ends bool) {
	const answers, polls = 500, 6
	l := newLab(subjectOf(program, query))
	var out outcome
	inJob(t, func(j *job.Job) {
		l.workFor(j)
		out = l.solve(query, answers, polls)
	})
	for _, answer := range out.answers {
		var text strings.Builder
		for _, b := range answer.Bindings {
			text.WriteString(b.Name + "=" + b.Value + " ")
		}
		set = append(set, text.String())
	}
	slices.Sort(set)
	return slices.Compact(set), out.ended && out.err == nil
}

// A mutant counts if it ends without an error and its set of answers is not the right program's. It is a hit if the
// report is "wrong" or "missing" and every line that it blames, of which there must be one, is of the mutated predicate.
//
// A mutant that raises an error or does not end gets a report of another kind, which names where the trouble shows and
// does not consult the right program. FOURPORT_ALL_MUTANTS=1 asks about those too, and logs how they fare by the same rule.
func TestBlameFallsOnTheMutatedPredicate(t *testing.T) {
	const triesEach, percentNeeded, fewestCounted = 10, 95, 250
	r := rand.New(rand.NewPCG(1, 2))
	var counted, hits, unruly, unrulyHits int
	for _, s := range specimens(t) {
		right := strings.Join(s.clauses, "\n")
		want, ends := answerSet(t, right, s.query)
		if !ends || len(want) == 0 {
			t.Fatalf("%s gives %v", s.query, want)
		}
		tried := map[string]bool{right: true}
		for _, mutate := range slices.Repeat([]mutation{changeConstant, swapVariable, dropGoal, dropClause}, triesEach) {
			clauses := slices.Clone(s.clauses)
			i := r.IntN(len(clauses))
			clauses[i] = mutate(r, clauses[i])
			mutant := strings.Join(clauses, "\n")
			if tried[mutant] {
				continue
			}
			tried[mutant] = true
			isElsewhere := func(line int) bool { return predicateOf(s.clauses[line-1]) != predicateOf(s.clauses[i]) }
			isHit := func(report Report) bool {
				return len(report.Lines) > 0 && !slices.ContainsFunc(report.Lines, isElsewhere)
			}
			switch got, ends := answerSet(t, mutant, s.query); {
			case !ends:
				unruly++
				if os.Getenv("FOURPORT_ALL_MUTANTS") != "" && isHit(askAgainst(t, mutant, right, s.query)) {
					unrulyHits++
				}
			case !slices.Equal(got, want):
				counted++
				if report := askAgainst(t, mutant, right, s.query); isHit(report) && (report.Kind == "wrong" || report.Kind == "missing") {
					hits++
				} else {
					t.Logf("%s, with %q for line %d: %s %v %s", s.query, clauses[i], i+1, report.Kind, report.Lines, report.Message)
				}
			}
		}
	}
	t.Logf("%d of %d that end, and %d of %d that do not, if those were asked about", hits, counted, unrulyHits, unruly)
	if counted < fewestCounted || 100*hits < percentNeeded*counted {
		t.Errorf("the mutated predicate was blamed in %d of %d", hits, counted)
	}
}
