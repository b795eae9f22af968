package progress

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/evaluate"
	"crewflow/core/progress"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// lookAheadTable has a column for each working day and a row for each gang, with its plots as bars.
// A row for each gang, rather than each work, is what keeps six weeks on one page.
type lookAheadTable struct{}

func (f *Feature) lookAheadDays() evaluate.Span {
	status := f.session.Result().StatusDay
	return evaluate.Span{Start: status, Finish: progress.WeeksOn(f.session.Project(), status, f.handout.weeks)}
}

// lanes deals works into rows of one trade, gang and firm, after a row for each site work. A gang's rows stand together.
// A gang recorded in two plots at once gets a second row.
func lanes(f *Feature, works []progress.Work) [][]progress.Work {
	p, r := f.session.Project(), f.session.Result()
	var rows [][]progress.Work
	for _, w := range works {
		i := slices.IndexFunc(rows, func(row []progress.Work) bool {
			last := row[len(row)-1]
			sameGang := !last.OnSite() && column(last) == column(w) && last.Of(r).Crew == w.Of(r).Crew
			return sameGang && last.Of(r).Finish <= w.Of(r).Start && progress.FirmOf(p, r, last) == progress.FirmOf(p, r, w)
		})
		if i < 0 {
			i, rows = len(rows), append(rows, nil)
		}
		rows[i] = append(rows[i], w)
	}
	team := func(w progress.Work) int {
		if w.OnSite() {
			return column(w)
		}
		return p.Lead(w.Trade)
	}
	slices.SortStableFunc(rows, func(a, b []progress.Work) int {
		return cmp.Or(team(a[0])-team(b[0]), a[0].Of(r).Crew-b[0].Of(r).Crew)
	})
	return rows
}

func (c lookAheadTable) Build(f *Feature) g.Node {
	days, works := progress.LookAhead(f.session.Project(), f.session.Result(), f.handout.weeks)
	if len(works) == 0 {
		return kit.Muted(words.T("No work is planned in these weeks."))
	}
	rows, starts, stem := lanes(f, works), c.weekStarts(f, days), commonStem(f)
	var weeks, numbers g.Group
	for i, start := range starts {
		end := days.Finish
		if i+1 < len(starts) {
			end = starts[i+1]
		}
		weeks = append(weeks, h.Th(h.Scope("colgroup"), h.Class("week"), h.ColSpan(strconv.Itoa(end-start)), g.Text(f.show.ShortDay(start))))
	}
	for day := days.Start; day < days.Finish; day++ {
		number := day
		if timeline := f.show.Timeline(); timeline != nil {
			number = timeline.Date(day).Time().Day()
		}
		numbers = append(numbers, h.Th(h.Scope("col"), g.If(slices.Contains(starts, day), h.Class("week")), g.Text(strconv.Itoa(number))))
	}
	return h.Table(h.Class("ahead"), kit.Vars("--days", strconv.Itoa(days.Days()), "--rows", strconv.Itoa(len(rows))),
		h.THead(h.Tr(h.Th(h.Scope("col"), h.RowSpan("2"), h.Class("gang"), g.Text(words.T("Gang"))), weeks), h.Tr(numbers)),
		h.TBody(g.Map(rows, func(row []progress.Work) g.Node { return c.row(f, row, stem, days, starts) })),
	)
}

// weekStarts returns the first of the days, and each that opens a calendar week.
func (lookAheadTable) weekStarts(f *Feature, days evaluate.Span) []int {
	week := func(day int) int { return day / 5 }
	if timeline := f.show.Timeline(); timeline != nil {
		week = func(day int) int { date := timeline.Date(day); return int(date) - date.Weekday() }
	}
	starts := []int{days.Start}
	for day := days.Start + 1; day < days.Finish; day++ {
		if week(day) != week(day-1) {
			starts = append(starts, day)
		}
	}
	return starts
}

func (c lookAheadTable) row(f *Feature, works []progress.Work, stem string, days evaluate.Span, weekStarts []int) g.Node {
	r, first := f.session.Result(), works[0]
	title, colours := f.workName(first), h.Class("on-site")
	if !first.OnSite() {
		title, colours = f.gangName(first), f.show.TradeColours(first.Trade)
	}
	cells := g.Group{h.Th(h.Scope("row"), h.Class("gang"), h.Div(h.Class("with-mark"), f.swatch(first),
		h.Div(h.Span(g.Text(title)), h.Small(g.Text(f.bidName(first, first.Of(r).Mode))))))}
	day := days.Start
	idleUntil := func(end int) {
		for day < end {
			next := end
			if i, _ := slices.BinarySearch(weekStarts, day+1); i < len(weekStarts) {
				next = min(end, weekStarts[i])
			}
			cells, day = append(cells, h.Td(h.ColSpan(strconv.Itoa(next-day)), g.If(slices.Contains(weekStarts, day), h.Class("week")))), next
		}
	}
	for _, w := range works {
		work, class := w.Of(r), "bar"
		idleUntil(work.Start)
		if work.Start < days.Start {
			class += " from-before"
		}
		if work.Finish > days.Finish {
			class += " goes-on"
		}
		name, dates, end := f.placeName(w), f.daysOnSite(work.Start, work.Finish), min(work.Finish, days.Finish)
		cells = append(cells, h.Td(h.ColSpan(strconv.Itoa(end-day)), h.Div(h.Class(class), h.Title(name+", "+dates), c.label(name, dates, stem, (end-day)*100/days.Days()))))
		day = end
	}
	idleUntil(days.Finish)
	return h.Tr(colours, cells)
}

// label fits a bar that has some percent of the table's width. A short one shows "7" for "Plot 7", rather than "Pl…".
func (lookAheadTable) label(name, dates, stem string, percent int) g.Node {
	const roomForName, roomForDates = 12, 19
	switch {
	case percent < roomForName && strings.HasPrefix(name, stem):
		return g.Group{h.Strong(kit.Unseen(stem), g.Text(strings.TrimPrefix(name, stem))), kit.Unseen(dates)}
	case percent < roomForDates:
		return g.Group{h.Strong(g.Text(name)), kit.Unseen(dates)}
	}
	return g.Group{h.Strong(g.Text(name)), h.Small(g.Text(dates))}
}

// commonStem returns the word, with its space, that opens every unit's name, if there is one.
func commonStem(f *Feature) string {
	word, _, _ := strings.Cut(f.show.UnitName(0), " ")
	for u := range f.session.Project().Units {
		if !strings.HasPrefix(f.show.UnitName(u), word+" ") {
			return ""
		}
	}
	return word + " "
}
