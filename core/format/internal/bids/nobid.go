package bids

import (
	"slices"
	"strings"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/vocabulary"
	"crewflow/core/phrase"
)

// dropNoBids finds the lines that have the form of a bid and are none. They stay, as they still name a unit and a trade.
func (r *reader) dropNoBids(lines []*line) {
	if r.Exact {
		return
	}
	priced, statuses := map[string]bool{}, map[string]bool{}
	for _, l := range lines {
		if l.bid {
			priced[l.Names[layout.Trade]] = priced[l.Names[layout.Trade]] || l.cost > 0
			statuses[grid.Key(l.Of(heading.Status).Text)] = true
		}
	}
	hidden := "leave"
	for _, bids := range byWork(lines) {
		if !slices.ContainsFunc(bids, func(l *line) bool { return !l.hidden() }) {
			hidden = "keep" // a filter, since the work would have no bid left
		}
	}
	var withdrawals []cells.Ref
	for _, at := range slices.Concat(r.layout.Asides, r.layout.Notes) {
		if len(withdrawals) < maxChoices && r.label(at.Text).Mentions(vocabulary.Withdrawn) && !slices.Contains(withdrawals, at) {
			withdrawals = append(withdrawals, at)
		}
	}
	for _, l := range lines {
		switch {
		case !l.bid:
		case r.saysNoBid(l, priced[l.Names[layout.Trade]]):
			r.tell(l, asNoBid)
			l.bid = false
		case r.isWithdrawn(l, len(statuses) > 1, withdrawals) || r.isOutOfSight(l, hidden):
			r.tell(l, asWithdrawn)
			l.bid, l.refused = false, true
		}
	}
}

func isNo(at cells.Ref) bool { return isZero(at) || vocabulary.LabelOf(at.Text).Is(vocabulary.No) }

func isZero(at cells.Ref) bool {
	value, isNumber := layout.Estimate(at.Cell)
	return isNumber && value == 0
}

func (r *reader) saysNoBid(l *line, priced bool) bool {
	if l.cost > 0 || r.exported {
		return false
	}
	costs, days := l.costCells(), l.dayCells()
	figures := slices.Concat(costs, days)
	says := func(senses ...vocabulary.Sense) int {
		return slices.IndexFunc(figures, func(at cells.Ref) bool { return at.Kind == grid.Text && r.label(at.Text).Is(senses...) })
	}
	something := func(at cells.Ref) bool { return !layout.Lacks(at.Cell) && !isZero(at) && !cells.Empty(at.Cell) }
	if pending := says(vocabulary.Pending); pending >= 0 {
		l.refused = true
		r.Doubt(figures[pending], key.Pending, phrase.New("%s is a bid still to come.", figures[pending]), leaveOut())
		return true
	}
	zero := slices.IndexFunc(costs, isZero)
	switch {
	case slices.ContainsFunc(costs, something):
		return false
	case says(vocabulary.NoBid, vocabulary.Withdrawn) >= 0:
		l.refused = !slices.ContainsFunc(figures, func(at cells.Ref) bool { return !at.Blank() && cells.Empty(at.Cell) })
		return true
	case !slices.ContainsFunc(days, something), l.View.SharedDays && l.Days == nil && priced:
		return true
	case zero < 0:
		return slices.ContainsFunc(costs, func(at cells.Ref) bool { return !at.Blank() }) // a dash
	case !priced:
		return false // a trade that costs nothing anywhere, such as curing
	}
	l.refused = true
	prompt := phrase.New("%s is a cost of nothing, which would always be the cheapest. Is it a bid?", costs[zero])
	return r.Doubt(costs[zero], key.ZeroCost, prompt, leaveOut(), keepAsBids()) == "leave"
}

func (r *reader) isWithdrawn(l *line, statusesDiffer bool, withdrawals []cells.Ref) bool {
	ask := func(at cells.Ref, key, likely string) bool {
		return r.Doubt(at, key, phrase.New("%s may mean that the bid does not stand. Does it?", at), cells.Offer(likely, leaveOut(), keepAsBids())...) == "leave"
	}
	if at := l.Of(heading.Withdrawn); !cells.Empty(at.Cell) && !isNo(at) {
		return ask(at, key.Status, "leave")
	}
	if at, said := r.withdrawnBy(l, withdrawals); said {
		return ask(at, key.Status, "leave")
	}
	status := l.Of(heading.Status)
	switch label := r.label(status.Text); {
	case label.Is(vocabulary.Withdrawn, vocabulary.NoBid) && !cells.Empty(status.Cell) && len(status.Text) > 1:
		return true
	case label.Mentions(vocabulary.Withdrawn):
		return ask(status, key.Status, "leave")
	case statusesDiffer && !cells.Empty(status.Cell) && !label.Is(vocabulary.Valid, vocabulary.Pending) && !r.exported:
		likely := "keep"
		if isNo(status) {
			likely = "leave"
		}
		return ask(status, "status-"+likely, likely)
	}
	texts := append(slices.Concat(r.remarks(l), l.View.Facts(false)), l.Of(heading.Mode))
	if l.View.SideBySide() && r.label(l.Names[layout.Bidder]).Mentions(vocabulary.Withdrawn) {
		texts = append(texts, l.View.Heads()...)
	}
	for _, c := range l.View.Details {
		texts = append(texts, l.At(c))
	}
	for _, at := range texts {
		if r.label(at.Text).Mentions(vocabulary.Withdrawn) || len(at.Text) > 4 && r.label(at.Text).Is(vocabulary.NoBid) && !r.label(at.Text).Is(vocabulary.Nothing) {
			return ask(at, key.Status, "leave")
		}
	}
	return false
}

func (l *line) hidden() bool {
	return l.Hidden || len(l.View.Sheet.HiddenColumns) > 0 && l.View.Sheet.ColumnHidden(l.first().Column) && l.View.SideBySide()
}

// isOutOfSight asks about bids that are struck through or hidden.
func (r *reader) isOutOfSight(l *line, hidden string) bool {
	if l.View.Sheet.Separator != 0 {
		return false // text has neither
	}
	if sheet := l.View.Sheet; sheet.StrikeRule {
		prompt := phrase.New("Sheet %.40q has conditional formatting that can strike cells through, and the file does not say which. Delete the bids that it strikes, or confirm that all count.", sheet.Name)
		r.confirm(l.View.Head(l.View.Columns[0]), key.StrikeRules, prompt)
	}
	// A cell that is struck through in part was corrected, not withdrawn.
	refs := l.seenCells()
	if struck := slices.IndexFunc(refs, func(at cells.Ref) bool {
		return at.Struck && (!at.PartlyStruck || !strings.ContainsAny(at.Text, "0123456789"))
	}); struck >= 0 {
		return r.Doubt(refs[struck], key.Struck, phrase.New("%s is struck through. Is the bid withdrawn?", refs[struck]), leaveOut(), keepAsBids()) == "leave"
	}
	if !l.hidden() {
		return false
	}
	leave := r.Doubt(l.first(), key.Hidden, phrase.New("%s is hidden in the sheet. Does the bid count?", l.first()), cells.Offer(hidden, leaveOut(), keepAsBids())...) == "leave"
	if !leave {
		r.tell(l, hiddenButRead)
	}
	return leave
}
