// Spares the browser the parsing and patching of each kit.Piece that is already on show.
var crewflowPieces = (() => {
  "use strict";

  // Text is escaped, so only kit.Piece can write these comments.
  const piece = /<!--piece-->(<(\w+) id="([^"]+)".*?)<!--\/piece-->/gs;
  /** @type {WeakMap<Element, string>} The markup that each piece shows. */
  const shown = new WeakMap();

  /** Has the piece around a field patched again, since the field may no longer hold what its markup says. @param {EventTarget | null} field */
  function forget(field) {
    for (let at = field instanceof Element ? field : null; at; at = at.parentElement) shown.delete(at);
  }
  for (const type of ["input", "change"]) addEventListener(type, ({ target }) => forget(target), true);

  /** Returns a frame with a stub for each piece on show, and a function to call once it is patched in. @param {string} frame */
  function sift(frame) {
    /** @type {[string, string][]} */
    const changed = [];
    const html = frame.replace(piece, (_, markup, tag, id) => {
      const element = document.getElementById(id);
      if (element && shown.get(element) === markup) return `<${tag} id="${id}" data-keep></${tag}>`;
      changed.push([id, markup]);
      return markup;
    });
    function remember() {
      for (const [id, markup] of changed) {
        const element = document.getElementById(id);
        if (element) shown.set(element, markup);
      }
    }
    return { html, remember };
  }

  return { sift, forget };
})();
