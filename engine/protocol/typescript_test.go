package protocol

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"fourport/engine/internal/snapshot"
)

type typeWriter struct {
	names map[string]reflect.Type
	queue []reflect.Type
}

func (w *typeWriter) name(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Bool:
		return "boolean"
	case reflect.Int:
		return "number"
	case reflect.String:
		return "string"
	case reflect.Pointer:
		return w.name(t.Elem())
	case reflect.Slice:
		return w.name(t.Elem()) + "[]"
	}
	name := strings.ToUpper(t.Name()[:1]) + t.Name()[1:]
	if name == "Error" {
		name = "QueryError"
	}
	if known, ok := w.names[name]; !ok {
		w.names[name] = t
		w.queue = append(w.queue, t)
	} else if known != t {
		panic("two types are called " + name)
	}
	return name
}

func (w *typeWriter) fields(t reflect.Type) (text string) {
	for i := range t.NumField() {
		field := t.Field(i)
		if field.Anonymous {
			text += w.fields(field.Type)
			continue
		}
		name, optional := fieldName(field)
		if name == "" {
			continue
		}
		if optional {
			name += "?"
		}
		typ := strings.ReplaceAll(field.Tag.Get("ts"), "'", `"`)
		if typ == "" {
			typ = w.name(field.Type)
		}
		text += fmt.Sprintf("  %s: %s;\n", name, typ)
	}
	return text
}

func typeScript() string {
	w := typeWriter{names: map[string]reflect.Type{}}
	text := "// Generated from the Go types, which have the comments, by `UPDATE=1 go test ./engine/protocol`. Do not edit.\n\n"
	text += "export interface Methods {\n"
	for _, m := range NewServer().methods {
		params := w.name(reflect.TypeOf(m.params))
		result := w.name(reflect.TypeOf(m.result))
		text += fmt.Sprintf("  %s: { params: %s; result: %s };\n", m.name, params, result)
	}
	text += "}\n"
	for i := 0; i < len(w.queue); i++ {
		if t := w.queue[i]; t.NumField() == 0 {
			text += fmt.Sprintf("\nexport type %s = Record<string, never>;\n", w.name(t))
		} else {
			text += fmt.Sprintf("\nexport interface %s {\n%s}\n", w.name(t), w.fields(t))
		}
	}
	return text
}

func TestTypeScriptMatchesGo(t *testing.T) {
	snapshot.Check(t, "../../wasm/src/protocol.ts", typeScript())
}
