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
		var printed struct {
			Runs []traceRun
			Tree []struct {
				Action string
				Times  []float64
			}
		}
		if err := driver.Run("web/bench/trace.ts", &printed); err != nil {
			return nil, err
		}
		for _, run := range printed.Runs {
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
		for _, timed := range printed.Tree {
			const name = "search tree of 2,000 nodes"
			all = append(all,
				measure{name, timed.Action + ", median", "ms", quantile(timed.Times, 0.5), none},
				measure{name, timed.Action + ", slowest", "ms", quantile(timed.Times, 1), under(100)})
		}
		return all, nil
	}}
}
