package files

import (
	"crewflow/core/format/projectfile"
	"crewflow/core/model"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// InputID is the id of the hidden input through which a file is picked.
const InputID = "file"

// File is a file that the user picked or dropped.
type File struct {
	Name string
	Size int
	// Data is nil when the file is larger than model.MaxProjectBytes; it was then never read.
	Data []byte
}

// Pick asks the user for a file.
func (f *Feature) Pick() { f.page.Command("pick", InputID) }

// Save hands the user the project file.
func (f *Feature) Save() { f.downloadProject(f.show.FileName(".json"), f.session.Snapshot()) }

func (f *Feature) downloadProject(name string, project *model.Project) {
	file, err := projectfile.Encode(project)
	if err != nil {
		f.page.Fail(words.T("The file could not be made."), err)
		return
	}
	f.page.Download(name, "application/json", file)
}

// openProjectFile opens a project file beside the kept projects.
func (f *Feature) openProjectFile(file File) {
	project, warnings, err := projectfile.Read(file.Data)
	if err == nil {
		err = f.session.Add(project)
	}
	if err != nil {
		f.page.Fail(words.CannotOpen(file.Name), err)
		return
	}
	f.page.CloseDialog()
	f.page.Dismiss("failure")
	if len(warnings) > 0 {
		f.page.Notify(kit.Notice{Kind: kit.Warning, Text: words.OpenedWithWarnings(file.Name), Details: warnings})
	}
}
