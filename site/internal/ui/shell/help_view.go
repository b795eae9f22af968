package shell

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// helpView is the manual. It is part of the program, so it is there offline.
type helpView struct{}

func (helpView) Build(a *App) g.Node {
	// A topic's entries are a term and its text in turn.
	topic := func(title string, entries ...string) g.Node {
		var list g.Group
		for entry := range slices.Chunk(entries, 2) {
			list = append(list, h.Div(h.Dt(g.Text(entry[0])), h.Dd(g.Text(entry[1]))))
		}
		return kit.Card{Title: title, Body: h.Dl(h.Class("glossary"), list)}.Build(a.page)
	}
	return h.Div(h.Class("columns"),
		topic(words.T("From quotes to the month’s report"),
			words.T("1. Bring in what you have"), words.T("Import quotes, a plot schedule or a programme, in any order. Or start a new project from the menu, empty or from a template."),
			words.T("2. Set up the job"), words.T("Say which firms come back, how many gangs each has, what must come before the plots and how the job is paid. Give time its cost: without overheads or penalties the search has little to weigh."),
			words.T("3. Choose a plan"), words.T("Optimise chooses the firms, the gangs, the order and the days. Change what you must, pin what is settled and optimise again. Print gives the page to sign, and a takt board for the wall."),
			words.T("4. Run the site"), words.T("Start the job, then record each week what went otherwise than planned. Re-plan, hand each firm its call-off sheet, and report cost and value each month."),
		),
		topic(words.T("What the words mean"),
			words.T("Plot, trade, work"), words.T("A plot is a house, block or floor. A trade visits each plot in turn. A work is one trade’s job on one plot."),
			words.T("Bid, firm, gang"), words.T("A bid is a firm’s offer for a work: so many days for so much money. A trade may have several gangs, each on its own plot."),
			words.T("Site work, plant"), words.T("A site work is done once, such as a road, and may hold plots back. Plant, such as a crane, serves only so many works at a time."),
			words.T("Profit"), words.T("Income less all costs, overheads, penalties and interest, discounted if you set a rate."),
			words.T("Peak debt"), words.T("The most that the job owes in any billing period: before that period’s money comes in, or at its end, as set under Terms."),
			words.T("Proven best"), words.T("No plan earns more under your pins, credit limit and search settings. Only small jobs can be proven."),
		),
		topic(words.T("Keeping your work"),
			words.T("In this browser"), words.T("Every change is saved on this device as you make it. Nothing is sent anywhere."),
			words.T("In a file"), words.T("Browsers can clear what they keep, and Safari does after a week without a visit. Save file gives you a copy to keep, send or open elsewhere."),
			words.T("In two tabs"), words.T("A change in one tab shows in the other. If both change at once, one goes on in a copy."),
			words.T("Showing it to others"), words.T("Hide money, in the menu, takes every amount off the screen and the paper. Share and Export can leave money out of what you send."),
		),
		h.Div(h.Class("stack"),
			topic(words.T("Keyboard"),
				words.T("Anywhere"), words.T("Ctrl+Z undoes, Ctrl+Y redoes, Ctrl+S saves a file. On a Mac, use ⌘."),
				words.T("In the grid of bids"), words.T("Arrows, Tab, Enter, Page Up and Page Down move, and with Ctrl the arrows go to the edge. Shift selects. F2 edits within a cell, Delete clears, Ctrl+D fills down and Ctrl+Enter opens the work. Esc drops what you typed; Tab then leaves the grid."),
			),
			topic(words.T("About"),
				words.T("The method"), words.T("Crewflow builds on the model of Sroka et al. (2021), whose five buildings are the first example. The figures that the paper prints for them do not follow from its own tables, so Crewflow’s differ."),
			),
		),
	)
}
