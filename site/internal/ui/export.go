package ui

func (a *App) showExport() {}

func (a *App) showShare() {}
