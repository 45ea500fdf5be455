package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"fourport/scripts/internal/project"
	"fourport/scripts/internal/site"
)

// An entry is a program and a query for one of the engines of wasm/bench/engines.ts.
type entry struct {
	Engine, Peers, Program, Query string
	Rounds                        int
}

// A result has times in milliseconds, and an answer for each round.
type result struct {
	Load, Bytes float64
	Times       []float64
	Answers     []string
}

// warm returns the median of the rounds after the first.
func (r result) warm() float64 { return quantile(r.Times[1:], 0.5) }

// A track runs entries, each in a new Node process.
type track struct{ folder string }

// newTrack installs the peers, which are not among the project's packages, and bundles the driver.
func newTrack() (track, error) {
	t := track{filepath.Join(project.Cache, "peers")}
	if err := os.MkdirAll(t.folder, 0o755); err != nil {
		return t, err
	}
	manifest := `{"type": "module", "private": true, "dependencies": {"swipl-wasm": "8.0.5", "trealla": "0.17.10"}}`
	if err := os.WriteFile(filepath.Join(t.folder, "package.json"), []byte(manifest), 0o644); err != nil {
		return t, err
	}
	if _, err := project.Output(exec.Command("npm", "install", "--prefix", t.folder, "--ignore-scripts", "--no-audit", "--no-fund")); err != nil {
		return t, err
	}
	driver, err := site.ForNode("wasm/bench/race.ts")
	if err != nil {
		return t, err
	}
	return t, driver.Publish(filepath.Join(t.folder, "driver"))
}

// run fails unless every round gives the answer that is wanted.
func (t track) run(e entry, want string) (r result, err error) {
	e.Peers = t.folder
	input, _ := json.Marshal(e)
	node := exec.Command("node", filepath.Join(t.folder, "driver", "race.js"))
	node.Stdin = bytes.NewReader(input)
	printed, err := project.Output(node)
	if err == nil {
		err = json.Unmarshal([]byte(printed), &r)
	}
	for _, got := range r.Answers {
		if got != want {
			return r, fmt.Errorf("%s answered %s with %.200s, and not %s", e.Engine, e.Query, got, want)
		}
	}
	return r, err
}
