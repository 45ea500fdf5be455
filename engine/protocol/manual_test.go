package protocol

import (
	"testing"

	"fourport/engine"
)

func TestEachLanguageHasItsOwnManual(t *testing.T) {
	m, err := NewServer().manual(manualParams{Language: engine.PrefLog})
	if err != nil {
		t.Fatal(err)
	}
	topics := map[string]string{}
	for _, e := range m.Entries {
		topics[e.Name] = e.Topic
	}
	if topics["opt"] != "Operators" || topics["ADD"] != "Built-ins" || topics["atom_length"] != "" {
		t.Errorf("PrefLog's manual has %v", topics)
	}
	if _, err := NewServer().manual(manualParams{Language: "lisp"}); err == nil {
		t.Error("an unknown language has a manual")
	}
}
