package paper

import (
	"crewflow/core/internal/fast"
	"crewflow/core/solve/internal/search"
)

// Random draws whole plans at random and keeps the best: the paper's yardstick for large cases.
func Random(st *search.State) {
	s := st.Best.Clone()
	for st.Spend(1) {
		drawOrder(st, &s)
		for choice := range len(st.Problem.Packages) + len(st.Problem.Crewed) {
			drawChoice(st, &s, choice)
		}
		drawBids(st, s.Bids)
		st.Consider(&s)
	}
}

// drawOrder puts the blocks that may move in random order. Where they then do not fit between the pins, it takes the best plan's.
func drawOrder(st *search.State, s *fast.Solution) {
	heads := st.Problem.Heads(s.Order)
	search.Shuffle(st.Dice, heads)
	if !st.Problem.Arrange(s.Order, heads) {
		copy(s.Order, st.Best.Order)
	}
}

// drawBids picks every open bid at random, within the packages as they are let.
func drawBids(st *search.State, bids []uint8) {
	for _, work := range st.Problem.Choices {
		from, to := st.Problem.Works[work].Rivals(bids[work])
		bids[work] = from + uint8(st.Dice.Below(int(to-from)))
	}
}

// drawChoice picks one bidder or number of crews at random; they count from the packages on.
func drawChoice(st *search.State, s *fast.Solution, choice int) {
	p := st.Problem
	if choice < len(p.Packages) {
		t := int(p.Packages[choice])
		p.Let(s, t, st.Dice.Below(len(p.Trades[t].Bidders)))
		return
	}
	t := p.Crewed[choice-len(p.Packages)]
	s.Crews[t] = p.Trades[t].MinCrews + uint8(st.Dice.Below(int(p.Trades[t].MaxCrews-p.Trades[t].MinCrews)+1))
}
