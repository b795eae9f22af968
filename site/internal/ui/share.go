package ui

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/format/sharelink"
	"crewflow/site/internal/state"
	"crewflow/site/internal/words"
)

// longLink is the length from which mail and chat programs tend to cut a link.
const longLink = 4000

func (a *App) showShare() {
	page, _, _ := strings.Cut(a.Host.Address(), "#")
	dialog := &ShareDialog{}
	if fragment, err := sharelink.Encode(a.Session.Snapshot()); err == nil {
		dialog.link = page + "#" + fragment
	}
	a.OpenDialog(dialog)
}

func (a *App) openAddress() {
	// If the project could not be stored, the address is all that a reload has.
	if address := a.Host.Address(); sharelink.Is(address) && a.openLink(address) && a.Session.Saving() == state.Saved {
		a.Command("forget-link", "")
	}
}

// openLink opens a shared project beside the kept ones, and reports whether it could.
func (a *App) openLink(link string) bool {
	project, warnings, err := sharelink.Decode(link)
	if err == nil {
		err = a.Session.Add(project)
	}
	if err != nil {
		a.fail(words.LinkFailed, err)
		return false
	}
	a.CloseDialog()
	a.Dismiss("failure")
	a.Notify(Notice{Key: "link", Kind: Info, Text: words.LinkOpened(projectName(project.Name)), Details: warnings})
	return true
}

// ShareDialog shows the link to the project, or says that it is too large for one.
type ShareDialog struct {
	link   string
	copied bool
}

// Build implements Component.
func (d *ShareDialog) Build(a *App) g.Node {
	save := Button{ID: "share-save", Label: words.SaveFile, Icon: "save", OnClick: a.saveFile}
	if d.link == "" {
		save.Kind = Primary
		return Dialog{Title: words.ShareTitle, Body: Notice{Kind: Warning, Text: words.ShareTooLarge}.Build(a), Actions: save.Build(a)}.Build(a)
	}
	local := slices.ContainsFunc([]string{"file:", "http://localhost", "http://127.0.0.1"}, func(origin string) bool { return strings.HasPrefix(d.link, origin) })
	copyLink := Button{ID: "share-copy", Label: words.ShareCopy, Icon: "copy", Kind: Primary, OnClick: func() {
		a.Command("copy", d.link)
		d.copied = true
	}}
	if d.copied && !slices.ContainsFunc(a.notices, func(n Notice) bool { return n.Text == words.CopyRefused }) {
		copyLink.Label, copyLink.Icon = words.ShareCopied, "check"
	}
	return Dialog{Title: words.ShareTitle, Body: g.Group{
		h.Div(h.Class("field"),
			fieldLabel("share-link", words.ShareLink, true),
			h.Textarea(h.ID("share-link"), h.Rows("3"), h.ReadOnly(), h.Aria("describedby", "share-link-help"), g.Text(d.link)),
			fieldHelp("share-link", words.ShareHelp),
		),
		g.If(local, Notice{Kind: Info, Text: words.ShareLocal}.Build(a)),
		g.If(len(d.link) > longLink, Notice{Kind: Info, Text: words.ShareLong}.Build(a)),
	}, Actions: g.Group{save.Build(a), copyLink.Build(a)}}.Build(a)
}
