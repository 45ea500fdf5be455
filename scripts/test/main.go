// Test is `npm test`: it runs every check, or the stages named, side by side, and goes on after one fails.
//
//	npm test -- [STAGE...] [-- ARGUMENTS]
package main

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"

	"fourport/scripts/internal/project"
)

// mostLanes bounds how many stages run at once, since most of them can use several processors themselves.
const mostLanes = 3

func main() {
	project.Main(func() error {
		chosen, arguments, err := choose(stages(), os.Args[1:])
		if err != nil {
			return err
		}
		if err := project.InstallPackages(); err != nil {
			return err
		}
		return runAll(os.Stdout, chosen, arguments, min(runtime.NumCPU(), mostLanes))
	})
}

// choose returns the stages that a command line names, in their own order, and the arguments for their tool.
func choose(all []stage, line []string) (chosen []stage, arguments []string, err error) {
	names := line
	if split := slices.Index(line, "--"); split >= 0 {
		names, arguments = line[:split], line[split+1:]
	}
	for _, name := range names {
		if !slices.ContainsFunc(all, func(s stage) bool { return s.answersTo(name) }) {
			return nil, nil, fmt.Errorf("there is no stage %q\n%s", name, usage(all))
		}
	}
	for _, s := range all {
		if len(names) == 0 && !s.partial || slices.ContainsFunc(names, s.answersTo) {
			chosen = append(chosen, s)
		}
	}
	if len(arguments) > 0 && (len(chosen) != 1 || chosen[0].answersTo(lintGroup.name)) {
		return nil, nil, errors.New("arguments after -- go to one stage of tests, so name exactly one")
	}
	return chosen, arguments, nil
}

func usage(all []stage) string {
	var text strings.Builder
	text.WriteString("usage: npm test -- [STAGE...] [-- ARGUMENTS]\n")
	for _, s := range all {
		fmt.Fprintf(&text, "  %-12s %s\n", s.name, s.about)
	}
	for _, g := range []group{lintGroup, quickGroup} {
		fmt.Fprintf(&text, "  %-12s %s\n", g.name, g.about)
	}
	return strings.TrimSpace(text.String())
}
