//go:build !js

package syntax

import (
	"go/ast"
	goparser "go/parser"
	gotoken "go/token"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fourport/engine/internal/preflog/term"
	"fourport/engine/internal/source"
)

// spellingsIn returns the strings in one of this package's functions. A switch cannot be asked for its cases.
func spellingsIn(t *testing.T, file, function string) (spellings []string) {
	parsed, err := goparser.ParseFile(gotoken.NewFileSet(), file, nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	ast.Inspect(parsed, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.GenDecl:
			return false
		case *ast.FuncDecl:
			return node.Name.Name == function
		case *ast.BasicLit:
			if node.Kind == gotoken.STRING {
				spelling, _ := strconv.Unquote(node.Value)
				spellings = append(spellings, spelling)
			}
		}
		return true
	})
	if len(spellings) == 0 {
		t.Fatalf("%s has no function %s with strings in it", file, function)
	}
	return spellings
}

func describes(entries []Entry, name string) bool {
	return slices.ContainsFunc(entries, func(e Entry) bool { return e.Name == name && e.Text != "" })
}

func TestEveryBuiltinIsDescribed(t *testing.T) {
	for _, name := range spellingsIn(t, "builtin.go", "namedBuiltin") {
		b, _ := namedBuiltin(scan(name, 0))
		if b.check != IsSchemaType && !describes(Builtins(), name) {
			t.Errorf("%s is missing from Builtins", name)
		}
	}
	for _, e := range Builtins() {
		b, known := namedBuiltin(scan(e.Name, 0))
		if !known || b.arity != e.Arity {
			t.Errorf("there is no built-in %s/%d", e.Name, e.Arity)
		}
	}
}

func TestEveryOperatorIsDescribed(t *testing.T) {
	// These are read as ε and not, but are not suggested.
	tolerated := []string{"ϵ", "!", `\+`}
	prefixes := spellingsIn(t, "goal.go", "prefixForm")
	signs := spellingsIn(t, "comparison.go", "comparisonCheck")
	for _, name := range slices.Concat([]string{"and", "or"}, prefixes, signs) {
		if !slices.Contains(tolerated, name) && !describes(Operators(), name) {
			t.Errorf("%s is missing from Operators", name)
		}
	}
}

func TestEveryOperatorIsReadAsItIsDescribed(t *testing.T) {
	operands := strings.NewReplacer("A", "a", "B", "b")
	for _, e := range Operators() {
		query := source.NewFile("query", operands.Replace(e.Usage))
		if _, problem := ReadQuery(query, &term.Table{}); problem != nil {
			t.Errorf("%s: %s", e.Usage, problem.Message)
		}
	}
}
