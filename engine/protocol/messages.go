package protocol

import (
	"fourport/engine"
	"fourport/engine/internal/prolog/trace"
)

// These are the parameters and results of the methods. The tests write them out as TypeScript.

type empty struct{}

type loadParams struct {
	Language engine.Language `json:"language" ts:"'prolog' | 'preflog'"`
	Dialect  string          `json:"dialect,omitempty" ts:"'iso' | 'swi'"`
	Files    []engine.File   `json:"files"`
}

type queryParams struct {
	Text  string `json:"text"`
	Trace bool   `json:"trace,omitempty"`
	engine.QueryOptions
}

type started struct {
	Job int `json:"job"`
}

type jobParams struct {
	Job int `json:"job"`
}

type advanceParams struct {
	jobParams
	Answers int `json:"answers"`
}

type portsParams struct {
	jobParams
	AllPorts bool `json:"allPorts,omitempty"`
	From     int  `json:"from"`
	Count    int  `json:"count"`
}

type portList struct {
	Ports []trace.Port `json:"ports"`
	Total int          `json:"total"`
}

type moveParams struct {
	jobParams
	trace.Move
}

type moved struct {
	Status string `json:"status" ts:"'running' | 'arrived'"`
	Step   int    `json:"step"`
}

type viewParams struct {
	jobParams
	AllPorts bool `json:"allPorts,omitempty"`
	trace.Focus
}
