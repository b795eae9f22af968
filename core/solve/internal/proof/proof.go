// Package proof is branch and bound over order, bids and arrivals.
// docs/algorithms.md says why each bound is valid.
package proof

import (
	"cmp"
	"math"
	"slices"

	"crewflow/core/internal/fast"
	"crewflow/core/internal/fast/chain"
	"crewflow/core/solve/internal/search"
)

// tolerance is the gain that a branch may still hide when it is cut: under half a cent.
const tolerance = 0.004

// maxPrices bounds the table of what each bid earns on each day, at 8 bytes an entry.
const maxPrices = 4_000_000

// Within reports whether the bounds hold for the problem, and it is small enough for Prove's tables.
func Within(p *fast.Problem) bool {
	if !p.Only(fast.Plain) || !chain.Allows(p) {
		return false
	}
	bids := 0
	for c := range p.Works {
		bids += len(p.Works[c].Bids) + 1
	}
	if p.Terms.CreditLimit != nil {
		bids *= 2
	}
	return bids <= maxPrices/int(p.Horizon+1)
}

type prover struct {
	*search.State
	tree *node
	// profit bounds the last balance; debt, nil without a credit limit, bounds the balance at the best plan's peak.
	profit, debt *relaxation
	// open is the highest bound of a branch left unexplored.
	open float64
}

// Prove looks through this worker's share of the orders for a plan better than the state's best, which
// must be usable. It returns a profit that no plan of the share exceeds, and whether it looked everywhere.
func Prove(st *search.State) (bound float64, finished bool) {
	pr := newProver(st)
	pr.branchOrder(0, lower(math.Inf(1), pr.profit.boundOrders(0)))
	return max(pr.open, st.Score.Profit), !st.Over()
}

// newProver takes its prices from the state's best plan, near which the bounds need to be tightest.
func newProver(st *search.State) *prover {
	p := st.Problem
	pr := &prover{State: st, tree: newNode(p, &st.Best), open: math.Inf(-1)}
	st.Evaluator.Evaluate(&st.Best)
	balances := st.Evaluator.Balances
	prices := fast.NewPrices(p)
	prices.Fit(balances, p.Horizon)
	pr.profit = newRelaxation(pr.tree, prices)
	if p.Terms.CreditLimit != nil {
		prices = fast.NewPrices(p)
		prices.FitBalance(balances, p.Horizon, slices.Index(balances, slices.Min(balances))+1)
		pr.debt = newRelaxation(pr.tree, prices)
	}
	return pr
}

// profitToBeat is the figure at or below which a branch is cut. Until some plan keeps the credit limit there is none.
func (pr *prover) profitToBeat() float64 {
	if pr.Score.Excess > 0 {
		return math.Inf(-1)
	}
	return pr.Score.Profit + tolerance
}

// balanceToBeat is the balance at or below which a branch is over the limit, and no closer to it than the best plan.
func (pr *prover) balanceToBeat() float64 {
	return -pr.Problem.DebtLimit - max(pr.Score.Excess-tolerance, tolerance)
}

// afford spends the budget for a bound that took so many steps, or notes the branch as left open.
func (pr *prover) afford(steps int, bound float64) bool {
	// An evaluation takes about as long as four steps for each work.
	if pr.Spend(1 + steps/(4*len(pr.Problem.Works)+60)) {
		return true
	}
	pr.open = max(pr.open, bound)
	return false
}

// branchOrder fills the free positions from the given one on.
func (pr *prover) branchOrder(slot int, bound float64) {
	const shareDepth = 3
	slots, order := pr.Problem.Slots, pr.tree.Order
	if slot == min(shareDepth, len(slots)) && !pr.mine(slots[:slot]) {
		return
	}
	if slot == len(slots) {
		pr.tree.link()
		pr.profit.reset()
		if pr.debt != nil {
			pr.debt.reset()
		}
		pr.branch(0, bound)
		return
	}
	type child struct {
		slot  int32
		bound float64
	}
	var children []child
	here := slots[slot]
	for _, other := range slots[slot:] {
		order[here], order[other] = order[other], order[here]
		children = append(children, child{other, lower(bound, pr.profit.boundOrders(int(here)+1))})
		order[here], order[other] = order[other], order[here]
	}
	slices.SortStableFunc(children, func(a, b child) int { return cmp.Compare(b.bound, a.bound) })
	for _, c := range children {
		if !pr.afford(12*len(pr.Problem.Works), c.bound) || c.bound <= pr.profitToBeat() {
			continue
		}
		order[here], order[c.slot] = order[c.slot], order[here]
		pr.branchOrder(slot+1, c.bound)
		order[here], order[c.slot] = order[c.slot], order[here]
	}
}

// mine shares out the orders by their first units. It depends on nothing else, since workers cut different branches.
func (pr *prover) mine(slots []int32) bool {
	hash := uint32(0)
	for _, slot := range slots {
		hash = (hash + uint32(pr.tree.Order[slot]) + 1) * 0x9E3779B1
	}
	return int(hash>>16)%pr.Workers == pr.Index
}

// lower returns the tighter bound, and ignores a new one that overflowed.
func lower(known, found float64) float64 {
	if found < known {
		return found
	}
	return known
}

// branch settles the bids and arrivals of a complete order.
func (pr *prover) branch(depth int, bound float64) {
	n := pr.tree
	if !pr.afford(10*len(n.cells), bound) || !n.fitWindows() {
		return
	}
	if n.settled() {
		pr.Consider(n.solution())
		return
	}
	if pr.debt != nil {
		balance, steps := pr.debt.tighten(depth, pr.balanceToBeat())
		if !pr.afford(steps, bound) || balance <= pr.balanceToBeat() {
			return
		}
	}
	found, steps := pr.profit.tighten(depth, pr.profitToBeat())
	if bound = lower(bound, found); !pr.afford(steps, bound) || bound <= pr.profitToBeat() {
		return
	}
	n.split(func() { pr.branch(depth+1, bound) })
}
