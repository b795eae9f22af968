// Share links in the address bar, and text pasted into the import dialog.
(() => {
  "use strict";

  addEventListener("hashchange", () => crewflowPage.signal("address"));

  // Left in place, the link would open again at every reload, in front of the edited project.
  document.addEventListener("crewflow:forget-link", () => {
    try {
      history.replaceState(null, "", location.href.split("#")[0]);
    } catch {
      location.hash = ""; // a sandboxed frame may not rewrite its history
    }
  });

  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    if (!text || !(event.target instanceof Element) || event.target.id !== "import-text") return;
    event.preventDefault();
    crewflowPage.signal("import-text", text);
  });

  addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLTextAreaElement && target.id === "share-link") target.select();
  });
})();
