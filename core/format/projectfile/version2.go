package projectfile

import (
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// This file reads and writes the fields that version 2 added, each pair side by side.

func readProject2(o object, p *model.Project) {
	p.WithoutMoney = o.flag("withoutMoney")
	o.within(o.field("risk", optional), model.Place{Section: "risk"}, "risk", func(o object) { p.Risk = readRisk(o) })
	o.within(o.field("progress", optional), model.Place{Section: "progress"}, "progress", func(o object) {
		p.Progress = &model.Progress{StatusDay: o.whole("statusDay", required)}
		o.child("baseline", func(o object) {
			p.Progress.Baseline = &model.Baseline{Duration: o.whole("duration", required)}
			for _, figure := range p.Progress.Baseline.Figures() {
				*figure.Amount = o.number(figure.Name, optional)
			}
		})
	})
}

func (w *writer) project2(p *model.Project) {
	if p.WithoutMoney {
		w.section("withoutMoney").raw("true")
	}
	if p.Risk != (model.Risk{}) {
		w.section("risk").risk(p.Risk)
	}
	if p.Progress == nil {
		return
	}
	w.section("progress").raw(`{"statusDay": `).whole(p.Progress.StatusDay)
	if baseline := p.Progress.Baseline; baseline != nil {
		w.key("baseline").raw(`{"duration": `).whole(baseline.Duration)
		for _, figure := range baseline.Figures() {
			w.unlessZero(figure.Name, *figure.Amount)
		}
		w.raw("}")
	}
	w.raw("}")
}

func readRisk(o object) model.Risk {
	return model.Risk{
		FasterPercent: o.number("fasterPercent", optional),
		SlowerPercent: o.number("slowerPercent", optional),
		SharedPercent: o.number("sharedPercent", optional),
	}
}

func (w *writer) risk(r model.Risk) {
	w.raw(`{"fasterPercent": `).number(r.FasterPercent)
	w.key("slowerPercent").number(r.SlowerPercent)
	w.key("sharedPercent").number(r.SharedPercent)
	w.raw("}")
}

func readTerms2(o object, t *model.Terms) {
	t.Billing = model.Billing(o.choice("billing", "working-days"))
	t.Valuation = model.Valuation(o.choice("valuation", "progress"))
	t.CostDelayPeriods = o.whole("costDelayPeriods", optional)
	t.RetentionEarlyPercent = o.number("retentionEarlyPercent", optional)
	t.ContractSum = o.number("contractSum", optional)
}

func (w *writer) terms2(t *model.Terms) {
	w.unlessEmpty("billing", string(t.Billing))
	w.unlessEmpty("valuation", string(t.Valuation))
	w.unlessZero("costDelayPeriods", float64(t.CostDelayPeriods))
	w.unlessZero("retentionEarlyPercent", t.RetentionEarlyPercent)
	w.unlessZero("contractSum", t.ContractSum)
}

func readTrade2(o object, t *model.Trade) {
	if n := o.field("after", optional); n != nil && o.is(n, "after", kindList) {
		links := make([]model.Link, min(len(n.children), model.MaxLinks+1))
		for i := range links {
			o.within(&n.children[i], o.at, "a link", func(o object) { links[i] = readLink(o) })
		}
		t.After = model.Follow(links...)
	}
	t.MinCrews, t.MaxCrews = o.atLeast("minCrews", 1), o.atLeast("maxCrews", 1)
	t.CrewCost = o.number("crewCost", optional)
	t.Award = model.Award(o.choice("award", "work"))
	t.UnitWaitCostPerDay = o.number("unitWaitCostPerDay", optional)
	t.PacePercent = o.atLeast("pacePercent", 10)
	t.NotBefore = o.whole("notBefore", optional)
	o.child("risk", func(o object) { t.OwnRisk, t.Risk = true, readRisk(o) })
}

func (w *writer) trade2(t *model.Trade) {
	if links := t.After.List(); t.After.Given() {
		w.key("after").list(len(links), func(i int) { w.link(links[i]) })
	}
	w.unlessZero("minCrews", float64(t.MinCrews))
	w.unlessZero("maxCrews", float64(t.MaxCrews))
	w.unlessZero("crewCost", t.CrewCost)
	w.unlessEmpty("award", string(t.Award))
	w.unlessZero("unitWaitCostPerDay", t.UnitWaitCostPerDay)
	w.unlessZero("pacePercent", float64(t.PacePercent))
	w.unlessZero("notBefore", float64(t.NotBefore))
	if t.OwnRisk {
		w.key("risk").risk(t.Risk)
	}
}

const startStart = "start-start"

func readLink(o object) model.Link {
	kind := o.choice("type", "finish-start")
	if kind != "" && kind != startStart {
		o.fail("type", phrase.New(`a link's type must be "finish-start" or "start-start", not %.40q`, kind))
	}
	return model.Link{Trade: o.whole("trade", required) - 1, StartStart: kind == startStart, Lag: o.whole("lag", optional)}
}

func (w *writer) link(link model.Link) {
	w.raw(`{"trade": `).whole(link.Trade + 1)
	if link.StartStart {
		w.key("type").text(startStart)
	}
	w.unlessZero("lag", float64(link.Lag))
	w.raw("}")
}

func readUnit2(o object, u *model.Unit) {
	u.Type = o.text("type", optional)
	u.NotBefore = o.whole("notBefore", optional)
	u.CompletionPayment = o.optionalNumber("completionPayment")
}

func (w *writer) unit2(u *model.Unit) {
	w.unlessEmpty("type", u.Type)
	w.unlessZero("notBefore", float64(u.NotBefore))
	w.unlessNil("completionPayment", u.CompletionPayment)
}

func readWork2(o object, w *model.Work) {
	w.NotBefore = o.whole("notBefore", optional)
	o.child("actual", func(o object) {
		w.Actual = &model.Actual{
			Mode: o.whole("mode", required) - 1, Crew: orZero(o.index("crew")), Start: o.whole("start", required),
			Finish: o.atLeast("finish", 1), RemainingDays: o.atLeast("remainingDays", 1), Cost: o.optionalNumber("cost"),
		}
	})
	o.child("baseline", func(o object) {
		w.Baseline = &model.Booking{
			Start: o.whole("start", required), Finish: o.whole("finish", required), Crew: orZero(o.index("crew")),
			Bidder: o.text("bidder", optional), Cost: o.number("cost", optional),
		}
	})
}

func (w *writer) work2(work *model.Work) {
	w.unlessZero("notBefore", float64(work.NotBefore))
	if a := work.Actual; a != nil {
		w.key("actual").raw(`{"mode": `).whole(a.Mode + 1)
		w.key("crew").whole(a.Crew + 1)
		w.key("start").whole(a.Start)
		w.unlessZero("finish", float64(a.Finish))
		w.unlessZero("remainingDays", float64(a.RemainingDays))
		w.unlessNil("cost", a.Cost)
		w.raw("}")
	}
	if b := work.Baseline; b != nil {
		w.key("baseline").raw(`{"start": `).whole(b.Start)
		w.key("finish").whole(b.Finish)
		w.key("crew").whole(b.Crew + 1)
		w.unlessEmpty("bidder", b.Bidder)
		w.unlessZero("cost", b.Cost)
		w.raw("}")
	}
}
