package main

import (
	"strings"
	"testing"
)

func TestAnUnknownSuiteListsTheRealOnes(t *testing.T) {
	_, err := choose(suites(), []string{"trace", "tarce"})
	if err == nil || !strings.Contains(err.Error(), `"tarce"`) || !strings.Contains(err.Error(), "\n  trace") {
		t.Errorf("got %v", err)
	}
}

func TestReportCountsOnlyMissedTargets(t *testing.T) {
	var out strings.Builder
	missed := report(&out, []measure{{"p", "fast", "ms", 99, 100}, {"p", "slow", "ms", 100, 100}, {"p", "free", "ms", 500, 0}})
	if missed != 1 || !strings.Contains(strings.Split(out.String(), "\n")[1], "MISSED") {
		t.Errorf("%d missed in\n%s", missed, out.String())
	}
}

func TestQuantile(t *testing.T) {
	for share, want := range map[float64]float64{0: 1, 0.5: 2, 1: 9} {
		if got := quantile([]float64{9, 1, 2}, share); got != want {
			t.Errorf("quantile at %v is %v, want %v", share, got, want)
		}
	}
}
