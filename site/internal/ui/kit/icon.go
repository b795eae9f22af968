package kit

import g "maragu.dev/gomponents"

// iconPaths are strokes on a grid of 24 by 24.
var iconPaths = map[string]string{
	"alert":       "M12 4 2.5 20h19zM12 10v4.5M12 17.4v.1",
	"arrow-left":  "M19 12H5m6-6-6 6 6 6",
	"arrow-right": "M5 12h14m-6-6 6 6-6 6",
	"check":       "m5 12.5 4.5 4.5L19 7.5",
	"chevron":     "m7 10 5 5 5-5",
	"close":       "M6 6l12 12M18 6 6 18",
	"copy":        "M9 9h11v11H9zM5 15H4V4h11v1",
	"down":        "M12 5v14m-6-6 6 6 6-6",
	"download":    "M12 4v11m-5-5 5 5 5-5M4 20h16",
	"edit":        "m4 20 1-4L16 5l3 3L8 19zM14 7l3 3",
	"fill":        "M6 4h12v5H6zM12 9v11m-4-4 4 4 4-4",
	"fit":         "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
	"flowline":    "M3 20 6 12l2-8M9 20l3-8 3-8M15 20l3-8 3-8",
	"folder":      "M3 6h6l2 2.5h10V19H3z",
	"helmet":      "M3 15.5h18V19H3zM5 15.5a7 7 0 0 1 5-8.2M19 15.5a7 7 0 0 0-5-8.2M10 12V5.5h4V12",
	"help":        "M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18zM9.5 9.5a2.5 2.5 0 1 1 3.7 2.2c-.8.5-1.2 1-1.2 1.8M12 16.8v.1",
	"info":        "M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18zM12 11v5.5M12 7.7v.1",
	"left":        "m14 6-6 6 6 6",
	"link":        "m10 14 4-4M11 7l1.5-1.5a4.2 4.2 0 0 1 6 6L17 13M13 17l-1.5 1.5a4.2 4.2 0 0 1-6-6L7 11",
	"minus":       "M5 12h14",
	"menu":        "M4 7h16M4 12h16M4 17h16",
	"pin":         "M8 3h8M9.5 3v7L6.5 14.5h11L14.5 10V3M12 14.5V21",
	"play":        "M7 4.5v15L19.5 12z",
	"plus":        "M12 5v14M5 12h14",
	"print":       "M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z",
	"redo":        "m15 5 5 5-5 5M20 10H9a5 5 0 0 0 0 10h3",
	"right":       "m10 6 6 6-6 6",
	"save":        "M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-6h8v6",
	"settings":    "M4 7h9m4 0h3M4 17h3m4 0h9M15 9a2 2 0 1 0 0-4 2 2 0 0 0 0 4zM9 19a2 2 0 1 0 0-4 2 2 0 0 0 0 4z",
	"stop":        "M6.5 6.5h11v11h-11z",
	"table":       "M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14",
	"trash":       "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5",
	"undo":        "m9 5-5 5 5 5M4 10h11a5 5 0 0 1 0 10h-3",
	"up":          "M12 19V5m-6 6 6-6 6 6",
	"upload":      "M12 16V5m-5 5 5-5 5 5M4 20h16",
	"zoom-in":     "M10.5 17a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13zM15.5 15.5 20 20M8 10.5h5M10.5 8v5",
	"zoom-out":    "M10.5 17a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13zM15.5 15.5 20 20M8 10.5h5",
}

// Icon returns a decoration for a label, or nothing for an unknown name.
func Icon(name string) g.Node {
	path, known := iconPaths[name]
	if !known {
		return nil
	}
	return g.Raw(`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="` + path + `"/></svg>`)
}
