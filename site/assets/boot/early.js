// Loads modules as scripts where they cannot be fetched: in a sandboxed frame, or from disk.
//
// In such a frame WebKit matches nothing to a policy's 'self'. So index.html asks for its own files above
// its policy, and this script, which stands there too, asks for the page's module before the policy holds.
var crewflowEarly = (() => {
  "use strict";
  const base = /** @type {HTMLScriptElement} */ (document.currentScript).src;

  /** Gives the module in base64, or nothing when it did not arrive. @param {ModuleName} name @returns {Promise<string | undefined>} */
  function load(name) {
    return new Promise((resolve) => {
      const script = document.createElement("script");
      script.src = new URL(`${name}.wasm.js`, base).href;
      script.onload = script.onerror = () => {
        script.remove();
        resolve(script.dataset.module);
      };
      document.head.append(script);
    });
  }

  const canFetch = self.origin !== "null" && location.protocol !== "file:";
  return { canFetch, load, app: canFetch ? undefined : load("app") };
})();
