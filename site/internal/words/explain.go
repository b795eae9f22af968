package words

import "strings"

// List joins names, and counts those past the most to be given.
func List(names []string, most int) string {
	separator := ", "
	if strings.Contains(strings.Join(names, ""), ",") {
		separator = "; "
	}
	if len(names) > most {
		return strings.Join(names[:most], separator) + " " + AndMore(len(names)-most)
	}
	return strings.Join(names, separator)
}

func either(first bool, a, b string) string {
	if first {
		return a
	}
	return b
}
