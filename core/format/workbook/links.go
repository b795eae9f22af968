package workbook

import (
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/fields"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/tables"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// A row of the Links sheet is a link or, with one of these words for its kind, all that there is to say of its trade.
const (
	tradeBefore = "the trade before"
	noLink      = "none"
)

var linkKind, linkTrade, linkLag = fields.Link.Field("type"), fields.Link.Field("trade"), fields.Link.Field("lag")

// links gives every trade a row, so that the default is in view and ready to change.
func (w *writer) links() *tables.Table {
	t := &tables.Table{Name: sheetLinks, Columns: []tables.Column{{Heading: intake.Trade.Heading()}}}
	columns := columnsOf(fields.Link, w.Version)
	for _, c := range columns {
		t.Columns = append(t.Columns, tables.Column{Heading: c.Heading, Format: c.format()})
	}
	for trade, label := range w.TradeLabels {
		after := w.Trades[trade].After
		if !after.Given() {
			t.Rows = append(t.Rows, []grid.Cell{grid.TextCell(label), {}, grid.TextCell(tradeBefore), {}})
		} else if after.List() == nil {
			t.Rows = append(t.Rows, []grid.Cell{grid.TextCell(label), {}, grid.TextCell(noLink), {}})
		}
		for _, link := range after.List() {
			row := []grid.Cell{grid.TextCell(label)}
			for _, c := range columns {
				row = append(row, w.cell(c, subjectOf(&link), 0))
			}
			t.Rows = append(t.Rows, row)
		}
	}
	return t
}

func (r *restorer) readLinks() {
	l, ok := newListSheet(r.sheet(sheetLinks), r.Log, columnsOf(fields.Link, r.version), intake.Trade.Heading())
	if !ok {
		return
	}
	words := []string{linkKind.Words[0], linkKind.Words[1], tradeBefore, noLink}
	// alone holds the trades whose row must be their only one.
	lastRow, alone, links := map[int]int{}, map[int]bool{}, map[int][]model.Link{}
	for _, row := range l.rows {
		own, follows, how := l.at(row, intake.Trade.Heading()), l.at(row, linkTrade.Heading), l.at(row, linkKind.Heading)
		kind := 0
		if !how.Blank() {
			kind = oneOf(how, r.Log, words...)
		}
		bare := follows.Blank() && cells.Empty(l.at(row, linkLag.Heading).Cell)
		_, known := r.indexOf[fields.AboutTrade][grid.Key(own.Text)]
		if kind < 0 || bare && (how.Blank() || words[kind] == tradeBefore && !known) {
			continue // it says nothing that could be lost
		}
		t, found := r.named(own, fields.AboutTrade)
		switch single := words[kind] == tradeBefore || words[kind] == noLink; {
		case !found:
			continue
		case single && !bare:
			r.Fail(how, phrase.New("with a trade to follow or a lag, this must be finish-start or start-start"))
		case lastRow[t] > 0 && (single || alone[t]):
			r.Fail(how, phrase.New("row %d says otherwise about this trade; delete one of the two", lastRow[t]))
		case words[kind] == tradeBefore:
			alone[t] = true
		case words[kind] == noLink:
			alone[t], links[t] = true, nil
		default:
			links[t] = append(links[t], r.readLink(l, row, t))
		}
		lastRow[t] = row.Number
	}
	for t, list := range links {
		r.project.Trades[t].After = model.Follow(list[:min(len(list), model.MaxLinks+1)]...)
	}
}

func (r *restorer) readLink(l *listSheet, row *grid.Row, trade int) (link model.Link) {
	before := len(r.Report.Faults)
	r.readRow(l, row, subjectOf(&link))
	if link.Trade >= trade && len(r.Report.Faults) == before {
		r.Fail(l.at(row, linkTrade.Heading), phrase.New("a trade can follow only one that has a lower number on the Trades sheet"))
	}
	return link
}
