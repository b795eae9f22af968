package kit

// View is what one tab shows. The tab has the id tab-ID, and the content view-ID.
type View struct {
	ID, Label string
	Content   Component
}

// View returns the id of the view on show.
func (p *Page) View() string { return p.view }

// Show turns to a view, closing any dialog.
func (p *Page) Show(view string) {
	p.CloseDialog()
	p.Dismiss("hint")
	p.view = view
}

// ShowFromTop is Show for when the user has come from further down the page, or to another project.
func (p *Page) ShowFromTop(view string) {
	p.Show(view)
	p.Command("top", "")
}
