package xlsx

import (
	"encoding/xml"
	"strings"

	"crewflow/core/format/internal/archive"
	"crewflow/core/format/internal/grid"
)

// readNotes reads a sheet's comments and text boxes.
func (r *sheetReader) readNotes(relations []relation) error {
	if comments := target(relations, "comments"); r.Has(comments) {
		if err := r.Stream(comments, r.readComments); err != nil {
			return err
		}
	}
	if drawing := target(relations, "drawing"); r.Has(drawing) {
		return r.readBoxes(drawing)
	}
	return nil
}

func (r *sheetReader) readComments(d *xml.Decoder) error {
	return eachText(d, "comment", func(start xml.StartElement, comment richText) error {
		// Excel opens a threaded comment with a long notice for its older versions.
		if _, said, found := strings.Cut(comment.text, ":\n"); found && comment.text[0] == '[' {
			comment.text = said
		}
		column, row := address(archive.Attribute(start, "ref"))
		r.sheet.Comment(grid.Place{Row: row, Column: column}, comment.text)
		return r.room.Take(1)
	})
}

func (r *sheetReader) readBoxes(part string) error {
	var drawing struct {
		Anchors []struct {
			Column     int `xml:"from>col"`
			Row        int `xml:"from>row"`
			Paragraphs []struct {
				Runs []string `xml:"r>t"`
			} `xml:"sp>txBody>p"`
		} `xml:",any"`
	}
	if err := r.Decode(part, &drawing); err != nil {
		return err
	}
	for _, anchor := range drawing.Anchors {
		for _, p := range anchor.Paragraphs {
			text := grid.TextCell(tidy(strings.Join(p.Runs, "")))
			r.sheet.Boxes = append(r.sheet.Boxes, grid.Covered{Cell: text, Row: max(anchor.Row, 0) + 1, Column: max(anchor.Column, 0)})
		}
	}
	return r.room.Take(len(r.sheet.Boxes))
}
