package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"sync"

	"fourport/scripts/internal/project"
	"fourport/scripts/internal/site"
)

const lintGroup = "lint"

type stage struct {
	name, about string
	lint        bool
	run         func(arguments []string) error
}

func (s stage) answersTo(name string) bool {
	return name == s.name || name == lintGroup && s.lint
}

func stages() []stage {
	lint := func(name, about string, check func() error) stage {
		return stage{name, about, true, func([]string) error { return check() }}
	}
	build := sync.OnceValue(site.Build)
	built := func(tests func([]string) error) func([]string) error {
		return func(arguments []string) error {
			// Size has a stage of its own, so that it cannot hide what the tests would say.
			if err := build(); err != nil && !errors.Is(err, site.ErrOverBudget) {
				return err
			}
			return tests(arguments)
		}
	}
	return []stage{
		lint("gofmt", "the layout of Go files", gofmt),
		lint("vet", "go vet, for this machine and for wasm", vet),
		lint("staticcheck", "staticcheck, for this machine and for wasm", staticcheck),
		lint("biome", "the layout and lint of TypeScript and CSS", biome),
		lint("types", "the types of the TypeScript source", types),
		{name: "go", about: "the Go tests, natively", run: goTests},
		{name: "go-wasm", about: "the engine's Go tests, as wasm under Node", run: goWasmTests},
		{name: "build", about: "the build, and the engine's size", run: func([]string) error { return build() }},
		{name: "command", about: "the client and the built command", run: built(commandTests)},
		{name: "browser", about: "the built page, in Chromium", run: built(browserTests)},
		{name: "package", about: "the package, installed from a tarball and from git", run: packageTests},
	}
}

func biome() error {
	return project.Run(project.NodeTool("@biomejs/biome/bin/biome", "check", "--error-on-warnings"))
}

func types() error {
	return project.Run(project.NodeTool("typescript/bin/tsc"))
}

func commandTests(arguments []string) error { return nodeTests("wasm/tests", arguments) }

func packageTests(arguments []string) error {
	chrome, err := provideChrome()
	if err != nil {
		return err
	}
	return nodeTests("wasm/tests/package", arguments, chromeVariable+"="+chrome)
}

// nodeTests bundles the tests first, because Node 20 cannot run TypeScript.
func nodeTests(folder string, arguments []string, environment ...string) error {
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
	node := exec.Command("node", append([]string{"--test", "--test-reporter=spec", "--test-timeout=600000"}, arguments...)...)
	for _, name := range tests.Names() {
		node.Args = append(node.Args, filepath.Join(scratch, name))
	}
	node.Env = append(node.Environ(), environment...)
	return project.Run(node)
}

func browserTests(arguments []string) error {
	chrome, err := provideChrome()
	if err != nil {
		return err
	}
	playwright := project.NodeTool(playwrightScript, "test", "--config=web/playwright.config.ts", "--forbid-only")
	playwright.Args = append(playwright.Args, arguments...)
	playwright.Env = append(playwright.Environ(), chromeVariable+"="+chrome)
	return project.Run(playwright)
}
