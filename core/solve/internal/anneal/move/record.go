package move

// Aim is a move, and the part of a plan that it works on: a trade, a staffing or a stretch of the order.
type Aim struct {
	move *Move
	at   int
}

// Record counts what the recent tries at each aim have been worth, so that a slow evaluator can be spared the hopeless ones.
type Record map[Aim]float64

// A try counts for this share of its aim's record. An aim is always tried at a record of promising or more, and never dropped for good.
const latestShare, promising, leastChance = 0.1, 0.3, 0.02

// MakeLikely applies a move that is drawn with regard to the record.
func (d *Draft) MakeLikely(r Record) {
	for {
		d.Make(d.Draw())
		worth, known := r[d.aim]
		if !known || d.Dice.Fraction() < max(leastChance, worth/promising) {
			return
		}
		d.Undo()
	}
}

// Note records the gain of the draft's last move, in temperatures. A loss of one or two is worth much, since it
// takes a walk somewhere. One that changes nothing is not, nor one too large ever to be taken.
func (d *Draft) Note(r Record, gain float64) {
	worth := min(gain, 3)
	if gain < 0 {
		loss := min(-gain, 1000)
		damping := 1 + loss*loss/4
		worth = loss / (damping * damping)
	}
	old, known := r[d.aim]
	if !known {
		old = promising
	}
	r[d.aim] = old + float64(latestShare*(worth-old))
}
