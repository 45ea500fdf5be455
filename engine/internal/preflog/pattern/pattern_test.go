package pattern

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
)

func TestAgainstRegexp(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	pick := func(from string, n int) (text string) {
		parts := strings.Fields(from)
		for range n {
			text += parts[r.IntN(len(parts))]
		}
		return text
	}
	matched := 0
	for range 20_000 {
		expression := pick(`a a b é . \d \W \. [a-c] [^a] []-] ( ) (?: | | * + ? {2} {1,} {0,2} ^ $`, r.IntN(7))
		p, problem := Compile(expression)
		_, err := regexp.Compile(expression)
		if problem != "" || err != nil {
			continue
		}
		want := regexp.MustCompile("^(?:" + expression + ")$")
		for range 8 {
			text := pick("a a a b é 1 . ]", r.IntN(4))
			got := p.Matches(text, func(int) {})
			if got != want.MatchString(text) {
				t.Fatalf("%q on %q gave %v", expression, text, got)
			}
			if got {
				matched++
			}
		}
	}
	if matched < 2000 {
		t.Errorf("only %d texts matched", matched)
	}
}

func TestProblems(t *testing.T) {
	for expression, want := range map[string]string{
		"(a": "has no )", "a)": "has no (", "[a": "too soon", "*a": "nothing", "a{3,2}": "count", "a{": "count",
		`\1`: "not supported", "(?=a)": "only (?:", strings.Repeat("(", 2000): "longer",
	} {
		if _, problem := Compile(expression); !strings.Contains(problem, want) {
			t.Errorf("%.10q: %q", expression, problem)
		}
	}
}
