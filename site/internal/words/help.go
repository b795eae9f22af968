package words

// Topic is a section of the help.
type Topic struct {
	Title   string
	Entries []Entry
}

// Entry is a term or a step, and what there is to say of it.
type Entry struct{ Term, Text string }

// HelpTopics returns the help.
func HelpTopics() []Topic {
	return []Topic{
		{"From bids to a plan", []Entry{
			{"1. Start a project", "Tap the project’s name, then New project. Or import bids from a spreadsheet."},
			{"2. Enter the bids", "Under Bids, give each work its days and cost, once for every offer you have. Fill in one unit and copy it to the rest."},
			{"3. Say what time costs", "Add deadlines and penalties under Units, the cost of a waiting crew under Trades, and overheads and payment under Terms. Without them the search has little to weigh."},
			{"4. Optimise", "The search chooses the order, the bids and the day to call each crew. Overview says what changed and what it is worth."},
			{"5. Make it yours", "Under Plan, move a unit or pick another bid. Pin what is settled and search again. Undo takes anything back."},
			{"6. Hand it on", "Print the plan, export it, or save a file."},
		}},
		{"What the words mean", []Entry{
			{"Unit, trade, work", "A unit is a house, block or floor. A trade is a crew that visits each unit in turn. A work is one trade’s job in one unit."},
			{"Bid", "One way to do a work: so many days for so much money. Files call it a mode."},
			{"Lag", "The least wait from a work’s finish to the unit’s next work, such as for concrete to cure. A negative lag lets them overlap."},
			{"Starting plan", "The plan that the project came with, or the one you chose to measure from."},
			{"Profit", "The job’s last balance: income less bids, overheads, penalties and interest, discounted if you set a rate."},
			{"Peak debt", "The most that the job owes at the end of any billing period."},
			{"Proven best", "The search has shown that no plan earns more while keeping to your pins and credit limit. Without that mark the plan is the best found, and a longer search may improve it."},
		}},
		{"Keeping your work", []Entry{
			{"In this browser", "Every change is saved on this device as you make it. Nothing is sent anywhere."},
			{"In a file", "Browsers can clear what they keep, and Safari does after a week without a visit. Save file gives you a copy to keep, send or open elsewhere."},
			{"In two tabs", "A change in one tab shows in the other. If both change at once, one goes on in a copy."},
		}},
		{"Keyboard", []Entry{
			{"Anywhere", "Ctrl+Z undoes, Ctrl+Y redoes, Ctrl+S saves a file. On a Mac, use ⌘."},
			{"In the grid of bids", "Arrows, Tab, Enter, Page Up and Page Down move, and with Ctrl the arrows go to the edge. Shift selects. F2 edits within a cell, Delete clears, Ctrl+D fills down and Ctrl+Enter opens the work. Esc drops what you typed; Tab then leaves the grid."},
		}},
		{"About", []Entry{
			{"The method", "Crewflow builds on the model of Sroka et al. (2021), whose five buildings are the first example. The figures that the paper prints for them do not follow from its own tables, so Crewflow’s differ."},
		}},
	}
}
