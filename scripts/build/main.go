// Build is `npm run build`: it writes the static site to web/dist and the command to wasm/dist.
package main

import (
	"fourport/scripts/internal/project"
	"fourport/scripts/internal/site"
)

func main() {
	project.Main(func() error {
		if err := project.InstallPackages(); err != nil {
			return err
		}
		return site.Build()
	})
}
