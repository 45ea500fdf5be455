// Build is `npm run build`: it writes the static site to web/dist, and the command and the API to wasm/dist.
// With --prepare it is the script that npm runs before it packs, and when it installs from git.
package main

import (
	"errors"
	"flag"
	"os"

	"fourport/scripts/internal/project"
	"fourport/scripts/internal/site"
)

func main() {
	prepare := flag.Bool("prepare", false, "run as npm's prepare script")
	flag.Parse()
	project.Main(func() error {
		if *prepare {
			// The output of `npm pack` is read by programs.
			os.Stdout = os.Stderr
			// Asked for a global install from git, npm links to its temporary clone and then deletes it.
			if _, err := os.Stat("node_modules"); err != nil && os.Getenv("npm_config_global") == "true" {
				return errors.New("npm cannot build Fourport during a global install: " +
					"run `npm pack` in a checkout, and install the tarball")
			}
		}
		if err := project.InstallPackages(); err != nil {
			return err
		}
		err := site.Build(os.Stdout)
		// The budget is for developers to keep, and is no reason to refuse an install.
		if *prepare && errors.Is(err, site.ErrOverBudget) {
			return nil
		}
		return err
	})
}
