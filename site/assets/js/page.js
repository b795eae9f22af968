// Joins the Go components to the document: patches it once a frame, and passes events back.
var crewflowPage = (() => {
  "use strict";

  /** @type {CrewflowApp | undefined} */
  let app;
  /** @type {[string, string][]} Signals sent before Go started, or while the document was being patched. */
  const waiting = [];
  /** @type {Set<string>} */
  const heard = new Set();
  let due = false;
  let patching = false;
  /** @type {Element | null} The field that holds text which Go has not been given yet. */
  let typing = null;
  /** @type {HTMLInputElement | null} The date field being typed in. Browsers report each half-typed date as a change. */
  let keyed = null;
  /** @type {Element | null} Where the focus was before a dialog opened. */
  let opener = null;

  const root = () => /** @type {HTMLElement} */ (document.getElementById("app"));

  function repaint() {
    if (due) return;
    due = true;
    // The timer serves a page that is out of sight, where frames do not come.
    const timer = setTimeout(paint, 100);
    requestAnimationFrame(() => {
      clearTimeout(timer);
      paint();
    });
  }

  function paint() {
    if (!app || !due) return;
    due = false;
    const [html, rest] = app.render();
    /** @type {{events: string[] | null, commands: {name: string, detail: string}[] | null}} */
    const { events, commands } = JSON.parse(rest);
    events?.forEach(listen);
    patching = true;
    try {
      patch(html);
    } finally {
      patching = false;
    }
    for (const { name, detail } of commands ?? []) announce(name, detail);
    announce("painted", "");
    deliver();
  }

  /** @param {string} name @param {string} detail */
  function announce(name, detail) {
    document.dispatchEvent(new CustomEvent("crewflow:" + name, { detail }));
  }

  /** @param {string} html */
  function patch(html) {
    const focused = document.activeElement;
    const template = document.createElement("template");
    const pieces = crewflowPieces.sift(html);
    template.innerHTML = pieces.html;
    Idiomorph.morph(root(), template.content.childNodes, {
      morphStyle: "innerHTML",
      callbacks: { beforeNodeMorphed: needsPatch, beforeAttributeUpdated: mayUpdate },
    });
    pieces.remember();
    crewflowPieces.forget(typing);
    for (const element of /** @type {NodeListOf<HTMLElement>} */ (root().querySelectorAll("[data-vars]"))) {
      const parts = (element.dataset.vars ?? "").split(";");
      for (let i = 0; i + 1 < parts.length; i += 2) element.style.setProperty(parts[i], parts[i + 1]);
    }
    keepFocus(focused);
  }

  /** @param {Node} old @param {Node} fresh */
  function needsPatch(old, fresh) {
    if (!(fresh instanceof Element)) return true;
    if (fresh.hasAttribute("data-keep")) return false;
    // What a field holds is no attribute, so equal markup does not mean an equal field.
    const fields = "input, select, option, textarea";
    return !old.isEqualNode(fresh) || fresh.matches(fields) || fresh.querySelector(fields) !== null;
  }

  /** @param {string} name @param {Element} element */
  function mayUpdate(name, element) {
    if (name === "value") return element !== typing;
    if (name === "style") return !element.hasAttribute("data-vars");
    return name !== "open";
  }

  /**
   * Opens a dialog that has appeared, and finds the focus a home when its element has gone.
   * @param {Element | null} focused
   */
  function keepFocus(focused) {
    const dialog = root().querySelector("dialog");
    /** @type {Element | null | undefined} */
    let heir;
    if (dialog && !dialog.open) {
      opener ??= focused;
      dialog.showModal();
    } else if (dialog && !dialog.contains(document.activeElement)) {
      heir = dialog.querySelector("[autofocus]") ?? dialog.querySelector("button");
    } else if (!dialog && opener) {
      heir = opener.isConnected ? opener : document.getElementById("view");
      opener = null;
    } else if (focused && !focused.isConnected) {
      heir = document.getElementById(focused.getAttribute("data-heir") ?? "view");
    }
    if (heir instanceof HTMLElement) heir.focus({ preventScroll: true });
  }

  /** @param {string} type */
  function listen(type) {
    if (heard.has(type)) return;
    heard.add(type);
    root().addEventListener(type, dispatch, { capture: true, passive: false });
  }

  /**
   * Hands an event to the nearest element that answers it.
   * @param {Event} event
   */
  function dispatch(event) {
    const { target } = event;
    if (!app || patching || !(target instanceof Element) || (event.type === "change" && target === keyed)) return;
    const attribute = "data-on-" + event.type;
    const listener = target.closest(`[${CSS.escape(attribute)}]`);
    if (!listener || (listener !== target && !event.bubbles)) return;
    /** @type {Record<string, string | undefined>} */
    const data = {};
    for (let at = /** @type {Element | null} */ (target); at; at = at === listener ? null : at.parentElement) {
      for (const [name, value] of Object.entries(/** @type {HTMLElement} */ (at).dataset ?? {})) data[name] ??= value;
    }
    const field = /** @type {HTMLInputElement} */ (target);
    const keys = /** @type {KeyboardEvent} */ (event);
    const { detail } = /** @type {CustomEvent<unknown>} */ (event);
    const [prevent, urgent] = app.dispatch(Number(listener.getAttribute(attribute)), JSON.stringify({
      value: field.validity?.badInput ? "?" : String(field.value ?? ""), checked: field.checked, data,
      key: keys.key, shift: keys.shiftKey, ctrl: keys.ctrlKey || keys.metaKey,
      detail: typeof detail === "string" ? detail : "",
    }));
    if (prevent) event.preventDefault();
    if (urgent) paint();
  }

  /** @param {string} name @param {string} [detail] */
  function signal(name, detail = "") {
    waiting.push([name, detail]);
    deliver();
  }

  function deliver() {
    while (app && !patching && waiting.length > 0) app.signal(.../** @type {[string, string]} */ (waiting.shift()));
  }

  addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) typing = target;
  }, true);
  addEventListener("change", ({ target }) => {
    if (target !== keyed) typing = null;
  }, true);

  /** Hands Go the text of a field that has not reported it. */
  function commit(/** @type {Element | null} */ field) {
    keyed = null;
    field?.dispatchEvent(new Event("change", { bubbles: true }));
  }

  addEventListener("keydown", ({ target, key, ctrlKey, metaKey, altKey }) => {
    if (!(target instanceof HTMLInputElement) || target.type !== "date" || ctrlKey || metaKey || altKey) return;
    if (key === "Enter") commit(keyed);
    else if (key.length === 1 || /^(Backspace|Delete|ArrowUp|ArrowDown|Unidentified)$/.test(key)) typing = keyed = target;
  }, true);
  // A date from the picker is whole, and counts at once.
  addEventListener("pointerdown", ({ target }) => {
    if (keyed && target === keyed && !keyed.validity.badInput && keyed.value >= keyed.min) commit(keyed);
  }, true);
  addEventListener("focusout", () => {
    if (!typing || patching) return;
    commit(keyed);
    typing = null;
    repaint();
  }, true);
  // A page that is closed or put away gets no focusout.
  document.addEventListener("visibilitychange", () => {
    if (document.hidden) commit(typing);
  });

  return {
    repaint,
    signal,
    /** Paints now, for what cannot wait for a frame. */
    paint,
    /** Returns the field whose text Go has not been given yet, if any. */
    typing: () => typing,
    /** Lets Go write the field again, once it has been given the text some other way. */
    doneTyping() { typing = null; },
    /** @param {File[]} files */
    async openFiles(files) {
      if (!app) return;
      const read = [];
      let room = app.maxFileBytes;
      for (const file of files) {
        room -= file.size;
        try {
          read.push(file.name, file.size, room < 0 ? null : new Uint8Array(await file.arrayBuffer()));
        } catch {
          signal("unreadable", file.name);
          return;
        }
      }
      app.openFiles(...read);
    },
    /** @param {CrewflowApp} go */
    start(go) {
      app = go;
      // Go is still inside this call, and takes no other until it has returned.
      queueMicrotask(() => {
        signal("resize", String(document.documentElement.clientWidth));
        due = true;
        paint();
      });
    },
  };
})();
