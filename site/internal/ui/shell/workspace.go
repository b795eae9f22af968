package shell

import (
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

const themeKey = "crewflow.theme"

func (a *App) startWorkspace() {
	a.charts.ChangeBid = a.plan.ChooseBid
	a.page.Listen("storage", func(string) { a.session.StoreChanged() })
	a.page.Listen("undo", func(string) { a.session.Undo() })
	a.page.Listen("redo", func(string) { a.session.Redo() })
	a.page.Listen("save", func(string) { a.files.Save() })
	a.page.Listen("copy-refused", func(string) {
		a.page.Notify(kit.Notice{Kind: kit.Warning, Text: words.T("The browser did not allow copying. Select the text and copy it by hand.")})
	})
	a.page.Listen("unreadable", func(name string) { a.page.Notify(kit.Notice{Kind: kit.Failure, Text: words.CannotOpen(name)}) })
	if a.host.Store == nil {
		return
	}
	hidden, _ := a.host.Store.Get(hideMoneyKey)
	a.hideMoney = hidden == "true"
	if theme, _ := a.host.Store.Get(themeKey); theme == "light" || theme == "dark" {
		a.theme = theme
		a.page.Command("theme", theme)
	}
}

func (a *App) setTheme(theme string) {
	a.theme = theme
	a.page.Command("theme", theme)
	if a.host.Store != nil {
		_ = a.host.Store.Set(themeKey, theme) // failing costs only the choice of theme at the next visit
	}
}

func (a *App) reportIncident(incident state.Incident) {
	notice := kit.Notice{Key: "incident", Kind: kit.Warning}
	switch incident {
	case state.Unreadable:
		notice.Text = words.T("The project you last used could not be opened. It is still kept, untouched, under Projects.")
	case state.UpdatedElsewhere:
		notice.Kind, notice.Text = kit.Info, words.T("This project was changed in another tab. You now see that version.")
	case state.DeletedElsewhere:
		notice.Text = words.T("This project was deleted in another tab. It will be kept again if you change it here.")
	case state.Forked:
		notice.Text = words.T("Another tab changed this project too. So that neither is lost, this tab goes on in a copy.")
	}
	a.page.Notify(notice)
}
