package server

import (
	"fmt"

	"crewflow/core/evaluate"
	"crewflow/core/format/csvfile"
	"crewflow/core/format/ics"
	"crewflow/core/format/msproject"
	"crewflow/core/format/workbook"
	"crewflow/site/sheets"
)

func write(e sheets.Export) (file sheets.File, err error) {
	p, csv := e.Project, csvfile.Options{DecimalComma: e.DecimalComma}
	var result *evaluate.Result
	if p != nil {
		if result, err = evaluate.Plan(p, p.StartingPlan()); err != nil {
			return file, err
		}
	}
	switch e.Format {
	case sheets.Workbook:
		file.Data, err = workbook.Write(p)
	case sheets.WorkbookTemplate:
		file.Data, err = workbook.Template()
	case sheets.ProjectXML:
		var exported msproject.File
		exported, err = msproject.Export(p, result, e.Today)
		file = sheets.File{Data: exported.Data, Notes: exported.Remarks}
	case sheets.BidsCSV:
		file.Data, err = csvfile.EncodeBids(p, csv)
	case sheets.ScheduleCSV:
		file.Data = csvfile.Schedule(p, result, csv)
	case sheets.CashFlowCSV:
		file.Data = csvfile.CashFlow(p, result, csv)
	case sheets.TemplateCSV:
		file.Data = csvfile.Template(csv)
	case sheets.LookAheadCSV:
		file.Data = csvfile.LookAhead(p, result, e.Weeks, csv)
	case sheets.CostValueCSV:
		file.Data = csvfile.CostValue(p, result, csv)
	case sheets.ProgressCSV:
		file.Data = csvfile.Progress(p, result, csv)
	case sheets.Calendar:
		file.Data, err = ics.Write(p, result, ics.Options{Now: e.Now, Firm: e.Firm, Gang: e.Gang, Cancelled: e.Cancelled})
	default:
		err = fmt.Errorf("there is no writer for %q", e.Format)
	}
	return file, err
}
