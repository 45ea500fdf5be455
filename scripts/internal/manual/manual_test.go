// These tests keep README.md and docs/ from pointing at anything that has moved or gone.
package manual

import (
	"io/fs"
	"net/url"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"
)

type page struct {
	anchors, links, code []string
}

// GitHub makes a heading's anchor by dropping these, and turning spaces into hyphens.
var punctuation = regexp.MustCompile(`[^\pL\pN_ -]`)

func parse(source []byte) page {
	var p page
	root := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(text.NewReader(source))
	ast.Walk(root, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		switch node := node.(type) {
		case *ast.Heading:
			title := punctuation.ReplaceAllString(strings.ToLower(textOf(node, source)), "")
			p.anchors = append(p.anchors, strings.ReplaceAll(title, " ", "-"))
		case *ast.Link:
			p.links = append(p.links, string(node.Destination))
		case *ast.Image:
			p.links = append(p.links, string(node.Destination))
		case *ast.CodeSpan:
			p.code = append(p.code, textOf(node, source))
		}
		return ast.WalkContinue, nil
	})
	return p
}

func textOf(node ast.Node, source []byte) string {
	if leaf, ok := node.(*ast.Text); ok {
		return string(leaf.Value(source))
	}
	var all strings.Builder
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		all.WriteString(textOf(child, source))
	}
	return all.String()
}

func readPages(t *testing.T, project fs.FS) map[string]page {
	names := []string{"README.md"}
	err := fs.WalkDir(project, "docs", func(name string, _ fs.DirEntry, err error) error {
		if path.Ext(name) == ".md" {
			names = append(names, name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	pages := map[string]page{}
	for _, name := range names {
		source, err := fs.ReadFile(project, name)
		if err != nil {
			t.Fatal(err)
		}
		pages[name] = parse(source)
	}
	return pages
}

func resolves(project fs.FS, pages map[string]page, from, link string) bool {
	address, err := url.Parse(link)
	if err != nil {
		return false
	}
	if address.IsAbs() {
		return true
	}
	target := from
	if address.Path != "" {
		target = path.Join(path.Dir(from), address.Path)
	}
	if address.Fragment != "" {
		return slices.Contains(pages[target].anchors, address.Fragment)
	}
	_, err = fs.Stat(project, target)
	return err == nil
}

var (
	projectPath = regexp.MustCompile(`^(docs|engine|scripts|tutorials|wasm|web)/\S+$`)
	// A clean checkout has no build output, and NN stands for any lesson's number.
	notInCheckout = regexp.MustCompile(`^(wasm|web)/dist\b|/NN-`)
)

func namesMissingPath(project fs.FS, code string) bool {
	if !projectPath.MatchString(code) || notInCheckout.MatchString(code) {
		return false
	}
	matches, _ := fs.Glob(project, path.Clean(code))
	return len(matches) == 0
}

// deadEnds lists the links and paths that lead nowhere, each after its page.
func deadEnds(t *testing.T, project fs.FS) (dead []string) {
	pages := readPages(t, project)
	for name, p := range pages {
		for _, link := range p.links {
			if !resolves(project, pages, name, link) {
				dead = append(dead, name+": "+link)
			}
		}
		for _, code := range p.code {
			if namesMissingPath(project, code) {
				dead = append(dead, name+": "+code)
			}
		}
	}
	slices.Sort(dead)
	return dead
}

func TestEveryLinkAndPathResolves(t *testing.T) {
	for _, dead := range deadEnds(t, os.DirFS("../../..")) {
		t.Errorf("%s leads nowhere", dead)
	}
}

func TestDeadEndsAreFound(t *testing.T) {
	project := fstest.MapFS{
		"README.md":   {Data: []byte("[a](docs/a/b.md#the-cut-0) [b](docs/a/b.md#cut) ![c](c.png) [d](https://example.org)")},
		"docs/a/b.md": {Data: []byte("# The cut, `!/0`\n[e](../../README.md) [f](#the-cut-0) `web/*.ts` `web/b.ts` `web/dist`")},
		"web/a.ts":    {},
	}
	want := []string{"README.md: c.png", "README.md: docs/a/b.md#cut", "docs/a/b.md: web/b.ts"}
	if got := deadEnds(t, project); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
