package bids

import (
	"slices"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/heading"
	"crewflow/core/format/internal/key"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/rule"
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
	hidden := leave
	for _, bids := range byWork(lines) {
		if !slices.ContainsFunc(bids, func(l *line) bool { return !l.hidden() }) {
			hidden = keep // a filter, since the work would have no bid left
		}
	}
	var withdrawals []cells.Ref
	for _, at := range slices.Concat(r.layout.Asides, r.layout.Notes) {
		if len(withdrawals) < maxChoices && r.label(at.Text).Mentions(vocabulary.Withdrawn) && !slices.Contains(withdrawals, at) {
			withdrawals = append(withdrawals, at)
		}
	}
	for _, l := range lines {
		if !l.bid {
			continue
		}
		if l.cost <= 0 && !r.exported {
			r.dropUnpriced(l, priced[l.Names[layout.Trade]])
		}
		status := standing{l, r, len(statuses) > 1, withdrawals}
		if l.bid && (standingRules.Decide(r.Log, status) == leave || r.isOutOfSight(l, hidden)) {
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

// unpriced is a line whose cost is nothing.
type unpriced struct {
	*line
	r              *reader
	costs, timings []cells.Ref
	// tradeIsPriced is set when some other line of its trade costs something.
	tradeIsPriced bool
}

// noWork is the verdict on a line that was never meant as a bid. One that is left out was refused, and leaves a gap.
const noWork = "no-work"

var unpricedRules = rule.Table[unpriced]{
	{Name: "still to come", Holds: func(u unpriced) bool { return u.says(vocabulary.Pending) != nil }, Verdict: leave, Asks: unpriced.askPending},
	{Name: "something that is no amount", Holds: func(u unpriced) bool { return slices.ContainsFunc(u.costs, something) }, Verdict: keep},
	{Name: `"n/a"`, Holds: func(u unpriced) bool { return u.declines() && u.dashed() }, Verdict: noWork},
	{Name: `"no bid"`, Holds: unpriced.declines, Verdict: leave},
	{Name: "no days of its own either", Holds: unpriced.untimed, Verdict: noWork},
	{Name: "days, and a blank cost", Holds: func(u unpriced) bool { return !slices.ContainsFunc(u.costs, written) }, Verdict: keep},
	{Name: "a dash", Holds: func(u unpriced) bool { return !slices.ContainsFunc(u.costs, isZero) }, Verdict: noWork},
	{Name: "a trade that costs nothing anywhere, such as curing", Holds: func(u unpriced) bool { return !u.tradeIsPriced }, Verdict: keep},
	{Name: "a cost of 0", Holds: rule.Otherwise[unpriced], Verdict: leave, Asks: unpriced.askZero},
}

func (r *reader) dropUnpriced(l *line, tradeIsPriced bool) {
	if verdict := unpricedRules.Decide(r.Log, unpriced{l, r, l.costCells(), l.dayCells(), tradeIsPriced}); verdict != keep {
		r.tell(l, asNoBid)
		l.bid, l.refused = false, verdict == leave
	}
}

func written(at cells.Ref) bool { return !at.Blank() }

func something(at cells.Ref) bool {
	return !layout.Lacks(at.Cell) && !isZero(at) && !cells.Empty(at.Cell)
}

// says returns the cell that has one of the senses in place of a figure, or nil.
func (u unpriced) says(senses ...vocabulary.Sense) *cells.Ref {
	for _, at := range slices.Concat(u.costs, u.timings) {
		if at.Kind == grid.Text && u.r.label(at.Text).Is(senses...) {
			return &at
		}
	}
	return nil
}

func (u unpriced) declines() bool { return u.says(vocabulary.NoBid, vocabulary.Withdrawn) != nil }

func (u unpriced) dashed() bool {
	return slices.ContainsFunc(slices.Concat(u.costs, u.timings), func(at cells.Ref) bool { return !at.Blank() && cells.Empty(at.Cell) })
}

func (u unpriced) untimed() bool {
	return !slices.ContainsFunc(u.timings, something) || u.View.SharedDays && u.Days == nil && u.tradeIsPriced
}

func (u unpriced) askPending() cells.Doubt {
	at := *u.says(vocabulary.Pending)
	return cells.Doubt{At: at, Key: key.Pending, Prompt: phrase.New("%s is a bid still to come.", at), Choices: []intake.Choice{leaveOut()}}
}

func (u unpriced) askZero() cells.Doubt {
	at := u.costs[slices.IndexFunc(u.costs, isZero)]
	return leaveOrKeep(at, key.ZeroCost, phrase.New("%s is a cost of nothing, which would always be the cheapest. Is it a bid?", at))
}

func leaveOrKeep(at cells.Ref, key string, prompt phrase.Phrase) cells.Doubt {
	return cells.Doubt{At: at, Key: key, Prompt: prompt, Choices: []intake.Choice{leaveOut(), keepAsBids()}}
}

// standing is a bid, and what its table says of withdrawals.
type standing struct {
	*line
	r              *reader
	statusesDiffer bool
	withdrawals    []cells.Ref
}

var standingRules = rule.Table[standing]{
	doubted("ticked as withdrawn", standing.ticked, key.Status, leave),
	doubted("withdrawn by a title or a footnote", func(s standing) (cells.Ref, bool) { return s.r.withdrawnBy(s.line, s.withdrawals) }, key.Status, leave),
	{Name: "its status is withdrawn", Holds: standing.withdrawn, Verdict: leave},
	doubted("its status speaks of withdrawal", standing.hinted, key.Status, leave),
	doubted(`its status is "no"`, func(s standing) (cells.Ref, bool) { at, odd := s.odd(); return at, odd && isNo(at) }, key.StatusLeave, leave),
	doubted("its status is not understood", standing.odd, key.StatusKeep, keep),
	doubted("a remark speaks of withdrawal", standing.remarked, key.Status, leave),
}

// doubted is the rule for a cell that may mean that a bid does not stand.
func doubted(name string, find func(standing) (cells.Ref, bool), key, likely string) rule.Rule[standing] {
	return rule.Rule[standing]{
		Name: name, Verdict: likely,
		Holds: func(s standing) bool { _, found := find(s); return found },
		Asks: func(s standing) cells.Doubt {
			at, _ := find(s)
			return leaveOrKeep(at, key, phrase.New("%s may mean that the bid does not stand. Does it?", at))
		},
	}
}

func (s standing) ticked() (cells.Ref, bool) {
	at := s.Of(heading.Withdrawn)
	return at, !cells.Empty(at.Cell) && !isNo(at)
}

func (s standing) withdrawn() bool {
	status := s.Of(heading.Status)
	return len(status.Text) > 1 && !cells.Empty(status.Cell) && s.r.label(status.Text).Is(vocabulary.Withdrawn, vocabulary.NoBid)
}

func (s standing) hinted() (cells.Ref, bool) {
	status := s.Of(heading.Status)
	return status, s.r.label(status.Text).Mentions(vocabulary.Withdrawn)
}

func (s standing) odd() (cells.Ref, bool) {
	status := s.Of(heading.Status)
	return status, s.statusesDiffer && !s.r.exported && !cells.Empty(status.Cell) && !s.r.label(status.Text).Is(vocabulary.Valid, vocabulary.Pending)
}

func (s standing) remarked() (cells.Ref, bool) {
	texts := append(slices.Concat(s.r.remarks(s.line), s.View.Facts(false)), s.Of(heading.Mode))
	if s.View.SideBySide() && s.r.label(s.Names[layout.Bidder]).Mentions(vocabulary.Withdrawn) {
		texts = append(texts, s.View.Heads()...)
	}
	for _, c := range s.View.Details {
		texts = append(texts, s.At(c))
	}
	for _, at := range texts {
		label := s.r.label(at.Text)
		if label.Mentions(vocabulary.Withdrawn) || len(at.Text) > 4 && label.Is(vocabulary.NoBid) && !label.Is(vocabulary.Nothing) {
			return at, true
		}
	}
	return cells.Ref{}, false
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
		return r.Doubt(refs[struck], key.Struck, phrase.New("%s is struck through. Is the bid withdrawn?", refs[struck]), leaveOut(), keepAsBids()) == leave
	}
	if !l.hidden() {
		return false
	}
	left := r.Doubt(l.first(), key.Hidden, phrase.New("%s is hidden in the sheet. Does the bid count?", l.first()), cells.Offer(hidden, leaveOut(), keepAsBids())...) == leave
	if !left {
		r.tell(l, hiddenButRead)
	}
	return left
}
