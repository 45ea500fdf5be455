package source

import (
	"strconv"
	"strings"
)

// Say fills each {} of a template with the next value, which is a string, an int or an error. The
// engine uses it in place of package fmt, which would take a tenth of the size budget.
func Say(template string, values ...any) string {
	var text strings.Builder
	for _, value := range values {
		before, after, _ := strings.Cut(template, "{}")
		text.WriteString(before)
		template = after
		switch value := value.(type) {
		case string:
			text.WriteString(value)
		case int:
			text.WriteString(strconv.Itoa(value))
		case error:
			text.WriteString(value.Error())
		default:
			text.WriteString("?")
		}
	}
	return text.String() + template
}
