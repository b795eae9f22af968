// The browser's abilities that are shorter to reach from JavaScript than from Go.
var crewflowHost = (() => {
  "use strict";

  /** The language that the page speaks. */
  let spoken = "en";

  /**
   * Returns the user's own region of the language spoken, so that numbers and dates fit the sentences around them.
   * It has Western digits and calendar, which are all that the page writes.
   */
  function tag() {
    const usual = spoken === "en" ? "en-GB" : spoken;
    try {
      // Browsers say "en-US" when nobody chose a language; the device's own setting then knows better.
      const device = navigator.language === "en-US" ? [new Intl.NumberFormat().resolvedOptions().locale] : [];
      const own = [...device, navigator.language].find((tag) => new Intl.Locale(tag).language === spoken);
      return new Intl.Locale(own ?? usual, { numberingSystem: "latn", calendar: "gregory" }).toString();
    } catch {
      return usual;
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
    /** Describes the locale as site/internal/locale reads it, and keeps to it from now on. @param {string} language */
    locale(language) {
      spoken = language;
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
      const parts = new Intl.NumberFormat(tag(), { style: "currency", currency }).formatToParts(1);
      const amount = parts.some(({ type }) => type === "fraction") ? "{v}" : "{w}";
      return parts.map(({ type, value }) => type === "integer" ? amount : type === "decimal" || type === "fraction" ? "" : value).join("");
    },

    download: crewflowDownload,

    language: () => crewflowEarly.language,
    address: () => location.href,
    embedded: () => new URLSearchParams(location.search).has("embed"),

    /** WebAssembly never gives memory back, so a tablet gets fewer workers than it has cores. */
    searchWorkers: () => Math.min(navigator.hardwareConcurrency || 2, navigator.maxTouchPoints > 1 ? 4 : 8),
  };
})();
