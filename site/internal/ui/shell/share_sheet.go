package shell

import (
	"time"

	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/words"
)

// shareOffered is for how long the share sheet is offered for a file that has been downloaded too.
const shareOffered = 15 * time.Second

// offerShareSheet answers site/assets/js/download.js, which signals only for a file that the share sheet takes.
func (a *App) offerShareSheet() {
	const key = "share-file"
	offers := 0
	offer := func(text, action string) {
		offers++
		a.page.Notify(kit.Notice{Key: key, Text: text, Action: action, OnAction: func() { a.page.Command("share-file", "") }})
	}
	a.page.Listen("file-waits", func(name string) { offer(words.T("%s is ready.", name), words.T("Save or send")) })
	a.page.Listen("file-saved", func(name string) {
		offer(words.T("%s is in your downloads.", name), words.T("Send"))
		this := offers
		time.AfterFunc(shareOffered, func() {
			a.page.Do(func() {
				if offers == this {
					a.page.Dismiss(key)
				}
			})
		})
	})
}
