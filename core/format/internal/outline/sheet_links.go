package outline

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"crewflow/core/format/internal/cells"
	"crewflow/core/format/internal/grid"
	"crewflow/core/format/internal/notation"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// kinds gives each kind of link as English, German, Spanish, French, Polish and Dutch write it.
var kinds = map[Link]string{
	{}:                                "FS EA FC FD ZR BE",
	{FromStart: true}:                 "SS AA CC DD RR GB",
	{ToFinish: true}:                  "FF EE ZZ GE",
	{FromStart: true, ToFinish: true}: "SF AE CF DF RZ EB",
}

var (
	// linkForms read "12SS+3 days", "A1010: FS 2" and "7 (FS -1d)"; "12+3d"; and "12".
	linkForms = []*regexp.Regexp{
		regexp.MustCompile(`^(\S*?\d)[\s:(]*([A-Za-z]{2})[\s:]*((?:[+\-−]\s*)?\d[^)]*)?\)?$`),
		regexp.MustCompile(`^(\S*\d)()\s*([+\-−]\s*\d.*[\pL%?.])$`),
		regexp.MustCompile(`^(\S*\d)()()$`),
	}
	// decimalLag finds a comma that does not part two links.
	decimalLag  = regexp.MustCompile(`([+\-]\s*\d+)[,.](\d+ ?[^\d\s,;A-Z][^,;]*|\d+ [A-Z][a-z][^,;]*)`)
	opensWithID = regexp.MustCompile(`^[\pL.\-]{0,8}\d`).MatchString
)

// written is a link as a cell gives it.
type written struct {
	Link
	at    cells.Ref
	task  int
	other string
	// successor turns the link round, and share is a lag given as a share of the earlier task's days.
	successor bool
	share     float64
}

func (t *table) linksColumn() role {
	if t.has(predecessorsColumn) {
		return predecessorsColumn
	}
	return successorsColumn
}

// countLinks counts the marks between links, so that a file of too many is refused before they are read.
func (t *table) countLinks() (count int) {
	for i := t.row; i < len(t.sheet.Rows) && t.has(t.linksColumn()); i++ {
		for _, letter := range t.sheet.Rows[i].At(t.columns[t.linksColumn()]).Text {
			if partsLinks(letter) {
				count++
			}
		}
	}
	return count
}

func partsLinks(letter rune) bool { return letter == ',' || letter == ';' || letter == '\n' }

func (t *table) readLinks() {
	r := t.linksColumn()
	tasks, numbers := t.programme.Tasks, map[string]int{}
	for i := range tasks {
		if t.has(idColumn) {
			numbers[grid.Key(tasks[i].ID)] = i
		}
	}
	var all []written
	for i := range tasks {
		at := t.at(i, r)
		if at.Kind == grid.Number && at.Value != math.Trunc(at.Value) {
			at.Text = strings.Replace(at.Text, ".", ",", 1) // a spreadsheet took "2,3" for a number
		}
		for _, text := range splitLinks(at) {
			if link, ok := t.readLink(at, text, numbers); ok {
				link.task, link.successor = i, r == successorsColumn
				all = append(all, link)
			}
		}
	}
	if !t.has(idColumn) {
		numbers = t.numberRows(all)
	}
	var dangling []string
	for _, link := range all {
		other, known := numbers[link.other]
		if !known {
			dangling = append(dangling, tasks[link.task].Name)
			continue
		}
		later := link.task
		link.After = other
		if link.successor {
			later, link.After = other, link.task
		}
		link.Lag += int(math.Round(link.share * float64(tasks[link.After].Days)))
		tasks[later].Links = append(tasks[later].Links, link.Link)
	}
	NoteDangling(t.Log, dangling)
}

// NoteDangling names the tasks that are linked to others which the programme lacks.
func NoteDangling(log *cells.Log, names []string) {
	NoteNames(log, names, func(names phrase.Phrase) phrase.Phrase {
		return phrase.New("Not carried over: links to tasks that are not in the file, from %s.", names)
	})
}

func splitLinks(at cells.Ref) []string {
	if cells.Empty(at.Cell) {
		return nil
	}
	return strings.FieldsFunc(decimalLag.ReplaceAllString(at.Text, "$1.$2"), partsLinks)
}

func (t *table) readLink(at cells.Ref, text string, numbers map[string]int) (written, bool) {
	link := written{at: at, other: grid.Key(strings.TrimSpace(text))}
	if _, known := numbers[link.other]; known {
		return link, true
	}
	fail := func() (written, bool) {
		t.Fail(at, phrase.New("this is not a list of links such as 4, 7SS+2 days"))
		return link, false
	}
	parts := linkParts(strings.TrimSpace(text))
	if parts == nil {
		return fail()
	}
	link.other = grid.Key(parts[0])
	known := parts[1] == ""
	for kind, names := range kinds {
		if parts[1] != "" && strings.Contains(names, strings.ToUpper(parts[1])) {
			link.Link, known = kind, true
		}
	}
	number, unit := notation.Number(strings.NewReplacer("+", "", "−", "-", " ", "").Replace(strings.TrimSuffix(parts[2], "?")))
	lag := number.Value[notation.DecimalPoint]
	switch {
	case !known, parts[2] != "" && !number.Valid[notation.DecimalPoint], math.Abs(lag) > model.MaxDays/20:
		return fail()
	case unit == "%":
		link.share = lag / 100
	case unit == "" || periodOf(unit) != 0:
		link.Lag = int(math.Round(t.inDays(lag, periodOf(unit))))
	default:
		return fail()
	}
	return link, true
}

// linkParts returns the task, the kind and the lag of a link, or nil.
func linkParts(text string) []string {
	for _, form := range linkForms {
		if parts := form.FindStringSubmatch(text); parts != nil {
			return parts[1:]
		}
	}
	return nil
}

// numberRows gives tasks the numbers of their rows, as Project does. The first is 0 if it is the project's own summary.
func (t *table) numberRows(links []written) map[string]int {
	n := network{Programme: &t.programme}
	n.nest()
	for _, first := range []int{1, 0} {
		numbers := map[string]int{}
		for i, row := range t.rows {
			t.programme.Tasks[i].ID = strconv.Itoa(row.Number - t.rows[0].Number + first)
			numbers[t.programme.Tasks[i].ID] = i
		}
		fits := true
		for _, link := range links {
			other, known := numbers[link.other]
			fits = fits && known && other != link.task && other != n.parent[link.task]
		}
		if fits && len(links) > 0 {
			t.Note(phrase.New("The table has no column of IDs, so its links were read with %.40q as task %d.", t.programme.Tasks[0].Name, first))
		}
		if fits {
			return numbers
		}
	}
	t.Fail(links[0].at, phrase.New("the links name tasks by their IDs, which the table lacks; copy the ID column too"))
	return nil
}
