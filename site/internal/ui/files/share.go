package files

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"crewflow/core/format/sharelink"
	"crewflow/site/internal/state"
	"crewflow/site/internal/ui/kit"
	"crewflow/site/internal/ui/present"
	"crewflow/site/internal/words"
)

// longLink is the length from which mail and chat programs tend to cut a link.
const longLink = 4000

// Share shows the link to the project.
func (f *Feature) Share() {
	page, _, _ := strings.Cut(f.host.Address(), "#")
	dialog := &shareDialog{}
	if fragment, err := sharelink.Encode(f.session.Snapshot()); err == nil {
		dialog.link = page + "#" + fragment
	}
	f.openDialog(dialog)
}

func (f *Feature) openAddress() {
	// If the project could not be stored, the address is all that a reload has.
	if address := f.host.Address(); sharelink.Is(address) && f.openLink(address) && f.session.Saving() == state.Saved {
		f.page.Command("forget-link", "")
	}
}

// openLink opens a shared project beside the kept ones, and reports whether it could.
func (f *Feature) openLink(link string) bool {
	project, warnings, err := sharelink.Decode(link)
	if err == nil {
		err = f.session.Add(project)
	}
	if err != nil {
		f.page.Fail(words.LinkFailed, err)
		return false
	}
	f.page.CloseDialog()
	f.page.Dismiss("failure")
	f.page.Notify(kit.Notice{Key: "link", Kind: kit.Info, Text: words.LinkOpened(present.ProjectName(project.Name)), Details: warnings})
	return true
}

// shareDialog shows the link to the project, or says that it is too large for one.
type shareDialog struct {
	link   string
	copied bool
}

func (d *shareDialog) Build(f *Feature) g.Node {
	save := kit.Button{ID: "share-save", Label: words.SaveFile, Icon: "save", OnClick: f.Save}
	if d.link == "" {
		save.Kind = kit.Primary
		return kit.Dialog{Title: words.ShareTitle, Body: kit.Notice{Kind: kit.Warning, Text: words.ShareTooLarge}.Build(f.page), Actions: save.Build(f.page)}.Build(f.page)
	}
	local := slices.ContainsFunc([]string{"file:", "http://localhost", "http://127.0.0.1"}, func(origin string) bool { return strings.HasPrefix(d.link, origin) })
	copyLink := kit.Button{ID: "share-copy", Label: words.ShareCopy, Icon: "copy", Kind: kit.Primary, OnClick: func() {
		f.page.Command("copy", d.link)
		d.copied = true
	}}
	if d.copied && !f.page.Showing(words.CopyRefused) {
		copyLink.Label, copyLink.Icon = words.ShareCopied, "check"
	}
	return kit.Dialog{Title: words.ShareTitle, Body: g.Group{
		h.Div(h.Class("field"),
			kit.FieldLabel("share-link", words.ShareLink, true),
			h.Textarea(h.ID("share-link"), h.Rows("3"), h.ReadOnly(), h.Aria("describedby", "share-link-help"), g.Text(d.link)),
			kit.FieldHelp("share-link", words.ShareHelp),
		),
		g.If(local, kit.Notice{Kind: kit.Info, Text: words.ShareLocal}.Build(f.page)),
		g.If(len(d.link) > longLink, kit.Notice{Kind: kit.Info, Text: words.ShareLong}.Build(f.page)),
	}, Actions: g.Group{save.Build(f.page), copyLink.Build(f.page)}}.Build(f.page)
}
