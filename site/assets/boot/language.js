/** @typedef {"en" | "de" | "es" | "pl"} Language The same as words.Languages lists. */

/**
 * Returns the first language that Crewflow speaks among those asked for, and then among the browser's.
 * @param {...(string | null | undefined)} tags @returns {Language}
 */
function chooseLanguage(...tags) {
  const codes = [...tags, ...navigator.languages, navigator.language].map((tag) => tag?.toLowerCase().split("-")[0]);
  return codes.find((code) => code === "en" || code === "de" || code === "es" || code === "pl") ?? "en";
}
