package site

import (
	"errors"
	"fmt"
	"maps"
	"os"
)

const pageFolder = "web/dist"

// Build writes the static site, and prints the size of each file.
func Build() error {
	page, pageErr := Page(Release)
	if pageErr != nil {
		return pageErr
	}
	engine, engineErr := Engine()
	if old, err := os.ReadFile(pageFolder + "/" + EngineFile); engineErr != nil && err == nil {
		engine = Files{EngineFile: old}
	}
	maps.Copy(page, engine)
	if err := page.Publish(pageFolder); err != nil {
		return err
	}
	for _, name := range page.Names() {
		fmt.Printf("%-40s %8.1f kB gzipped\n", pageFolder+"/"+name, float64(Gzipped(page[name]))/1000)
	}
	return errors.Join(engineErr, checkBudget(Gzipped(page[EngineFile])))
}
