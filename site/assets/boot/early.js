// Chooses the language, and loads parts as scripts where they cannot be fetched: in a sandboxed frame, or from disk.
//
// In such a frame WebKit matches nothing to a policy's 'self'. So index.html asks for its own files above
// its policy, and this script, which stands there too, asks for the first parts before the policy holds.
const crewflowEarly = (() => {
  /** Empty in the single file. */
  const base = /** @type {HTMLScriptElement} */ (document.currentScript).src;
  const canFetch = self.origin !== "null" && location.protocol !== "file:";

  const query = new URLSearchParams(location.search);
  const widget = location.hash.startsWith("#widget=") ? new URLSearchParams(location.hash.slice(1)) : null;
  const embedded = widget !== null || query.has("embed");

  function storedLanguage() {
    try {
      return embedded ? null : localStorage.getItem("crewflow.language");
    } catch {
      return null;
    }
  }
  const language = chooseLanguage((widget ?? query).get("lang"), storedLanguage());

  /** Gives the part in base64, or nothing when it did not arrive. @param {string} name @returns {Promise<string | undefined>} */
  function request(name) {
    return new Promise((resolve) => {
      const script = document.createElement("script");
      script.src = new URL(`${name}.js`, base).href;
      script.onload = script.onerror = () => {
        script.remove();
        resolve(script.dataset.part);
      };
      document.head.append(script);
    });
  }

  const first = ["app.wasm", `${language}.json`].filter((name) => base && !canFetch && partNames.includes(name));
  const requested = new Map(first.map((name) => [name, request(name)]));

  /** @param {string} name */
  function load(name) {
    const part = requested.get(name) ?? request(name);
    requested.delete(name);
    return part;
  }

  return { canFetch, load, query, widget, embedded, language, chooseLanguage };
})();
