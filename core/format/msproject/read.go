package msproject

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"regexp"
	"strconv"
	"strings"

	"crewflow/core/format/intake"
	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/delimited"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/notation"
	"crewflow/core/format/internal/outline"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// fileXML is what the reader takes from a file. Programs leave elements empty, so figures are read as text.
type fileXML struct {
	XMLName                                   xml.Name `xml:"Project"`
	Name, Title, StartDate, StatusDate        string
	CurrencyCode, CurrencySymbol, CalendarUID string
	MinutesPerDay                             string
	Calendars                                 []calendarXML   `xml:"Calendars>Calendar"`
	Tasks                                     []taskXML       `xml:"Tasks>Task"`
	Resources                                 []resourceXML   `xml:"Resources>Resource"`
	Assignments                               []assignmentXML `xml:"Assignments>Assignment"`
}

type resourceXML struct{ UID, Name, Type, Group, MaxUnits, CalendarUID, IsCostResource string }

type assignmentXML struct{ TaskUID, ResourceUID string }

// reader turns a file into a programme.
type reader struct {
	*cells.Log
	file      fileXML
	programme outline.Programme
	calendars map[string]*calendarXML
	// timeline is nil if the file has no date.
	timeline   *model.Timeline
	dayMinutes float64
	// first and last bound the dates of calendars that are read, and datesTried counts the work on them.
	first, last model.Date
	datesTried  int
	// sources has the file's entry for each of the programme's tasks, and numbers finds a task by its UID.
	sources []*taskXML
	numbers map[string]int
}

// Read makes a project of a Microsoft Project XML file, as docs/programmes.md describes. It ignores Options.Over.
func Read(data []byte, options intake.Options) *intake.Report {
	log := &cells.Log{Answers: options.Answers, AcceptLikely: options.AcceptLikely}
	r := &reader{Log: log}
	if err := r.decode(data); err != nil {
		return log.Refuse(err)
	}
	r.dayMinutes = number(r.file.MinutesPerDay)
	if r.dayMinutes < 1 {
		r.dayMinutes = minutesPerDay
	}
	r.programme.Name = grid.Tidy(cmp.Or(r.file.Title, strings.TrimSuffix(r.file.Name, ".xml")))
	r.readCurrency()
	r.findTasks()
	r.readCalendar()
	r.readTasks()
	r.readResources()
	r.readProgress()
	if !log.Clean() {
		return log.Close(nil)
	}
	return outline.Import(&r.programme, log, options)
}

func (r *reader) decode(data []byte) error {
	if len(data) > model.MaxFileBytes {
		return intake.ErrTooLarge
	}
	text, err := delimited.Decode(data, r.Log)
	if err != nil {
		return err
	}
	// The tags are counted first, since an empty one of seven bytes becomes a struct of several hundred.
	for _, tag := range []string{"Task", "Calendar", "Resource", "Assignment", "Exception", "WeekDay"} {
		if countTags(text, tag) > 2*outline.MaxTasks {
			return outline.ErrTooLarge
		}
	}
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	err = decoder.Decode(&r.file)
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		return phrase.New("the XML is damaged or cut short at line %d; save it again from the program that made it", syntax.Line)
	}
	if err != nil {
		return phrase.New("this XML is not a Microsoft Project file")
	}
	return nil
}

// countTags counts the elements of a name, with or without a prefix, and errs on the high side.
func countTags(text, name string) (count int) {
	for _, after := range []string{"/", " ", "\t", "\r", "\n"} {
		count += strings.Count(text, name+after)
	}
	return count + strings.Count(text, name+">")/2
}

// number reads a figure, and gives 0 for anything else.
func number(text string) float64 {
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return 0
	}
	return value
}

func isSet(flag string) bool { return number(flag) == 1 || strings.TrimSpace(flag) == "true" }

var isoDuration = regexp.MustCompile(`^P(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$`)

// days reads a duration such as PT16H0M0S.
func (r *reader) days(duration string) (float64, bool) {
	parts := isoDuration.FindStringSubmatch(strings.TrimSpace(duration))
	if parts == nil {
		return 0, false
	}
	return number(parts[1]) + (60*number(parts[2])+number(parts[3])+number(parts[4])/60)/r.dayMinutes, true
}

// moment is a date, and the hour of it.
type moment struct {
	date model.Date
	hour float64
}

func momentOf(text string) (moment, bool) {
	date, clock, timed := strings.Cut(strings.TrimSpace(text), "T")
	parsed, err := model.ParseDate(date)
	hour, _, _ := strings.Cut(clock, ":")
	if !timed {
		hour = "12"
	}
	return moment{parsed, number(hour)}, err == nil && holds(parsed)
}

// starts returns the day of a start. One at the close of a day stands for the next.
func (r *reader) starts(text string) (int, bool) {
	at, ok := momentOf(text)
	if !ok || r.timeline == nil {
		return 0, false
	}
	if at.hour >= 16 {
		at.date++
	}
	return r.timeline.Day(at.date), true
}

// finishes returns the day of a finish. One at the opening of a day stands for the day before.
func (r *reader) finishes(text string) (int, bool) {
	at, ok := momentOf(text)
	if !ok || r.timeline == nil {
		return 0, false
	}
	if at.hour <= 8 {
		at.date--
	}
	return r.timeline.Finish(at.date), true
}

func (r *reader) readCurrency() {
	code := strings.TrimSpace(r.file.CurrencyCode)
	if code == "" || code == noCurrency {
		code = strings.TrimSpace(r.file.CurrencySymbol)
		if known := notation.Currencies(strings.ToLower(code)); len(known) > 0 {
			code = known[0]
		}
	}
	r.programme.Currency = code
}

// readResources takes a task's first resource for its gang, and those of the group that Export gives to plant for plant.
func (r *reader) readResources() {
	resources, plant := map[string]*resourceXML{}, map[string]int{}
	for i := range r.file.Resources {
		resources[r.file.Resources[i].UID] = &r.file.Resources[i]
	}
	var further []string
	for _, assignment := range r.file.Assignments {
		resource := resources[assignment.ResourceUID]
		i, known := r.numbers[assignment.TaskUID]
		if !known || resource == nil || resource.Name == "" {
			continue
		}
		task, name := &r.programme.Tasks[i], grid.Tidy(resource.Name)
		switch {
		case strings.EqualFold(resource.Group, plantGroup):
			if _, known := plant[resource.UID]; !known {
				plant[resource.UID] = len(r.programme.Plant)
				places := min(max(1, number(resource.MaxUnits)), model.MaxUnits)
				r.programme.Plant = append(r.programme.Plant, outline.Plant{Name: name, WorksAtOnce: int(places)})
			}
			served := &r.programme.Plant[plant[resource.UID]]
			served.Tasks = append(served.Tasks, i)
		case task.Gang != "" || resource.Type != "" && number(resource.Type) != workResource || isSet(resource.IsCostResource):
			further = append(further, name)
		default:
			task.Gang = name
			if !r.programme.Own {
				task.Firm = outline.FirmOf(name)
			}
			if task.Calendar == 0 && !isSet(r.sources[i].IgnoreResourceCalendar) {
				task.Calendar = r.calendarNumber(resource.CalendarUID)
			}
		}
	}
	outline.NoteNames(r.Log, further, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("Not carried over: materials, and each task's resources after its first: %s. Their cost stays in the task's.", names)
	})
}
