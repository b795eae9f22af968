package runs

import (
	"math"
	"slices"
)

// Summary describes one figure over all runs.
type Summary struct{ Mean, SD, P10, P20, P50, P80, P90 float64 }

// Summarise sorts one or more values and describes them.
func Summarise(values []float64) Summary {
	slices.Sort(values)
	// Summing the distances from one value leaves equal values exactly as they are.
	count, sum, squares := float64(len(values)), 0.0, 0.0
	for _, value := range values {
		sum += value - values[0]
	}
	mean := values[0] + sum/count
	for _, value := range values {
		squares += float64((value - mean) * (value - mean))
	}
	// A percentile lies on the line between its two nearest values, as in a spreadsheet's PERCENTILE.INC.
	at := func(percent int) float64 {
		place := (len(values) - 1) * percent
		low, high := values[place/100], values[min(place/100+1, len(values)-1)]
		return low + float64((high-low)*float64(place%100)/100)
	}
	return Summary{mean, math.Sqrt(squares / count), at(10), at(20), at(50), at(80), at(90)}
}

// ByPeriod returns every curve's balance in each of so many periods. A run that has settled keeps its last.
func ByPeriod(curves [][]float64, periods int) (columns [][]float64) {
	for h := 0; h < periods && curves != nil; h++ {
		column := make([]float64, len(curves))
		for run, curve := range curves {
			column[run] = curve[min(h, len(curve)-1)]
		}
		columns = append(columns, column)
	}
	return columns
}

// Tally counts runs by day: it lists a day and its count in turn, by rising day.
// However many the runs, it is no longer than the range of their days.
type Tally []int32

// tallyOf may reorder the days.
func tallyOf(days []int32) (t Tally) {
	first, last := slices.Min(days), slices.Max(days)
	if int(last-first) < 8*len(days) {
		counts := make([]int32, last-first+1)
		for _, day := range days {
			counts[day-first]++
		}
		for i, count := range counts {
			t = t.with(first+int32(i), count)
		}
		return t
	}
	slices.Sort(days)
	for _, day := range days {
		t = t.with(day, 1)
	}
	return t
}

// with counts a day that is no earlier than the last.
func (t Tally) with(day, count int32) Tally {
	switch {
	case count == 0:
	case len(t) > 0 && t[len(t)-2] == day:
		t[len(t)-1] += count
	default:
		t = append(t, day, count)
	}
	return t
}

func (t Tally) merged(other Tally) Tally {
	both := make(Tally, 0, len(t)+len(other))
	for len(t)+len(other) > 0 {
		if len(t) == 0 || len(other) > 0 && other[0] < t[0] {
			t, other = other, t
		}
		both, t = both.with(t[0], t[1]), t[2:]
	}
	return both
}

// By returns how many runs are done by a day.
func (t Tally) By(day int) (count int) {
	for ; len(t) > 0 && int(t[0]) <= day; t = t[2:] {
		count += int(t[1])
	}
	return count
}

// Values appends each run's day to a list.
func (t Tally) Values(values []float64) []float64 {
	for ; len(t) > 0; t = t[2:] {
		for range t[1] {
			values = append(values, float64(t[0]))
		}
	}
	return values
}
