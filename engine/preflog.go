package engine

import (
	"fourport/engine/internal/job"
	"fourport/engine/internal/preflog"
	"fourport/engine/internal/source"
)

func (w *Workspace) loadPrefLog(j *job.Job, files []*source.File) {
	w.files = append(w.files, files...)
	w.preflog, j.Progress.Diagnostics = preflog.Load(w.files)
	j.Progress.Queries = w.preflog.Queries()
}

func (w *Workspace) askPrefLog(j *job.Job, text string, options QueryOptions) {
	evaluation, err := w.preflog.Ask(text, preflog.Options(options))
	if err != nil {
		j.Progress.Error = (*Error)(err)
		return
	}
	defer evaluation.Close()
	for done := false; !done; j.Poll() {
		if done, err = evaluation.Step(); err != nil {
			j.Progress.Error = (*Error)(err)
			return
		}
	}
	names, count := evaluation.Variables(), evaluation.Count()
	j.Progress.Variables, j.Progress.Count = names, count
	for i := range count {
		row := evaluation.Row(i)
		answer := Answer{Truth: row.Truth}
		for column, value := range row.Values {
			answer.Bindings = append(answer.Bindings, Binding{Name: names[column], Value: value, Display: value})
		}
		j.Answer(answer, i+1 < count)
	}
}
