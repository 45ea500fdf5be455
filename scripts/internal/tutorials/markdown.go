package tutorials

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	table "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// A document is one file, read from the top. It gathers its problems, so that an author sees them all at once.
type document struct {
	source   []byte
	next     ast.Node
	line     int  // of the last part taken
	program  Code // what the next block runs against
	problems []string
}

func parse(source []byte) *document {
	source = bytes.ReplaceAll(source, []byte("\r\n"), []byte("\n"))
	markdown := goldmark.New(goldmark.WithExtensions(extension.Table))
	root := markdown.Parser().Parse(text.NewReader(source))
	return &document{source: source, next: root.FirstChild(), line: 1}
}

func (d *document) complain(format string, arguments ...any) {
	d.problems = append(d.problems, fmt.Sprintf("%d: ", d.line)+fmt.Sprintf(format, arguments...))
}

func (d *document) take() ast.Node {
	n := d.next
	d.next = n.NextSibling()
	if n.Lines().Len() > 0 {
		d.line = 1 + bytes.Count(d.source[:n.Lines().At(0).Start], []byte("\n"))
	}
	return n
}

func (d *document) atHeading(level int) bool {
	heading, is := d.next.(*ast.Heading)
	return is && heading.Level == level
}

// words takes the next part, which must be of a kind, as plain text.
func (d *document) words(kind ast.NodeKind, what string) string {
	if d.next == nil || d.next.Kind() != kind {
		d.complain("%s should come next", what)
		return ""
	}
	return plain(d.children(d.take()))
}

func plain(nodes []Node) (words string) {
	for _, n := range nodes {
		words += n.Text + plain(n.Children)
	}
	return words
}

var tags = map[ast.NodeKind]string{
	ast.KindParagraph: "p", ast.KindListItem: "li", ast.KindCodeSpan: "code", ast.KindTextBlock: "span",
	table.KindTable: "table", table.KindTableHeader: "tr", table.KindTableRow: "tr", table.KindTableCell: "td",
}

func (d *document) prose(n ast.Node) Node {
	tag := tags[n.Kind()]
	switch n := n.(type) {
	case *ast.Text:
		words := n.Value(d.source)
		if !n.IsRaw() {
			words = util.UnescapePunctuations(words)
		}
		if n.SoftLineBreak() {
			return Node{Text: string(words) + " "}
		}
		return Node{Text: strings.ReplaceAll(string(words), "\n", " ")}
	case *ast.Heading:
		// The page's own title is the h1, and the lesson's the h2.
		if n.Level == sectionLevel {
			tag = "h3"
		}
	case *ast.Emphasis:
		tag = []string{"em", "strong"}[n.Level-1]
	case *ast.List:
		tag = "ul"
		if n.IsOrdered() {
			tag = "ol"
		}
	case *table.TableCell:
		if n.Parent().Kind() == table.KindTableHeader {
			tag = "th"
		}
	}
	if tag == "" {
		d.complain("a lesson cannot have this %s here", n.Kind())
	}
	return Node{Tag: tag, Children: d.children(n)}
}

func (d *document) children(n ast.Node) (nodes []Node) {
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		node := d.prose(child)
		if last := len(nodes) - 1; last >= 0 && node.Tag == "" && nodes[last].Tag == "" {
			nodes[last].Text += node.Text
		} else {
			nodes = append(nodes, node)
		}
	}
	return nodes
}
