package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"

	"fourport/scripts/internal/project"
	"fourport/scripts/internal/site"
)

func biome(t task) error {
	return t.run(project.NodeTool("@biomejs/biome/bin/biome", "check", "--error-on-warnings"))
}

func types(t task) error {
	return t.run(project.NodeTool("typescript/bin/tsc"))
}

func commandTests(t task) error { return nodeTests(t, "wasm/tests") }

func packageTests(t task) error {
	chrome, err := provideChrome()
	if err != nil {
		return err
	}
	return nodeTests(t, "wasm/tests/package", chromeVariable+"="+chrome)
}

// nodeTests bundles the tests first, because Node 20 cannot run TypeScript.
func nodeTests(t task, folder string, environment ...string) error {
	sources, err := filepath.Glob(filepath.Join(folder, "*.test.ts"))
	if err != nil {
		return err
	}
	if len(sources) == 0 {
		return errors.New("there are no tests in " + folder)
	}
	tests, err := site.ForNode(sources...)
	if err != nil {
		return err
	}
	scratch, err := project.Scratch()
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	if err := tests.Publish(scratch); err != nil {
		return err
	}
	// The limit, in milliseconds, is there to turn a hang into a failure.
	node := exec.Command("node", append([]string{"--test", "--test-reporter=spec", "--test-timeout=600000"}, t.arguments...)...)
	for _, name := range tests.Names() {
		node.Args = append(node.Args, filepath.Join(scratch, name))
	}
	node.Env = append(node.Environ(), environment...)
	return t.run(node)
}

func browserTests(t task) error {
	chrome, err := provideChrome()
	if err != nil {
		return err
	}
	playwright := project.NodeTool(playwrightScript, "test", "--config=web/playwright.config.ts", "--forbid-only")
	playwright.Args = append(playwright.Args, t.arguments...)
	playwright.Env = append(playwright.Environ(), chromeVariable+"="+chrome)
	return t.run(playwright)
}
