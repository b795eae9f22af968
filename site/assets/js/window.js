// What the page needs from the window: commands from Go, and signals to it.
(() => {
  "use strict";

  /** @param {string} name @param {(detail: string) => void} action */
  function command(name, action) {
    document.addEventListener("crewflow:" + name, (event) => action(/** @type {CustomEvent<string>} */ (event).detail));
  }

  /** @param {EventTarget | null} target */
  const isField = (target) => target instanceof Element && target.matches("input, textarea");

  command("focus", (id) => document.getElementById(id)?.focus());
  command("select", (id) => {
    const field = document.getElementById(id);
    field?.focus();
    if (field instanceof HTMLInputElement) field.select();
  });
  command("top", (when) => {
    const edge = (/** @type {string} */ selector) => document.querySelector(selector)?.getBoundingClientRect();
    const hidden = (edge("#view")?.top ?? 0) < (edge(".masthead")?.bottom ?? 0) - 1;
    if (when !== "if-hidden" || hidden) scrollTo(0, 0);
  });
  command("pick", (id) => document.getElementById(id)?.click());
  command("title", (title) => { document.title = title; });
  command("theme", (theme) => {
    if (theme) document.documentElement.dataset.theme = theme;
    else delete document.documentElement.dataset.theme;
  });
  command("copy", (text) => {
    Promise.resolve().then(() => navigator.clipboard.writeText(text)).catch(() => crewflowPage.signal("copy-refused"));
  });

  addEventListener("resize", () => crewflowPage.signal("resize", String(document.documentElement.clientWidth)));

  // Text that is still being typed is handed over before the page can go.
  function handOver() {
    crewflowPage.typing()?.dispatchEvent(new Event("change", { bubbles: true }));
  }
  addEventListener("pagehide", handOver);
  // Safari leaves the focus in a field when a button is pressed.
  addEventListener("click", ({ target }) => {
    if (target === crewflowPage.typing()) return;
    handOver();
    crewflowPage.doneTyping();
  }, true);
  // A page that comes back into view is drawn again, since the date may have moved on.
  document.addEventListener("visibilitychange", () => (document.hidden ? handOver() : crewflowPage.signal("shown")));
  addEventListener("beforeunload", (event) => {
    handOver();
    crewflowPage.paint();
    if (document.querySelector("[data-unsaved]")) event.preventDefault();
  });

  addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !document.querySelector(".shell")) return;
    const key = event.key.toLowerCase();
    const name = key === "s" ? "save" : key === "y" || (key === "z" && event.shiftKey) ? "redo" : key === "z" ? "undo" : "";
    if (name === "save") handOver();
    else if (!name || crewflowPage.typing() || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    crewflowPage.signal(name);
  });

  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    if (text && !isField(event.target) && !event.defaultPrevented) crewflowPage.signal("paste", text);
  });

  addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLInputElement) || target.id !== "file" || !target.files?.[0]) return;
    // Emptied, the picker reports the same file again next time.
    crewflowPage.openFiles([...target.files]).then(() => { target.value = ""; });
  });

  /** @param {DragEvent} event */
  const carriesFile = (event) => event.dataTransfer?.types.includes("Files") && document.querySelector(".shell");
  addEventListener("dragover", (event) => {
    if (!carriesFile(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    if (!event.dataTransfer?.files.length || !carriesFile(event)) return;
    event.preventDefault();
    const [entry, ...others] = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry());
    if (entry?.isDirectory && !others.length) {
      filesIn(/** @type {FileSystemDirectoryEntry} */ (entry)).then(crewflowPage.openFiles, () => crewflowPage.signal("unreadable", entry.name));
    } else {
      crewflowPage.openFiles([...event.dataTransfer.files]);
    }
  });

  /**
   * Lists a folder's own files, but for the hidden ones and the locks that Excel leaves.
   * @param {FileSystemDirectoryEntry} folder
   * @returns {Promise<File[]>}
   */
  async function filesIn(folder) {
    const reader = folder.createReader();
    /** @type {FileSystemEntry[]} */
    const entries = [];
    for (let count = -1; count < entries.length;) {
      count = entries.length;
      entries.push(...await new Promise((resolve, reject) => reader.readEntries(resolve, reject)));
    }
    const shown = entries.filter((entry) => entry.isFile && !/^(\.|~\$)/.test(entry.name)).sort((a, b) => a.name.localeCompare(b.name));
    if (!shown.length) throw new Error("the folder has no files");
    return Promise.all(shown.map((entry) => new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject))));
  }
})();
