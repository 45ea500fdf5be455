// Pictures is `npm run pictures`: it builds the site and retakes the manual's screenshots, as take.ts stages them.
package main

import (
	"fmt"
	"os"

	"fourport/scripts/internal/driver"
	"fourport/scripts/internal/project"
	"fourport/scripts/internal/site"
)

func main() {
	project.Main(func() error {
		if err := project.InstallPackages(); err != nil {
			return err
		}
		if err := site.Build(os.Stdout); err != nil {
			return err
		}
		return retake()
	})
}

func retake() error {
	var pictures site.Files
	if err := driver.Run("scripts/pictures/take.ts", &pictures); err != nil {
		return err
	}
	for _, name := range pictures.Names() {
		small, err := shrink(pictures[name])
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		pictures[name] = small
		fmt.Printf("%-14s %3d kB\n", name, len(small)/1000)
	}
	return pictures.Publish("docs/pictures")
}
