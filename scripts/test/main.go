// Test is `npm test`: it runs every check, or the stages named, and goes on after one fails.
//
//	npm test -- [STAGE...] [-- ARGUMENTS]
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"fourport/scripts/internal/project"
)

func main() {
	project.Main(func() error {
		chosen, arguments, err := choose(stages(), os.Args[1:])
		if err != nil {
			return err
		}
		if err := project.InstallPackages(); err != nil {
			return err
		}
		return runAll(os.Stdout, chosen, arguments)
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
		if len(names) == 0 || slices.ContainsFunc(names, s.answersTo) {
			chosen = append(chosen, s)
		}
	}
	if len(arguments) > 0 && (len(chosen) != 1 || chosen[0].lint) {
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
	fmt.Fprintf(&text, "  %-12s %s", lintGroup, "the linters and the type check")
	return text.String()
}

func runAll(out io.Writer, chosen []stage, arguments []string) error {
	var summary strings.Builder
	var failed []string
	for _, s := range chosen {
		fmt.Fprintf(out, "\n== %s: %s\n", s.name, s.about)
		start := time.Now()
		verdict := "ok"
		if err := s.run(arguments); err != nil {
			fmt.Fprintln(out, err)
			verdict = "FAILED"
			failed = append(failed, s.name)
		}
		fmt.Fprintf(&summary, "%-12s %-6s %5.1f s\n", s.name, verdict, time.Since(start).Seconds())
	}
	fmt.Fprintf(out, "\n%s", &summary)
	if len(failed) > 0 {
		return fmt.Errorf("to run what failed again: npm test -- %s", strings.Join(failed, " "))
	}
	return nil
}
