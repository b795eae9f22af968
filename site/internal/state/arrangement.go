package state

import "slices"

// Arrangement is a list after a change: for each of its items, the index that the item had before.
// An index that comes twice is a copy, and one that is missing was deleted.
type Arrangement []int

func unchanged(length int) Arrangement {
	list := make(Arrangement, length)
	for i := range list {
		list[i] = i
	}
	return list
}

// Moved takes one item of a list to another place.
func Moved(length, from, to int) Arrangement { return slices.Insert(Without(length, from), to, from) }

// Without deletes one item of a list.
func Without(length, item int) Arrangement { return slices.Delete(unchanged(length), item, item+1) }

// Doubled puts a copy of one item of a list after it.
func Doubled(length, item int) Arrangement { return slices.Insert(unchanged(length), item+1, item) }

// find returns where an item has gone, or -1.
func (a Arrangement) find(item int) int { return slices.Index(a, item) }

func (a Arrangement) isCopy(index int) bool { return a.find(a[index]) != index }

func arrange[T any](items []T, a Arrangement) []T {
	arranged := make([]T, len(a))
	for i, from := range a {
		arranged[i] = items[from]
	}
	return arranged
}
