package main

import (
	"io"
	"os"
	"slices"
	"strings"
	"testing"
)

func TestChoose(t *testing.T) {
	for line, want := range map[string]string{
		"":                    "gofmt vet staticcheck biome types go go-wasm build command browser package",
		"browser go":          "go browser",
		"lint vet":            "gofmt vet staticcheck biome types",
		"browser -- -g share": "browser -g share",
		"brwoser":             "refused",
		"go command -- -v":    "refused",
		"biome -- --write":    "refused",
	} {
		chosen, arguments, err := choose(stages(), strings.Fields(line))
		var got []string
		for _, s := range chosen {
			got = append(got, s.name)
		}
		if err != nil {
			got = []string{"refused"}
		}
		if got := strings.Join(append(got, arguments...), " "); got != want {
			t.Errorf("%q: got %q, want %q", line, got, want)
		}
	}
}

func TestAFailedStageFailsTheRunButNotTheNextStage(t *testing.T) {
	ran := false
	err := runAll(io.Discard, []stage{
		{name: "bad", run: func([]string) error { return os.ErrInvalid }},
		{name: "good", run: func([]string) error { ran = true; return nil }},
	}, nil)
	if !ran || err == nil || !strings.HasSuffix(err.Error(), "npm test -- bad") {
		t.Errorf("second stage ran: %v; error: %v", ran, err)
	}
}

func TestFitEnvironmentDropsTheLongestButKeepsPath(t *testing.T) {
	path, long := "PATH="+strings.Repeat("p", 200), "LONG="+strings.Repeat("l", 100)
	got := fitEnvironment([]string{long, "GOOS=js", path}, 300)
	if want := []string{path, "GOOS=js"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
