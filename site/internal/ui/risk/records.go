package risk

import (
	"math"

	"crewflow/core/model"
)

// leastRecords finished works are needed to say anything of a spread.
const leastRecords = 10

// fromRecords returns the spread with the mean and the variance that the finished works show, and their number.
// Each is set against its bid at the trade's pace, since the forecast has that pace already.
// So has it the variations and the days off, which are no straying.
func fromRecords(p *model.Project) (risk model.Risk, works int) {
	// pairs sums the products of two works of one trade, and pairCount counts them; paired sums the works of each.
	var sum, squares, pairs, paired, pairCount float64
	roster, varied := p.Roster(), p.Varied()
	for t := range p.Trades {
		var count, own, ownSquares float64
		for u := range p.Units {
			work := &p.Units[u].Works[t]
			if actual := work.Actual; actual != nil && !actual.UnderWay() {
				planned := max(1, p.Trades[t].Days(work.Modes[actual.Mode])+varied[model.WorkID{Unit: u, Trade: t}].Days)
				stray := float64(max(1, roster.Worked(t, actual.Start, actual.Finish)))/float64(planned) - 1
				count, own, ownSquares = count+1, own+stray, ownSquares+stray*stray
			}
		}
		works, sum, squares = works+int(count), sum+own, squares+ownSquares
		pairs, paired, pairCount = pairs+own*own-ownSquares, paired+2*(count-1)*own, pairCount+count*(count-1)
	}
	if works == 0 {
		return risk, 0
	}
	mean := sum / float64(works)
	variance := max(0, squares/float64(works)-mean*mean)
	// A triangle from -a to b that peaks at 0 has the mean (b-a)/3 and the variance (a²+ab+b²)/18.
	lean := 3 * mean
	product := max(0, (18*variance-lean*lean)/3)
	faster := (math.Sqrt(lean*lean+4*product) - lean) / 2
	percent := func(share, most float64) float64 { return max(0, min(most, 5*math.Round(20*share))) }
	risk = model.Risk{FasterPercent: percent(faster, 90), SlowerPercent: percent(faster+lean, 1000)}
	if pairCount > 0 && variance > 1e-9 {
		// Two works of a trade go together when both take its common factor, so their correlation is the share squared.
		risk.SharedPercent = percent(math.Sqrt(max(0, ((pairs-mean*paired)/pairCount+mean*mean)/variance)), 100)
	}
	return risk, works
}
