package state

import "crewflow/core/solve"

// Aside searches from the project's plan and leaves that plan alone. done is not called when Stop, an edit or another search ends it.
func (s *Session) Aside(options solve.Options, done func(*solve.Result, error)) {
	s.Stop()
	search := &Search{Options: options, trial: true}
	s.start(search, s.current, func(result *solve.Result, err error) {
		if s.search == search {
			s.search = nil
			done(result, err)
		}
	})
}
