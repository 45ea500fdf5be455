// Bench is `npm run bench`: it builds the site as it is shipped, and measures it. Name suites to run only those.
package main

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"

	"fourport/scripts/internal/project"
	"fourport/scripts/internal/site"
)

// A suite is a named set of measurements. Each has a file of its own, and a place in suites.
type suite struct {
	name, about string
	run         func() ([]measure, error)
}

func suites() []suite {
	return []suite{traceSuite(), rulesSuite()}
}

func main() {
	project.Main(func() error {
		chosen, err := choose(suites(), os.Args[1:])
		if err != nil {
			return err
		}
		if err := project.InstallPackages(); err != nil {
			return err
		}
		if err := site.Build(); err != nil && !errors.Is(err, site.ErrOverBudget) {
			return err
		}
		missed := 0
		for _, s := range chosen {
			fmt.Printf("\n== %s: %s (%s/%s, %d cores)\n", s.name, s.about, runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
			measures, err := s.run()
			if err != nil {
				return err
			}
			missed += report(os.Stdout, measures)
		}
		if missed > 0 {
			return fmt.Errorf("targets missed: %d", missed)
		}
		return nil
	})
}

// choose returns the named suites, or all of them if none is named.
func choose(all []suite, names []string) (chosen []suite, err error) {
	if len(names) == 0 {
		return all, nil
	}
	for _, name := range names {
		i := slices.IndexFunc(all, func(s suite) bool { return s.name == name })
		if i < 0 {
			message := fmt.Sprintf("there is no suite named %q. The suites are:", name)
			for _, s := range all {
				message += fmt.Sprintf("\n  %-10s %s", s.name, s.about)
			}
			return nil, errors.New(message)
		}
		chosen = append(chosen, all[i])
	}
	return chosen, nil
}
