package main

import "fourport/scripts/internal/driver"

// traceRun is what web/bench/trace.ts prints for each program. Times are in milliseconds.
type traceRun struct {
	Name      string
	Ports     float64
	Recording []float64
	Bytes     []float64
	Jumps     []struct {
		Diagram string
		Times   []float64
	}
}

func traceSuite() suite {
	return suite{"trace", "recording a million ports in the page, and jumping among them", func() (all []measure, err error) {
		var runs []traceRun
		if err := driver.Run("web/bench/trace.ts", &runs); err != nil {
			return nil, err
		}
		for _, run := range runs {
			all = append(all,
				measure{run.Name, "recorded", "ports", run.Ports, none},
				measure{run.Name, "time to record, median", "ms", quantile(run.Recording, 0.5), under(3000)},
				measure{run.Name, "engine's memory, most", "MB", quantile(run.Bytes, 1) / 1e6, under(300)})
			for _, jumps := range run.Jumps {
				all = append(all,
					measure{run.Name, jumps.Diagram + ": jump, median", "ms", quantile(jumps.Times, 0.5), none},
					measure{run.Name, jumps.Diagram + ": jump, slowest", "ms", quantile(jumps.Times, 1), under(100)})
			}
		}
		return all, nil
	}}
}
