package trace

import (
	"strings"
	"testing"
)

func TestCompareMarksWhatIsNew(t *testing.T) {
	for _, c := range []struct{ older, want string }{
		{"f(X,a)", "f(*[1,2]*,a)"},
		{"f(X,Y)", "f(*a*,*b*)"},
		{"f(X,b,X)", "f(*[1,2,3]*,b,*[1,2,3]*)"},
		{"[a|R₁]", "[a*,b*|*R₂*]"},
		{"same", "same"},
		{"", "*X = 1"},
	} {
		if got := strings.Join(compare(c.older, strings.ReplaceAll(c.want, "*", "")), "*"); got != c.want {
			t.Errorf("after %s: got %s, want %s", c.older, got, c.want)
		}
	}
}
