package assemble

import (
	"slices"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/layout"
	"crewflow/core/format/internal/outline"
	"crewflow/core/phrase"
)

// partOutline returns a source's one sheet that is a planner's outline, if it has just one, and its other tables.
func (s *Source) partOutline() (tasks *grid.Sheet, others []*grid.Sheet) {
	wanted := grid.Key(s.Log.Answers[intake.Sheet])
	for _, sheet := range s.Sheets {
		switch {
		case sheet.Hidden, wanted != "" && grid.Key(sheet.Name) != wanted:
		case !outline.Is(sheet):
			others = append(others, sheet)
		case tasks != nil:
			return nil, nil
		default:
			tasks = sheet
		}
	}
	if tasks == nil {
		return nil, nil
	}
	// Project and Primavera name the sheet so, and put their own tables of resources beside it.
	planners := slices.Contains([]string{"Task_Table", "Task_Table1", "TASK"}, tasks.Name)
	if !planners && slices.ContainsFunc(others, func(sheet *grid.Sheet) bool { return layout.Likeness(sheet) >= layout.Likely/2 }) {
		return tasks, others
	}
	var unread []string
	for _, sheet := range others {
		unread = append(unread, sheet.Name)
	}
	outline.NoteNames(s.Log, unread, func(names phrase.Phrase) phrase.Phrase { return phrase.New("Not carried over: the sheets %s.", names) })
	return tasks, nil
}

// loneOutline returns the sheet of an outline that is all of a new job, or nil.
func loneOutline(sources []*Source, options intake.Options) *grid.Sheet {
	if len(sources) > 1 || sources[0].Programme || options.Over != nil {
		return nil
	}
	if tasks, others := sources[0].partOutline(); others == nil {
		return tasks
	}
	return nil
}

// readOutlines makes a planner's job of each outline. The other tables of its workbook become a source beside it.
func readOutlines(sources []*Source) (all []*Source) {
	for _, s := range sources {
		tasks, others := s.partOutline()
		if tasks == nil {
			all = append(all, s)
			continue
		}
		report := outline.Read(tasks, s.Log, intake.Options{Answers: map[string]string{intake.Terms: intake.None}})
		all = append(all, &Source{Name: s.Name, Planned: report.Project, Programme: s.Programme, Log: s.Log})
		report.Project = nil
		if others != nil && !s.Programme {
			all = append(all, &Source{Name: s.Name, Sheets: others, Log: s.Log})
		}
	}
	return all
}
