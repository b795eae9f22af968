package state

import (
	"context"
	"fmt"

	"crewflow/core/model"
	"crewflow/core/solve"
)

// Study is work for the search's workers that leaves the project alone. It runs in the background, and reports the part done.
type Study func(ctx context.Context, project *model.Project, progress func(fraction float64)) error

// QueueForWorkers takes the next turn at the search's workers, which serve one run at a time.
// Background work calls wait before it uses them, and release when it is done.
func (s *Session) QueueForWorkers() (wait, release func()) {
	previous, finished := s.lastSearch, make(chan struct{})
	s.lastSearch = finished
	return func() {
		if previous != nil {
			<-previous
		}
	}, func() { close(finished) }
}

// Study starts one as the running search, and ends any other. Stop or an edit ends its context; done is called even so.
func (s *Session) Study(study Study, done func(error)) *Search {
	s.Stop()
	ctx, cancel := context.WithCancel(context.Background())
	search := &Search{Options: solve.Options{Algorithm: solve.Auto}, cancel: cancel, trial: true}
	wait, release := s.QueueForWorkers()
	project := s.Project()
	s.search = search
	go func() {
		var err error
		defer func() {
			if cause := recover(); cause != nil {
				err = fmt.Errorf("%v", cause)
			}
			cancel()
			release()
			s.env.Post(func() {
				if s.search == search {
					s.search = nil
				}
				done(err)
			})
		}()
		wait()
		err = study(ctx, project, func(fraction float64) { s.env.Post(func() { search.Progress.Fraction = fraction }) })
	}()
	return search
}
