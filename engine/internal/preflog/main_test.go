package preflog_test

import (
	"flag"
	"testing"
)

// With -short, one in this many of the random programs is tried.
const shortShare = 20

func TestMain(m *testing.M) {
	flag.Parse()
	if testing.Short() {
		*programs /= shortShare
	}
	m.Run()
}
