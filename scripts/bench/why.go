package main

import "fourport/scripts/internal/driver"

func whySuite() suite {
	return suite{"why", "explaining a computation of 10,000 ports in the page", func() (all []measure, err error) {
		var runs []struct {
			Name  string
			Times []float64 // in milliseconds
		}
		if err := driver.Run("web/bench/why.ts", &runs); err != nil {
			return nil, err
		}
		for _, run := range runs {
			all = append(all, measure{run.Name, "time to explain, median", "ms", quantile(run.Times, 0.5), under(1000)})
		}
		return all, nil
	}}
}
