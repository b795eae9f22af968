package intake

import (
	"bytes"
	"path"
	"strings"

	"crewflow/core/format/sharelink"
	"crewflow/core/model"
	"crewflow/core/phrase"
)

// Kind says which reader a file needs.
type Kind int

// The kinds of file that Crewflow opens.
const (
	// Table is delimited text, for package bidtable.
	Table Kind = iota
	// ProjectFile is for package projectfile.
	ProjectFile
	// Workbook, .xlsx or .ods, is for package workbook.
	Workbook
	// Link is for package sharelink.
	Link
	// ProjectXML is a programme in Microsoft Project XML, for package msproject.
	ProjectXML
)

// ErrTooLarge refuses a file past model.MaxFileBytes or, if it is a project file, past model.MaxProjectBytes.
var ErrTooLarge error = phrase.New("the file is larger than the limit of 20 MB, or 128 MB for a project file")

// Planners' programs keep programmes in forms of their own.
var (
	errProject      = phrase.New("this is Microsoft Project's own file (.mpp); in Project choose File, Save As, and save it as XML Format (*.xml)")
	errPrimavera    = phrase.New("this is a Primavera file (.xer or P6 XML); in P6 choose File, Export, and then Microsoft Project with XML as the type")
	errPowerproject = phrase.New("this is a Powerproject file (.pp) or a database; in Powerproject choose File, Export, and then Microsoft Project XML")
)

// Advice says, by a file's name, how to save a programme in a form that opens. It is nil for any other name.
// It serves where the content cannot: for a file too large to be read, and for a .pp that is a ZIP archive.
func Advice(name string) error {
	return map[string]error{".mpp": errProject, ".xer": errPrimavera, ".pp": errPowerproject}[strings.ToLower(path.Ext(name))]
}

// KindOf tells a file's kind from its content, since names mislead. For a file that
// Crewflow does not open, the error says what to do instead.
func KindOf(data []byte) (Kind, error) {
	// Without byte-order marks and zeros, the opening of UTF-16 reads like that of UTF-8.
	opening := bytes.ReplaceAll(data[:min(len(data), 4096)], []byte{0}, nil)
	for _, mark := range []string{"\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"} {
		opening = bytes.TrimPrefix(opening, []byte(mark))
	}
	opening = bytes.TrimSpace(opening)
	opens := func(prefix string) bool { return bytes.HasPrefix(opening, []byte(prefix)) }
	switch {
	case len(data) > model.MaxProjectBytes, len(data) > model.MaxFileBytes && !opens("{"):
		return 0, ErrTooLarge
	case len(bytes.TrimSpace(data)) == 0:
		return 0, phrase.New("the file is empty")
	case opens("ERMHDR"), opens("<") && bytes.Contains(opening, []byte("<APIBusinessObjects")):
		return 0, errPrimavera
	case opens("SQLite format 3"):
		return 0, errPowerproject
	case opens("MPX") && len(opening) > 3 && bytes.ContainsAny(opening[3:4], ",;"), opens("\xD0\xCF\x11\xE0") && isProjectFile(data):
		return 0, errProject
	case opens("<") && bytes.Contains(opening, []byte("<Project")) && isProjectXML(opening):
		return ProjectXML, nil
	case opens("PK\x03\x04"):
		return Workbook, nil
	case opens("\xD0\xCF\x11\xE0"):
		return 0, phrase.New("this is an old Office file (.xls) or a workbook with a password; open it in Excel or LibreOffice, choose File, Save As, and save it as .xlsx or .ods without a password, or as CSV")
	case opens("%PDF"):
		return 0, phrase.New("this is a PDF; Crewflow opens project files, CSV, TSV, .xlsx and .ods")
	case opens("<"):
		return 0, phrase.New("this is HTML, or XML of another kind; Crewflow opens project files, Microsoft Project XML, CSV, TSV, .xlsx and .ods")
	case opens("{"), opens("[") && bytes.HasPrefix(bytes.TrimSpace(opening[1:]), []byte("{")), isFencedJSON(opening):
		return ProjectFile, nil
	case sharelink.Is(string(opening)) && !bytes.ContainsAny(opening, ",;\t"):
		return Link, nil
	}
	return Table, nil
}

// isProjectFile looks in an old Office file for the name that Project gives its kind.
func isProjectFile(data []byte) bool { return bytes.Contains(data, []byte("MSProject.")) }

// isProjectXML allows for programs that leave out the namespace.
func isProjectXML(opening []byte) bool {
	return bytes.Contains(opening, []byte("schemas.microsoft.com/project")) || bytes.Contains(opening, []byte("<Tasks>"))
}

// isFencedJSON spots a project file after a comment or a code fence, so that its own reader names the fault.
func isFencedJSON(opening []byte) bool {
	return bytes.Contains(opening, []byte(`"version":`)) && bytes.ContainsRune(opening, '{')
}
