package model

import "crewflow/core/phrase"

func (c *checker) progress() {
	progress, at := c.project.Progress, Place{Section: "progress"}
	if progress == nil {
		return
	}
	c.day(at, "statusDay", progress.StatusDay)
	if b := progress.Baseline; b != nil {
		c.figures(at, b)
	}
}

func (c *checker) figures(at Place, b *Baseline) {
	c.day(at, "duration", b.Duration)
	for _, figure := range b.Figures() {
		c.within(at, figure.Name, *figure.Amount, -MaxFigure, MaxFigure)
	}
}

func (c *checker) records(at Place, actual *Actual, b *Booking, modes int) {
	if actual != nil {
		c.actual(at, actual, modes)
	}
	if b != nil {
		c.day(at, "baseline.start", b.Start)
		c.day(at, "baseline.finish", b.Finish)
		c.whole(at, "baseline.crew", b.Crew+1, 1, MaxCrews)
		c.money(at, "baseline.cost", b.Cost)
	}
}

// actual refuses the records that no site could have.
func (c *checker) actual(at Place, a *Actual, modes int) {
	if modes == 0 {
		c.fail(at, "actual", phrase.New("actual is recorded, but the unit has no such work"))
		return
	}
	c.whole(at, "actual.mode", a.Mode+1, 1, modes)
	c.whole(at, "actual.crew", a.Crew+1, 1, MaxCrews)
	c.day(at, "actual.start", a.Start)
	if a.Cost != nil {
		c.money(at, "actual.cost", *a.Cost)
	}
	today := c.project.StatusDay()
	if c.project.Progress == nil {
		c.fail(at, "actual", phrase.New("actual is recorded, but the project has no progress with a statusDay"))
		return
	}
	if a.Start >= today {
		c.fail(at, "actual.start", phrase.New("its start, day %d, must be before statusDay, %d: that day has not been worked yet", a.Start, today))
	}
	switch {
	case a.Finish != 0 && a.RemainingDays != 0:
		c.fail(at, "actual", phrase.New("actual has both a finish and remainingDays; give one of them"))
	case a.Finish == 0 && a.RemainingDays == 0:
		c.fail(at, "actual", phrase.New("actual needs a finish after its start, or remainingDays of at least 1"))
	case a.RemainingDays != 0:
		c.whole(at, "actual.remainingDays", a.RemainingDays, 1, MaxDays)
	case a.Finish <= a.Start:
		c.fail(at, "actual.finish", phrase.New("its finish, day %d, must be after its start, day %d", a.Finish, a.Start))
	case a.Finish > today:
		c.fail(at, "actual.finish", phrase.New("its finish, day %d, is after statusDay, %d; give remainingDays for a work under way", a.Finish, today))
	}
}
