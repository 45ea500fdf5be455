// Package sorting has the engine's one sort. Package slices costs about 5 kB gzipped for each type
// that it sorts.
package sorting

// Stable is a merge sort, which takes linear time on items that are already in order.
func Stable[T any](items []T, compare func(a, b T) int) {
	merge(items, make([]T, len(items)/2), compare)
}

func merge[T any](items, spare []T, compare func(a, b T) int) {
	half := len(items) / 2
	if half == 0 {
		return
	}
	merge(items[:half], spare, compare)
	merge(items[half:], spare, compare)
	if compare(items[half-1], items[half]) <= 0 {
		return
	}
	left := spare[:half]
	copy(left, items)
	for to, i, j := 0, 0, half; i < len(left); to++ {
		if j < len(items) && compare(items[j], left[i]) < 0 {
			items[to] = items[j]
			j++
		} else {
			items[to] = left[i]
			i++
		}
	}
}
