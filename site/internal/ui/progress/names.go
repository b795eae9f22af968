package progress

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/progress"
	"crewflow/site/internal/explain"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// workID is an element's id for a work.
func workID(stem string, w progress.Work) string {
	if w.OnSite() {
		return kit.IndexedID(stem+"-site", w.Trade)
	}
	return kit.IndexedID(stem, w.Unit, w.Trade)
}

func (f *Feature) workName(w progress.Work) string {
	if w.OnSite() {
		return f.show.SiteWorkName(w.Trade)
	}
	return f.show.WorkName(w.Unit, w.Trade)
}

// placeName says where a work is: its plot, or the site work's own name.
func (f *Feature) placeName(w progress.Work) string {
	if w.OnSite() {
		return f.show.SiteWorkName(w.Trade)
	}
	return f.show.UnitName(w.Unit)
}

// bidName is empty for a site work that names no firm.
func (f *Feature) bidName(w progress.Work, mode int) string {
	if w.OnSite() {
		return f.session.Project().SiteWorks[w.Trade].Firm
	}
	return f.show.BidName(w.Unit, w.Trade, mode)
}

// firmName names a firm; an unnamed one goes by its trade.
func (f *Feature) firmName(firm progress.Firm) string {
	if firm.Name == "" {
		return f.show.TradeName(firm.Trade) + ", " + explain.FirmName(firm.Bidder)
	}
	return firm.Name
}

// gangName names the gang that does a work: by its trade, and by number if the trade has several.
func (f *Feature) gangName(w progress.Work) string {
	r := f.session.Result()
	switch {
	case w.OnSite():
		return words.T("Site work")
	case len(r.Trades[w.Trade].Crews) > 1:
		return words.T("%s gang %d", f.show.TradeName(w.Trade), w.Of(r).Crew+1)
	}
	return f.show.TradeName(w.Trade)
}

// teamName names a team by its first trade, and counts the rest.
func (f *Feature) teamName(lead int) string {
	return words.List(namesOf(f.session.Project().Team(lead), f.show.TradeName), 1)
}

// otherTrades lists the trades of a team after its lead.
func (f *Feature) otherTrades(lead int) string {
	others := namesOf(f.session.Project().Team(lead)[1:], f.show.TradeName)
	if len(others) == 0 {
		return ""
	}
	return words.T("with %s", words.List(others, len(others)))
}

func (f *Feature) swatch(w progress.Work) g.Node {
	if w.OnSite() {
		return sign("helmet")
	}
	return f.show.TradeSwatch(w.Trade)
}

// sign takes the place of a trade's swatch.
func sign(icon string) g.Node { return h.Span(h.Class("site-sign"), kit.Icon(icon)) }

func stateName(state evaluate.State) string {
	switch state {
	case evaluate.Done:
		return words.T("Done")
	case evaluate.UnderWay:
		return words.T("Under way")
	}
	return words.T("Not begun")
}

// lastDay writes the last day worked before a finish, without its year.
func (f *Feature) lastDay(finish int) string {
	if f.show.Timeline() == nil {
		return f.show.ShortDay(finish)
	}
	return f.show.ShortDay(finish - 1)
}

// days writes a span as the records have it.
func (f *Feature) days(start, finish int) string {
	return between(f.show.ShortDay(start), f.lastDay(finish))
}

// daysOnSite is days for a firm, which would take the number of a finish for one more day on site.
func (f *Feature) daysOnSite(start, finish int) string {
	return between(f.show.ShortDay(start), f.show.ShortDay(finish-1))
}

// between joins two days, so that the line may break only between them.
func between(first, last string) string {
	if first == last {
		return strings.ReplaceAll(first, " ", "\u00a0")
	}
	return strings.ReplaceAll(first+" –", " ", "\u00a0") + " " + strings.ReplaceAll(last, " ", "\u00a0")
}

// dotted joins those of its parts that are not empty.
func dotted(parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, " · ")
}

// shift says by how many working days a date has moved.
func shift(days int) string {
	switch {
	case days > 0:
		return words.N(days, "%d day later", "%d days later", days)
	case days < 0:
		return words.N(days, "%d day sooner", "%d days sooner", -days)
	}
	return words.T("no change")
}

func toned(tone, text string) g.Node { return g.If(text != "", h.Span(h.Class(tone), g.Text(text))) }

func shifted(days int) g.Node { return toned(present.Tone(float64(-days)), shift(days)) }

// gained writes a change in profit with its sign, and in a colour unless money is hidden.
func (f *Feature) gained(amount float64, write func(float64) string) g.Node {
	if f.show.HideMoney {
		return toned("muted", present.Masked)
	}
	if amount == 0 {
		// A bare zero beside "Profit" would read as the profit itself.
		return toned("muted", words.T("no change"))
	}
	return toned(present.Tone(amount), present.Signed(amount, write))
}

// figure is a labelled value in a list of class site-figures.
func figure(id, label string, value g.Node, notes ...g.Node) g.Node {
	more := g.Map(notes, func(note g.Node) g.Node { return g.If(note != nil, h.Dd(note)) })
	return h.Div(h.Dt(g.Text(label)), h.Dd(g.If(id != "", h.ID(id)), h.Class("site-figure"), value), more)
}

// pair is a labelled value in a list of class pairs.
func pair(label, value string) g.Node { return h.Div(h.Dt(g.Text(label)), h.Dd(g.Text(value))) }

// listItem is a row of a list of class site-list.
func listItem(mark, text g.Node, help string, actions ...g.Node) g.Node {
	return h.Li(h.Div(h.Class("with-mark"), mark, h.Div(text, toned("help", help))), g.Group(actions))
}
