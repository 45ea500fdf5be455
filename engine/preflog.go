package engine

import (
	"slices"

	"fourport/engine/internal/job"
	"fourport/engine/internal/preflog"
	"fourport/engine/internal/source"
)

func (w *Workspace) loadPrefLog(j *job.Job, files []*source.File) {
	files = append(slices.Clip(w.files), files...)
	w.preflog, j.Progress.Diagnostics = preflog.Load(files, j.Poll)
	j.Progress.Diagnostics = append(j.Progress.Diagnostics, w.preflog.Lint(j.Poll)...)
	j.Progress.Queries = w.preflog.Queries
	w.files = files
}
