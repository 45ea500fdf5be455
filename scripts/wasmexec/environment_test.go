package main

import (
	"slices"
	"strings"
	"testing"
)

func TestFitEnvironmentDropsTheLongestButKeepsPath(t *testing.T) {
	path, long := "PATH="+strings.Repeat("p", 200), "LONG="+strings.Repeat("l", 100)
	got := fitEnvironment([]string{long, "GOOS=js", path}, 300)
	if want := []string{path, "GOOS=js"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
