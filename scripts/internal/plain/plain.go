// Package plain holds Go source to two rules that gofmt and staticcheck do not know: a line fits 140 columns, and the
// header of an if or a switch does nothing but declare what it tests.
package plain

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"unicode/utf8"
)

const (
	maxColumns = 140
	tabColumns = 4
)

// Fault is one place that breaks a rule.
type Fault struct {
	File    string
	Line    int
	Message string
}

func (f Fault) String() string {
	return fmt.Sprintf("%s:%d: %s", f.File, f.Line, f.Message)
}

// Check returns the faults of one Go file, in the order of their lines.
func Check(name string, text []byte) ([]Fault, error) {
	files := token.NewFileSet()
	tree, err := parser.ParseFile(files, name, text, parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	faults := longLines(name, text)
	for node := range ast.Preorder(tree) {
		if message := headerFault(node); message != "" {
			faults = append(faults, Fault{name, files.Position(node.Pos()).Line, message})
		}
	}
	slices.SortStableFunc(faults, func(a, b Fault) int { return a.Line - b.Line })
	return faults, nil
}

func longLines(name string, text []byte) []Fault {
	var faults []Fault
	for i, line := range bytes.Split(text, []byte("\n")) {
		tabs := bytes.Count(line, []byte("\t"))
		if columns := utf8.RuneCount(line) + tabs*(tabColumns-1); columns > maxColumns {
			faults = append(faults, Fault{name, i + 1, fmt.Sprintf("the line has %d columns, and may have %d", columns, maxColumns)})
		}
	}
	return faults
}

// headerFault says what is wrong with the first clause of an if or a switch, or returns "".
func headerFault(node ast.Node) string {
	first, tests := header(node)
	if first == nil {
		return ""
	}
	declaration, ok := first.(*ast.AssignStmt)
	if !ok || declaration.Tok != token.DEFINE {
		return "the header has an effect: give it a statement of its own"
	}
	for _, declared := range declaration.Lhs {
		name := declared.(*ast.Ident).Name
		if slices.ContainsFunc(tests, func(test ast.Node) bool { return mentions(test, name) }) {
			return ""
		}
	}
	return "the header declares what it does not test: give the declaration a statement of its own"
}

// header returns the first clause of an if or a switch, if it has one, and the expressions that the statement tests.
func header(node ast.Node) (first ast.Stmt, tests []ast.Node) {
	switch statement := node.(type) {
	case *ast.IfStmt:
		return statement.Init, []ast.Node{statement.Cond}
	case *ast.TypeSwitchStmt:
		return statement.Init, []ast.Node{statement.Assign}
	case *ast.SwitchStmt:
		if statement.Tag != nil {
			tests = append(tests, statement.Tag)
		}
		for _, clause := range statement.Body.List {
			for _, test := range clause.(*ast.CaseClause).List {
				tests = append(tests, test)
			}
		}
		return statement.Init, tests
	}
	return nil, nil
}

func mentions(tree ast.Node, name string) bool {
	for node := range ast.Preorder(tree) {
		if identifier, ok := node.(*ast.Ident); ok && identifier.Name == name {
			return true
		}
	}
	return false
}
