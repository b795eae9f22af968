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
	dialog := &shareDialog{}
	dialog.makeLink(f)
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
	failure := words.T("The link could not be opened. Nothing was changed.")
	project, warnings, err := sharelink.Decode(link)
	if err != nil {
		f.page.Fail(failure, err)
		return false
	}
	opened := words.T("“%s” was opened from a link. Your other projects are unchanged.", present.ProjectName(project.Name))
	return f.arrive(project, failure, kit.Notice{Key: "link", Kind: kit.Info, Text: opened, Details: warnings})
}

// shareDialog shows the link to the project, or says that it is too large for one.
type shareDialog struct {
	handout
	link   string
	copied bool
}

func (d *shareDialog) makeLink(f *Feature) {
	d.link, d.copied = "", false
	if fragment, err := sharelink.Encode(d.project(f)); err == nil {
		page, _, _ := strings.Cut(f.host.Address(), "#")
		d.link = page + "#" + fragment
	}
}

func (d *shareDialog) help(f *Feature) string {
	if d.withoutMoney(f) {
		return words.T("The link holds a copy of the plan, with its firms and dates, and no money. Opening it sends nothing to any server. Later edits do not change it.")
	}
	return words.T("The link holds a copy of the whole project, bids and prices included, so anyone who has it can read them. Opening it sends them to no server. Later edits do not change it.")
}

func (d *shareDialog) Build(f *Feature) g.Node {
	save := kit.Button{ID: "share-save", Label: words.T("Save file"), Icon: "save", OnClick: func() { d.save(f) }}
	choice := d.choice(f, "share-without-money", func() { d.makeLink(f) })
	if d.link == "" {
		save.Kind = kit.Primary
		tooLarge := kit.Notice{Kind: kit.Warning, Text: words.T("This project is too large for a link. Send the project file instead.")}
		return kit.Dialog{Title: words.T("Share a link"), Body: g.Group{choice, tooLarge.Build(f.page)}, Actions: save.Build(f.page)}.Build(f.page)
	}
	local := slices.ContainsFunc([]string{"file:", "http://localhost", "http://127.0.0.1"}, func(origin string) bool { return strings.HasPrefix(d.link, origin) })
	copyLink := kit.Button{ID: "share-copy", Label: words.T("Copy link"), Icon: "copy", Kind: kit.Primary, OnClick: func() {
		f.page.Command("copy", d.link)
		d.copied = true
	}}
	if d.copied && !f.page.Showing(words.T("The browser did not allow copying. Select the text and copy it by hand.")) {
		copyLink.Label, copyLink.Icon = words.T("Copied"), "check"
	}
	return kit.Dialog{Title: words.T("Share a link"), Body: g.Group{
		choice,
		h.Div(h.Class("field"),
			kit.FieldLabel("share-link", words.T("Link"), true),
			h.Textarea(h.ID("share-link"), h.Rows("3"), h.ReadOnly(), h.Aria("describedby", "share-link-help"), g.Text(d.link)),
			kit.FieldHelp("share-link", d.help(f)),
		),
		g.If(local, kit.Notice{Kind: kit.Info, Text: words.T("This page is on your own device, so the link opens only here. Others can paste it into their own Crewflow, under Import.")}.Build(f.page)),
		g.If(len(d.link) > longLink, kit.Notice{Kind: kit.Info, Text: words.T("The link is long, and some mail and chat programs cut long links. If it does not open, send the project file.")}.Build(f.page)),
	}, Actions: g.Group{save.Build(f.page), copyLink.Build(f.page)}}.Build(f.page)
}
