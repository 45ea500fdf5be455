package site

import (
	"fmt"
	"io"
	"maps"
	"path"
	"text/tabwriter"
)

const (
	pageFolder    = "web/dist"
	commandFolder = "wasm/dist"
)

// Build writes the static site and the command, and prints the site's sizes to out. If any part fails to compile,
// what was built before stays as it is.
func Build(out io.Writer) error {
	engine, err := Engine()
	if err != nil {
		return err
	}
	page, err := Page(Release)
	if err != nil {
		return err
	}
	maps.Copy(page, engine)
	offline, err := Script("web/src/offline-worker.ts")
	if err != nil {
		return err
	}
	if err := page.seal(offline); err != nil {
		return err
	}
	command, err := packageFiles()
	if err != nil {
		return err
	}
	if err := page.Publish(pageFolder); err != nil {
		return err
	}
	if err := command.Publish(commandFolder); err != nil {
		return err
	}

	sizes := map[string]int{}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	for _, name := range page.Names() {
		sizes[name] = gzipped(page[name])
		fmt.Fprintf(table, "%s\t%7.1f kB gzipped\n", path.Join(pageFolder, name), float64(sizes[name])/1000)
	}
	table.Flush()
	return checkBudget(sizes[EngineFile])
}
