// The browser's abilities that are shorter to reach from JavaScript than from Go.
var crewflowHost = (() => {
  "use strict";

  /** Returns the user's locale with Western digits and calendar, which are all that the page reads. */
  function tag() {
    try {
      // Browsers say "en-US" when nobody chose a language; the device's own setting then knows better.
      const chosen = navigator.language === "en-US" ? new Intl.NumberFormat().resolvedOptions().locale : navigator.language;
      return new Intl.Locale(chosen, { numberingSystem: "latn", calendar: "gregory" }).toString();
    } catch {
      return "en-GB";
    }
  }

  /** @param {Intl.DateTimeFormatOptions} options @param {Date} date */
  const dateParts = (options, date) => new Intl.DateTimeFormat(tag(), { ...options, timeZone: "UTC" }).formatToParts(date);

  /** @param {Intl.DateTimeFormatOptions} options */
  function datePattern(options) {
    return dateParts({ ...options, month: "short" }, new Date(Date.UTC(2027, 10, 23))).map(({ type, value }) => {
      if (type === "month") return /^\d+$/.test(value) ? "{n}" : "{m}";
      return type === "day" ? "{d}" : type === "year" ? "{y}" : value;
    }).join("");
  }

  /** @param {number} count @param {(index: number) => Date} date @param {"month" | "weekday"} part */
  function names(count, date, part) {
    const format = new Intl.DateTimeFormat(tag(), { [part]: "short", timeZone: "UTC" });
    return Array.from({ length: count }, (_, i) => format.format(date(i)));
  }

  return {
    /** Describes the locale as site/internal/locale reads it. */
    locale() {
      const numbers = new Intl.NumberFormat(tag());
      const parts = numbers.formatToParts(123456789.5);
      const groups = parts.filter(({ type }) => type === "integer");
      return JSON.stringify({
        decimal: parts.find(({ type }) => type === "decimal")?.value ?? ".",
        group: parts.find(({ type }) => type === "group")?.value ?? "",
        higherGroup: groups.at(-2)?.value.length ?? 3,
        groupFrom: numbers.format(1234).length > 4 ? 4 : 5,
        datePattern: datePattern({ day: "numeric", year: "numeric" }),
        shortDatePattern: datePattern({ day: "numeric" }),
        monthPattern: datePattern({ year: "numeric" }),
        months: names(12, (i) => new Date(Date.UTC(2027, i, 15)), "month"),
        weekdays: names(7, (i) => new Date(Date.UTC(2027, 2, 1 + i)), "weekday"),
      });
    },

    /** Throws when the currency is no three-letter code. @param {string} currency */
    moneyPattern(currency) {
      return new Intl.NumberFormat(tag(), { style: "currency", currency, minimumFractionDigits: 0, maximumFractionDigits: 0 })
        .formatToParts(1).map(({ type, value }) => type === "integer" ? "{v}" : value).join("");
    },

    download: crewflowDownload,

    language: () => crewflowEarly.language,
    address: () => location.href,
    embedded: () => new URLSearchParams(location.search).has("embed"),

    /** WebAssembly never gives memory back, so a tablet gets fewer workers than it has cores. */
    searchWorkers: () => Math.min(navigator.hardwareConcurrency || 2, navigator.maxTouchPoints > 1 ? 4 : 8),
  };
})();
