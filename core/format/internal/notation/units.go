package notation

import (
	"slices"
	"strings"
)

var dayUnits = []string{
	"", "d", "day", "days", "wd", "working day", "working days", "work days", "workdays", "business days",
	"dn", "dni", "dzień", "dni roboczych", "tag", "tage", "at", "j", "jour", "jours", "días", "dias", "dny", "dní",
}

// IsDays reports whether the text around a number leaves it a count of working days.
func IsDays(unit string) bool { return slices.Contains(dayUnits, strings.TrimSuffix(unit, ".")) }

// signs maps a sign to the currencies that use it.
var signs = map[string]string{
	"€": "EUR", "euro": "EUR", "euros": "EUR", "£": "GBP", "zł": "PLN", "zl": "PLN", "kč": "CZK", "ft": "HUF",
	"lei": "RON", "₴": "UAH", "₹": "INR", "rs": "INR", "₺": "TRY", "₽": "RUB", "₩": "KRW", "₪": "ILS", "fr": "CHF",
	"r$": "BRL", "us$": "USD", "a$": "AUD", "c$": "CAD", "nz$": "NZD", "円": "JPY", "元": "CNY", "r": "ZAR",
	"$": "USD CAD AUD NZD SGD HKD MXN CLP ARS COP", "kr": "SEK NOK DKK ISK", "¥": "JPY CNY", "￥": "JPY CNY",
}

var codes = func() []string {
	all := strings.Fields("BGN RSD AED SAR QAR EGP NGN KES IDR MYR THB PHP VND")
	for _, currencies := range signs {
		all = append(all, strings.Fields(currencies)...)
	}
	return all
}()

// Currencies returns the ISO codes that a sign or code, in lower case, can stand for; the commonest is first.
func Currencies(sign string) []string {
	sign = strings.TrimSuffix(sign, ".")
	if code := strings.ToUpper(sign); slices.Contains(codes, code) {
		return []string{code}
	}
	return strings.Fields(signs[sign])
}

// CutPerDay removes "per day" or its like from the text around a number.
func CutPerDay(unit string) string {
	for _, per := range []string{"/", "per ", "a "} {
		if before, after, found := strings.Cut(unit, per); found && after != "" && IsDays(strings.TrimSpace(after)) {
			return strings.TrimSpace(before)
		}
	}
	return unit
}
