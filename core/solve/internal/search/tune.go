package search

import (
	"crewflow/core/internal/fast"
	"fmt"
	"os"
	"strconv"
	"strings"
)

var tuned = func() map[string]float64 {
	m := map[string]float64{}
	for _, f := range strings.Fields(os.Getenv("TUNE")) {
		k, v, _ := strings.Cut(f, "=")
		m[k], _ = strconv.ParseFloat(v, 64)
	}
	return m
}()

func (a *Auto) trace(what string, s *fast.Solution, score fast.Score) {
	if T("trace", 0) > 0 {
		fmt.Printf("%7d %-7s T %.1f-%.1f %.0f best %.0f %v %v\n", a.Used, what, a.at(a.recipe.hot), a.at(cold), score.Profit, a.Score.Profit, []byte(lineupOf(a.Problem, s))[min(a.Problem.M, 99*(1-min(1, len(a.Problem.Crewed)))):], s.Arrivals[:min(a.Problem.M, 10)])
	}
}

func T(name string, value float64) float64 {
	if v, ok := tuned[name]; ok {
		return v
	}
	return value
}
