package search

// Random draws whole plans at random and keeps the best: the paper's yardstick for large cases.
func Random(j *Job) {
	s := j.Best.Clone()
	for j.Spend(1) {
		j.shuffleOrder(&s)
		j.drawLineup(&s)
		j.drawBids(s.Bids)
		j.Consider(&s)
	}
}
