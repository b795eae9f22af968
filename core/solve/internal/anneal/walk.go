package anneal

import (
	"crewflow/core/internal/ablation"
	"crewflow/core/internal/fast"
)

// walk tries moves at one temperature.
func (a *Annealer) walk(temperature float64, moves int) {
	// A shortcut does not know the peak debt, so under a limit it only screens moves.
	held, limited, charge := a.Incremental, a.Problem.Limited(), a.Anchor.Charge(a.Plan)
	tried, taken, noise := 0, 0, temperature/4
	for nextCheck := moves; moves > 0 && a.Spend(1); moves-- {
		before := held.Worth() - charge
		standing := before
		if limited {
			standing = a.merit(a.score)
		}
		floor, newCharge, reached := a.tryMove(standing, temperature)
		tried++
		if !reached || limited && !a.reachesWithDebt(floor) {
			a.Undo()
			continue
		}
		a.Keep()
		charge = newCharge
		// Arrivals move at losses so small that they would hide the freezing of all else.
		if held.Worth()-charge < before-noise && !a.OnlyArrivals() {
			taken++
		}
		// While a large plan climbs, nearly every move is a new peak; checking each would halve the speed.
		if !limited && !a.inWindow && moves <= nextCheck && held.Worth()-charge > a.peakScore.Profit+1e-4 {
			a.check()
			nextCheck = moves - len(a.Problem.Choices)/32
		}
	}
	if a.measuring {
		a.mark(temperature, tried, taken)
	}
}

// mostRecalls bounds the moves that count as one evaluation because their scores were remembered.
const mostRecalls = 8

// tryMove makes a move, draws the floor that it must reach, and rates it with the charge for its changes.
func (a *Annealer) tryMove(standing, temperature float64) (floor, charge float64, reached bool) {
	whole, slow := a.Incremental.(*fast.Whole)
	learns := a.record != nil && ablation.Learning.On()
	for recalls := 1; ; recalls++ {
		if learns {
			a.MakeLikely(a.record)
		} else {
			a.Make(a.Draw())
		}
		floor, charge = standing-a.Dice.Allowance(temperature), a.Anchor.Charge(a.Plan)
		giveUp := floor + charge
		if a.Used%64 == 0 { // a shortcut's guess can be wrong, so some moves go without it
			giveUp = fast.Hopeless
		}
		worth := a.Try(giveUp) - charge
		if !slow {
			return floor, charge, worth > floor
		}
		worth -= float64(a.debtPrice * whole.Excess())
		if learns {
			a.Note(a.record, (worth-standing)/temperature)
		}
		if !learns || worth > floor || recalls == mostRecalls || !a.Idle() && !whole.Recalled() {
			return floor, charge, worth > floor
		}
		a.Undo()
	}
}

func (a *Annealer) reachesWithDebt(floor float64) bool {
	score := a.Consider(a.Plan)
	if a.merit(score) <= floor {
		return false
	}
	a.note(score)
	return true
}
