// Reports what happens in the grid of bids to Go, and lays the grid's one input over the active cell.
(() => {
  "use strict";

  /** Go is told of a scroll once it has passed this many rows. */
  const scrollStep = 4;
  /** Whether the input holds text that Go has not been given. */
  let typed = false;
  /** @type {string | undefined} What Go last answered to a copy. */
  let clipboard;
  /** @type {string | undefined} What the input held after the last paint. */
  let shown;
  /** @type {Element | null} The cell that a drag last passed over. */
  let dragged = null;

  const grid = () => document.getElementById("grid");
  const input = () => /** @type {HTMLInputElement} */ (document.getElementById("cell"));
  const allSelected = () => input().selectionStart === 0 && input().selectionEnd === input().value.length;

  /**
   * Returns whether Go dealt with the action.
   * @param {string} action
   * @param {object} [details]
   */
  function report(action, details) {
    const text = typed && action !== "scroll" ? input().value : null;
    const detail = JSON.stringify({ action, typed: text, ...details });
    const handled = !grid()?.dispatchEvent(new CustomEvent("grid", { detail, bubbles: true, cancelable: true }));
    if (handled) typed = false;
    return handled;
  }

  /**
   * @template {keyof WindowEventMap} T
   * @param {T} type
   * @param {(event: WindowEventMap[T]) => unknown} listener Returns true to prevent the default.
   */
  function onInput(type, listener) {
    addEventListener(type, (event) => {
      if (event.target === input() && listener(event) === true) event.preventDefault();
    }, true);
  }

  onInput("input", () => { typed = true; });
  onInput("focusin", () => { typed || input().select(); });
  onInput("change", () => { typed && report("leave"); });
  onInput("focusout", () => { typed && report("leave"); });
  onInput("keydown", ({ key, shiftKey, ctrlKey, metaKey, altKey, isComposing }) => {
    if (altKey || isComposing) return false;
    const { value, selectionStart, selectionEnd } = input();
    if (key === "F2") input().setSelectionRange(value.length, value.length);
    const caret = selectionStart === selectionEnd || allSelected();
    return report("key", {
      key, shift: shiftKey, ctrl: ctrlKey || metaKey,
      atStart: caret && selectionStart === 0, atEnd: caret && selectionEnd === value.length,
    });
  });
  onInput("paste", ({ clipboardData }) => {
    const text = clipboardData?.getData("text/plain") ?? "";
    return text !== "" && (allSelected() || /[\t\n]/.test(text)) && report("paste", { text });
  });
  for (const type of /** @type {const} */ (["copy", "cut"])) {
    onInput(type, ({ clipboardData }) => {
      if (!allSelected() || !report(type)) return false;
      clipboardData?.setData("text/plain", clipboard ?? "");
      return true;
    });
  }

  // A column pasted into the list of plots would otherwise become one line in one field.
  addEventListener("paste", (event) => {
    const detail = event.clipboardData?.getData("text/plain") ?? "";
    if (!(event.target instanceof Element) || !event.target.closest("[data-on-column] [data-field]") || !detail.trim().includes("\n")) return;
    event.preventDefault();
    event.target.dispatchEvent(new CustomEvent("column", { detail, bubbles: true }));
  });

  /** @param {MouseEvent} event @param {boolean} extend */
  function point(event, extend) {
    const cell = event.target instanceof Element ? event.target.closest(".grid-row > *") : null;
    if (!(cell instanceof HTMLElement) || cell === dragged) return;
    event.preventDefault();
    dragged = cell;
    report("point", { row: Number(cell.parentElement?.dataset.row ?? -1), column: Number(cell.dataset.column ?? -1), shift: extend });
  }
  addEventListener("mousedown", (event) => {
    dragged = event.target === input() ? input() : null;
    if (event.button === 0) point(event, event.shiftKey);
  });
  addEventListener("mousemove", (event) => {
    if (event.buttons !== 1) dragged = null;
    else if (dragged && event.target instanceof Element && event.target.matches("[role=gridcell]")) point(event, true);
  });

  function reportScroll() {
    const rowHeight = grid()?.querySelector("[data-row]")?.getBoundingClientRect().height;
    if (!rowHeight) return;
    const row = Math.floor((grid()?.scrollTop ?? 0) / rowHeight / scrollStep) * scrollStep;
    if (String(row) !== grid()?.dataset.top) report("scroll", { row });
  }
  addEventListener("scroll", ({ target }) => target === grid() && reportScroll(), true);

  function placeInput() {
    const cell = grid()?.querySelector("[data-active]");
    const editor = document.getElementById("grid-editor");
    if (!(cell instanceof HTMLElement) || !cell.parentElement || !editor) return;
    editor.style.left = cell.offsetLeft + "px";
    editor.style.top = cell.parentElement.offsetTop + "px";
    editor.style.width = cell.offsetWidth + "px";
  }

  function reveal() {
    placeInput();
    input()?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  document.addEventListener("crewflow:painted", () => {
    placeInput();
    reportScroll();
    // When Undo puts another value in the cell, typing must still replace all of it.
    if (!typed && input()?.value !== shown && document.activeElement === input()) input().select();
    shown = input()?.value;
  });
  document.addEventListener("crewflow:grid-reveal", reveal);
  document.addEventListener("crewflow:grid-focus", () => {
    // The patch spared what was being typed, which Go has now taken.
    crewflowPage.doneTyping();
    input().value = grid()?.querySelector("[data-active]")?.textContent ?? "";
    reveal();
    input().focus({ preventScroll: true });
    input().select();
  });
  document.addEventListener("crewflow:grid-clipboard", (event) => { clipboard = /** @type {CustomEvent<string>} */ (event).detail; });
})();
