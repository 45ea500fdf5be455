package sorting

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestAgainstSlices(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	byTens := func(a, b int) int { return a/10 - b/10 }
	for size := range 200 {
		got := r.Perm(size)
		want := slices.Clone(got)
		slices.SortStableFunc(want, byTens)
		Stable(got, byTens)
		if !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}
