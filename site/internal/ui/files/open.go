package files

import (
	"time"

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
func (f *Feature) Save() {
	f.downloadProject(f.show.CopyName(false, time.Now(), ".json"), f.session.Snapshot())
}

func (f *Feature) downloadProject(name string, project *model.Project) {
	file, err := projectfile.Encode(project)
	if err != nil {
		f.page.Fail(words.T("The file could not be made."), err)
		return
	}
	f.page.Download(name, "application/json", file)
}

func (f *Feature) openProjectFile(file File) {
	project, warnings, err := projectfile.Read(file.Data)
	if err != nil {
		f.page.Fail(words.CannotOpen(file.Name), err)
		return
	}
	notice := kit.Notice{Kind: kit.Warning, Details: warnings}
	if len(warnings) > 0 {
		notice.Text = words.OpenedWithWarnings(file.Name)
	}
	f.arrive(project, words.CannotOpen(file.Name), notice)
}

// arrive offers to merge a project into a kept copy of its job, or else opens it beside the others and shows
// the notice, if that has a text. It reports whether the project was taken either way.
func (f *Feature) arrive(project *model.Project, failure string, notice kit.Notice) bool {
	add := func() bool {
		if err := f.session.Add(project); err != nil {
			f.page.Fail(failure, err)
			return false
		}
		f.page.CloseDialog()
		f.page.Dismiss("failure")
		if notice.Text != "" {
			f.page.Notify(notice)
		}
		return true
	}
	return f.host.OfferMerge(project, kit.Button{Label: words.T("Open it as a separate project"), OnClick: func() { add() }}) || add()
}
