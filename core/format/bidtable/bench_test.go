package bidtable_test

import (
	"testing"

	"crewflow/core/format/bidtable"
	"crewflow/core/format/csvfile"
	"crewflow/core/format/intake"
	"crewflow/core/internal/sample"
	"strings"
)

func BenchmarkRead(b *testing.B) {
	data := []byte(strings.Replace(string(csvfile.Bids(sample.Case("fixed-200x20.json"), csvfile.Options{})), "Mode", "Bidder", 1))
	b.ReportAllocs()
	for b.Loop() {
		if r := bidtable.Read(data, intake.Options{}); r.Project == nil {
			b.Fatal(r.Faults, r.Open())
		}
	}
}
