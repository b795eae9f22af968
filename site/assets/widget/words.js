// What the widget says outside its frame. {} stands for a value.

const english = {
  title: "Crewflow schedule optimiser",
  retry: "Try again",
  removed: "The widget was removed from the page.",
  reloaded: "Crewflow was reloaded.",
  noFrame: "Crewflow could not be loaded from {}. The page or its folder app/ is missing there, or may not be framed.",
  unreachable: "it could not be fetched. Check the address; a file on another site needs CORS headers",
  answered: "the server answered {}",
  webPage: "it is a web page, not a project file. Check the address",
  tooLarge: "the file is larger than the limit of {} MB",
  notAProject: "load() takes a project as an object, JSON text, a Blob or bytes",
};

/** @type {Record<Language, typeof english>} */
const words = {
  en: english,
  de: {
    title: "Crewflow, Optimierung des Bauzeitenplans",
    retry: "Erneut versuchen",
    removed: "Das Widget wurde von der Seite entfernt.",
    reloaded: "Crewflow wurde neu geladen.",
    noFrame: "Crewflow konnte nicht von {} geladen werden. Die Seite oder ihr Ordner app/ fehlt dort oder darf nicht eingebettet werden.",
    unreachable: "sie konnte nicht abgerufen werden. Prüfen Sie die Adresse; eine Datei auf einer anderen Website braucht CORS-Header",
    answered: "der Server antwortete mit {}",
    webPage: "das ist eine Webseite, keine Projektdatei. Prüfen Sie die Adresse",
    tooLarge: "die Datei überschreitet die Grenze von {} MB",
    notAProject: "load() erwartet ein Projekt als Objekt, JSON-Text, Blob oder Bytes",
  },
  es: {
    title: "Crewflow, optimizador del plan de obra",
    retry: "Reintentar",
    removed: "El widget se ha quitado de la página.",
    reloaded: "Crewflow se ha vuelto a cargar.",
    noFrame: "No se pudo cargar Crewflow desde {}. Falta la página o su carpeta app/, o no se permite incrustarla.",
    unreachable: "no se pudo obtener. Compruebe la dirección; un archivo de otro sitio necesita cabeceras CORS",
    answered: "el servidor respondió {}",
    webPage: "es una página web, no un archivo de proyecto. Compruebe la dirección",
    tooLarge: "el archivo supera el límite de {} MB",
    notAProject: "load() admite un proyecto como objeto, texto JSON, Blob o bytes",
  },
  pl: {
    title: "Crewflow, optymalizacja harmonogramu",
    retry: "Spróbuj ponownie",
    removed: "Widżet został usunięty ze strony.",
    reloaded: "Crewflow został wczytany ponownie.",
    noFrame: "Nie udało się wczytać Crewflow z {}. Brakuje tam strony lub jej folderu app/ albo nie wolno jej osadzać.",
    unreachable: "nie udało się go pobrać. Sprawdź adres; plik z innej witryny wymaga nagłówków CORS",
    answered: "serwer odpowiedział kodem {}",
    webPage: "to strona internetowa, a nie plik projektu. Sprawdź adres",
    tooLarge: "plik przekracza limit {} MB",
    notAProject: "load() przyjmuje projekt jako obiekt, tekst JSON, Blob lub bajty",
  },
};

/** @typedef {(key: keyof typeof english, value?: string | number) => string} Say */

/** Returns what speaks in a widget's language of the moment. @param {HTMLElement} widget @returns {Say} */
const voiceOf = (widget) => (key, value) => words[chooseLanguage(widget.lang)][key].replace("{}", () => String(value));
