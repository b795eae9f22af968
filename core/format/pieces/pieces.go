// Package pieces reads one job from the files in which a builder keeps it: quotes, a programme and a list of plots.
// docs/bid-tables.md describes them.
package pieces

import (
	"maps"

	"crewflow/core/format/bidtable"
	"crewflow/core/format/intake"
	"crewflow/core/format/internal/assemble"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/opening"
	"crewflow/core/format/internal/spreadsheet"
	"crewflow/core/format/msproject"
	"crewflow/core/format/projectfile"
	"crewflow/core/format/sharelink"
	"crewflow/core/format/workbook"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// mostFiles bounds the files of one reading. Together they may be as large as one file.
const mostFiles = 200

// Read returns what it understood of some files, of any kind that intake.KindOf knows.
// One that holds a whole project is read alone, or as the programme.
func Read(files []intake.File, options intake.Options) *intake.Report {
	for _, file := range files {
		if advice := intake.Advice(file.Name); advice != nil && !isProjectXML(file.Data) {
			return (&cells.Log{}).Refuse(advice)
		}
	}
	if len(files) == 1 && !files[0].Programme && (options.Over == nil || !isProjectXML(files[0].Data)) {
		return one(files[0].Data, options)
	}
	log := &cells.Log{Answers: options.Answers, AcceptLikely: options.AcceptLikely}
	size := 0
	for _, file := range files {
		size += len(file.Data)
	}
	if len(files) > mostFiles || size > model.MaxFileBytes {
		return log.Refuse(phrase.New("the files are past the limit of 200, or of 20 MB together"))
	}
	var sources []*assemble.Source
	room := grid.Room(grid.MaxCells)
	for i, file := range files {
		source := &assemble.Source{Name: file.Name, Programme: file.Programme, Log: log.Part(i + 1)}
		if file.Programme && len(files) > 1 {
			source.Log.ForgetColumns()
		}
		if err := load(source, file.Data, &room); err != nil {
			source.Log.Add(intake.Fault{Reason: phrase.Of(err)})
		}
		sources = append(sources, source)
	}
	return assemble.Read(sources, log, options)
}

func isProjectXML(data []byte) bool {
	kind, _ := intake.KindOf(data) // the reading tells of any fault
	return kind == intake.ProjectXML
}

func one(data []byte, options intake.Options) *intake.Report {
	report := &intake.Report{Whole: true}
	kind, err := intake.KindOf(data)
	switch {
	case err != nil:
	case kind == intake.ProjectFile:
		report.Project, report.Notes, err = projectfile.Read(data)
	case kind == intake.Link:
		report.Project, report.Notes, err = sharelink.Decode(string(data))
	case kind == intake.ProjectXML:
		return msproject.Read(data, options)
	case kind == intake.Workbook:
		return workbook.Read(data, options)
	default:
		return bidtable.Read(data, options)
	}
	if err != nil {
		report.Faults = []intake.Fault{{Cause: err.Error(), Reason: phrase.Of(err)}}
	}
	return report
}

// load gives a source its sheets, or the job that its file holds.
func load(source *assemble.Source, data []byte, room *grid.Room) error {
	kind, err := intake.KindOf(data)
	if err != nil {
		return err
	}
	switch kind {
	case intake.Table:
		source.Sheets, err = opening.Text(data, source.Log)
	case intake.Workbook:
		source.Sheets, err = tablesOf(data, source.Log.Answers[intake.Sheet])
	}
	if err != nil {
		source.Sheets = nil
		return err
	}
	for _, sheet := range source.Sheets {
		for _, row := range sheet.Rows {
			if err := room.Take(len(row.Cells)); err != nil {
				source.Sheets = nil
				return err
			}
		}
	}
	if source.Sheets != nil {
		return nil
	}
	// The job's terms are told of once, and not for each of its pieces.
	answers := map[string]string{intake.Terms: intake.None}
	maps.Copy(answers, source.Log.Answers)
	report := one(data, intake.Options{Answers: answers, AcceptLikely: source.Log.AcceptLikely})
	if report.Whole && !source.Programme && report.Project != nil {
		return phrase.New("this holds a whole project; open it first, and then import the other files into it")
	}
	source.Take(report)
	return nil
}

// tablesOf returns the sheets of a workbook, or nil if Crewflow wrote it.
func tablesOf(data []byte, wanted string) ([]*grid.Sheet, error) {
	book, err := spreadsheet.Open(data)
	if err != nil {
		return nil, err
	}
	if terms, err := opening.Terms(book); err != nil || terms != nil && wanted == "" {
		return nil, err
	}
	return opening.Sheets(book, wanted)
}
