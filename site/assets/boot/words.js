// What the page says while no Go code runs, or about the files that it runs from. {} stands for a value.

const english = {
  loading: "Loading…",
  retry: "Try again",
  downloaded: "{} of {} MB",
  stalled: "The download has stalled. It carries on if the connection comes back.",
  downloadFailed: "Crewflow could not be downloaded. Check your connection and try again.",
  answered: "The server answered {} for {}.",
  missing: "{} did not arrive.",
  damaged: "What arrived for {} is cut off, or is another file.",
  noWebAssembly: "Crewflow needs WebAssembly.",
  noWebAssemblyHelp: "This browser lacks it, or has it turned off. Use a current browser; on an iPad, turn off Lockdown Mode for this site.",
  tooOld: "This browser is too old for Crewflow.",
  tooOldHelp: "Update it and try again. An iPad needs iPadOS 16.4 or later.",
  cause: "Cause: {}",
  refused: "The browser could not start Crewflow.",
  crashed: "Crewflow stopped unexpectedly. What it had saved is safe.",
};

/** @type {Record<Language, typeof english>} */
const words = {
  en: english,
  de: {
    loading: "Wird geladen …",
    retry: "Erneut versuchen",
    downloaded: "{} von {} MB",
    stalled: "Der Download stockt. Er läuft weiter, sobald die Verbindung wieder steht.",
    downloadFailed: "Crewflow konnte nicht heruntergeladen werden. Prüfen Sie die Verbindung und versuchen Sie es erneut.",
    answered: "Der Server antwortete mit {} für {}.",
    missing: "{} ist nicht angekommen.",
    damaged: "Was für {} ankam, ist unvollständig oder eine andere Datei.",
    noWebAssembly: "Crewflow benötigt WebAssembly.",
    noWebAssemblyHelp: "In diesem Browser fehlt es oder ist abgeschaltet. Verwenden Sie einen aktuellen Browser; schalten Sie auf dem iPad den Blockierungsmodus für diese Website aus.",
    tooOld: "Dieser Browser ist zu alt für Crewflow.",
    tooOldHelp: "Aktualisieren Sie ihn und versuchen Sie es erneut. Ein iPad benötigt iPadOS 16.4 oder neuer.",
    cause: "Ursache: {}",
    refused: "Der Browser konnte Crewflow nicht starten.",
    crashed: "Crewflow wurde unerwartet beendet. Was gespeichert war, bleibt erhalten.",
  },
  es: {
    loading: "Cargando…",
    retry: "Reintentar",
    downloaded: "{} de {} MB",
    stalled: "La descarga se ha detenido. Continuará si vuelve la conexión.",
    downloadFailed: "No se pudo descargar Crewflow. Compruebe la conexión y vuelva a intentarlo.",
    answered: "El servidor respondió {} para {}.",
    missing: "No ha llegado {}.",
    damaged: "Lo recibido como {} está incompleto o es otro archivo.",
    noWebAssembly: "Crewflow necesita WebAssembly.",
    noWebAssemblyHelp: "Este navegador no lo tiene o lo tiene desactivado. Use un navegador actual; en un iPad, desactive el modo de aislamiento para este sitio.",
    tooOld: "Este navegador es demasiado antiguo para Crewflow.",
    tooOldHelp: "Actualícelo y vuelva a intentarlo. Un iPad necesita iPadOS 16.4 o posterior.",
    cause: "Causa: {}",
    refused: "El navegador no pudo iniciar Crewflow.",
    crashed: "Crewflow se ha detenido de forma inesperada. Lo guardado está a salvo.",
  },
  pl: {
    loading: "Wczytywanie…",
    retry: "Spróbuj ponownie",
    downloaded: "{} z {} MB",
    stalled: "Pobieranie się zatrzymało. Zostanie wznowione, gdy wróci połączenie.",
    downloadFailed: "Nie udało się pobrać Crewflow. Sprawdź połączenie i spróbuj ponownie.",
    answered: "Serwer odpowiedział kodem {} dla {}.",
    missing: "Nie pobrano pliku {}.",
    damaged: "Plik pobrany jako {} jest niepełny albo jest to inny plik.",
    noWebAssembly: "Crewflow wymaga WebAssembly.",
    noWebAssemblyHelp: "Ta przeglądarka go nie obsługuje albo ma go wyłączony. Użyj aktualnej przeglądarki; na iPadzie wyłącz tryb blokady dla tej witryny.",
    tooOld: "Ta przeglądarka jest za stara dla Crewflow.",
    tooOldHelp: "Zaktualizuj ją i spróbuj ponownie. iPad wymaga systemu iPadOS 16.4 lub nowszego.",
    cause: "Przyczyna: {}",
    refused: "Przeglądarka nie mogła uruchomić Crewflow.",
    crashed: "Crewflow nieoczekiwanie przerwał pracę. Zapisane dane są bezpieczne.",
  },
};

let language = crewflowEarly.language;

/** @param {Language} code */
function speak(code) {
  language = code;
  document.documentElement.lang = code === "en" ? "en-GB" : code;
}
speak(language);
document.addEventListener("crewflow:language", (event) => speak(/** @type {CustomEvent<Language>} */ (event).detail));

/** @param {keyof typeof english} key @param {...(string | number)} values */
const say = (key, ...values) => words[language][key].replace(/\{\}/g, () => String(values.shift()));
