package notation

import (
	"slices"
	"strings"
)

// signs maps a sign to the currencies that use it.
var signs = map[string]string{
	"€": "EUR", "euro": "EUR", "euros": "EUR", "£": "GBP", "pounds": "GBP", "zł": "PLN", "zl": "PLN", "zlotych": "PLN", "kč": "CZK", "kc": "CZK",
	"ft": "HUF", "lei": "RON", "₴": "UAH", "грн": "UAH", "₹": "INR", "rs": "INR PKR LKR NPR", "rupees": "INR PKR LKR NPR", "₺": "TRY", "tl": "TRY",
	"₽": "RUB", "руб": "RUB", "лв": "BGN", "₩": "KRW", "원": "KRW", "₪": "ILS", "fr": "CHF", "sfr": "CHF", "r$": "BRL", "us$": "USD", "a$": "AUD", "au$": "AUD",
	"c$": "CAD", "ca$": "CAD", "nz$": "NZD", "s$": "SGD", "hk$": "HKD", "nt$": "TWD", "mx$": "MXN", "円": "JPY", "yen": "JPY", "元": "CNY", "rmb": "CNY", "yuan": "CNY",
	"r": "ZAR", "rp": "IDR", "rm": "MYR", "฿": "THB", "บาท": "THB", "baht": "THB", "₱": "PHP", "₫": "VND", "₦": "NGN", "₵": "GHS", "gh₵": "GHS", "₸": "KZT", "₾": "GEL",
	"₼": "AZN", "֏": "AMD", "৳": "BDT", "tk": "BDT", "₡": "CRC", "₲": "PYG", "₭": "LAK", "₮": "MNT", "៛": "KHR", "﷼": "SAR IRR", "ksh": "KES", "s/": "PEN", "kd": "KWD", "bd": "BHD",
	"dh": "AED MAD", "dhs": "AED MAD", "dt": "TND", "fcfa": "XOF XAF", "دإ": "AED", "رس": "SAR", "دك": "KWD", "جم": "EGP", "ريال": "SAR QAR OMR", "درهم": "AED MAD",
	"$": "USD CAD AUD NZD SGD HKD MXN CLP ARS COP", "dollars": "USD CAD AUD NZD SGD HKD", "kr": "SEK NOK DKK ISK", "¥": "JPY CNY", "￥": "JPY CNY",
}

// codes are those of ISO 4217, without the few that are everyday words, such as ALL and TOP.
const codes = ` AED AFN AMD AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CLP CNY COP CRC CVE CZK
 DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KRW
 KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN
 PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SYP SZL THB TJS TMT TND TRY TTD TWD TZS UAH UGX USD UYU UZS VES VND VUV
 WST XAF XCD XOF XPF YER ZAR ZMW`

// Currencies returns the ISO codes that a sign or code, in lower case, can stand for; the commonest is first.
func Currencies(sign string) []string {
	sign = strings.TrimSuffix(sign, ".")
	if named, known := signs[sign]; known {
		return strings.Fields(named)
	}
	if code := strings.ToUpper(sign); len(code) == len("EUR") && strings.Contains(codes, " "+code) {
		return []string{code}
	}
	return nil
}

// HasThreeDecimals reports whether a sign is that of a currency that is divided in thousandths.
func HasThreeDecimals(sign string) bool {
	named := Currencies(sign)
	return len(named) > 0 && slices.Contains([]string{"KWD", "BHD", "OMR", "JOD", "LYD", "TND"}, named[0])
}
