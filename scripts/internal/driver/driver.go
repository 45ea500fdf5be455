// Package driver lets a script work the built page in Chromium.
package driver

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"

	"fourport/scripts/internal/project"
	"fourport/scripts/internal/site"
)

// Run runs a TypeScript file against the site in web/dist, and decodes the JSON that it prints. The file
// opens the page through web/bench/browser.ts.
func Run(file string, results any) error {
	chrome, err := project.FindChrome(project.UsualChromes())
	if err != nil {
		return err
	}
	if chrome == "" {
		return fmt.Errorf("this needs Chrome or Chromium: put one on PATH, or set %s to its full path", project.ChromeVariable)
	}
	// Node 20 cannot run TypeScript.
	bundled, err := site.ForNode(file)
	if err != nil {
		return err
	}
	scratch, err := project.Scratch()
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	if err := bundled.Publish(scratch); err != nil {
		return err
	}
	server := httptest.NewServer(http.FileServer(http.Dir(filepath.Join("web", "dist"))))
	defer server.Close()
	printed, err := project.Output(exec.Command("node", filepath.Join(scratch, bundled.Names()[0]), server.URL, chrome))
	if err != nil {
		return err
	}
	return json.Unmarshal([]byte(printed), results)
}
