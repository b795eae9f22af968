// Turns the pointer into gestures for the chart panel, and tells it its width and the theme.
(() => {
  /** @typedef {{x: number, y: number}} Point */

  /** How far a finger may slip, in pixels, and still tap. */
  const SLIP = 6;
  const root = document.documentElement;

  const darkDevice = matchMedia("(prefers-color-scheme: dark)");
  const reportTheme = () => {
    // Printing turns the device's scheme to light for a moment; the sheet has its own colours.
    if (matchMedia("print").matches) return;
    crewflowPage.signal("chart-theme", root.dataset.theme ?? (darkDevice.matches ? "dark" : "light"));
  };
  darkDevice.addEventListener("change", reportTheme);
  new MutationObserver(reportTheme).observe(root, { attributeFilter: ["data-theme"] });
  addEventListener("afterprint", reportTheme);
  document.addEventListener("crewflow:painted", reportTheme, { once: true });

  const sizes = new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width > 0) crewflowPage.signal("chart-width", String(Math.floor(contentRect.width)));
  });

  /** @param {HTMLElement} surface */
  function follow(surface) {
    /** @type {Map<number, Point>} */
    const pressed = new Map();
    /** @type {Point} */
    let origin = { x: 0, y: 0 };
    let dragging = false;

    /** @type {(kind: string, at: Point, move?: {right?: number, down?: number, zoom?: number}) => void} */
    const send = (kind, at, move) => {
      const box = surface.getBoundingClientRect();
      const detail = JSON.stringify({ kind, x: at.x - box.left, y: at.y - box.top, zoom: 1, ...move });
      surface.dispatchEvent(new CustomEvent("chart-gesture", { bubbles: true, detail }));
    };
    /** @param {MouseEvent | Touch} e */
    const point = (e) => ({ x: e.clientX, y: e.clientY });
    const grip = () => {
      const [a, b = a] = pressed.values();
      return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, spread: Math.hypot(a.x - b.x, a.y - b.y) };
    };

    surface.addEventListener("pointerdown", (e) => {
      if (e.button !== 0) return;
      if (e.isPrimary) pressed.clear();
      pressed.set(e.pointerId, (origin = point(e)));
      dragging = pressed.size > 1;
      surface.setPointerCapture(e.pointerId);
    });
    surface.addEventListener("pointermove", (e) => {
      if (!pressed.has(e.pointerId)) {
        if (e.pointerType !== "touch") send("hover", point(e));
        return;
      }
      dragging ||= Math.hypot(e.clientX - origin.x, e.clientY - origin.y) > SLIP;
      if (!dragging) return;
      const before = grip();
      pressed.set(e.pointerId, point(e));
      const now = grip();
      const zoom = before.spread && now.spread ? now.spread / before.spread : 1;
      send("move", now, { right: now.x - before.x, down: now.y - before.y, zoom });
    });
    for (const type of /** @type {const} */ (["pointerup", "pointercancel"])) {
      surface.addEventListener(type, (e) => pressed.delete(e.pointerId));
    }
    // A tap is taken from the click, or that click would land on the details that the tap opens.
    surface.addEventListener("click", (e) => dragging || send("tap", point(e)));
    surface.addEventListener("pointerleave", (e) => e.pointerType !== "touch" && send("leave", point(e)));

    // One finger scrolls the page, unless the chart has more rows that way.
    surface.addEventListener("touchmove", (e) => {
      const more = e.touches[0].clientY > origin.y ? "moreAbove" : "moreBelow";
      if (e.cancelable && (e.touches.length > 1 || more in surface.dataset)) e.preventDefault();
    }, { passive: false });

    // The wheel scrolls the page. Browsers report a trackpad's pinch as the wheel with Ctrl.
    surface.addEventListener("wheel", (e) => {
      const unit = e.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 16;
      if (e.ctrlKey || e.metaKey) {
        send("move", point(e), { zoom: Math.exp(-Math.max(-35, Math.min(35, e.deltaY * unit)) / 100) });
      } else if ("zoomed" in surface.dataset && Math.abs(e.deltaX) > Math.abs(e.deltaY)) {
        send("move", point(e), { right: -e.deltaX * unit });
      } else {
        return;
      }
      e.preventDefault();
    }, { passive: false });
  }

  /**
   * Puts the details beside the marked item or, with no room there, under or over it.
   * @param {HTMLElement} card
   * @param {HTMLElement} surface
   */
  function place(card, surface) {
    const GAP = 14;
    const stage = surface.getBoundingClientRect();
    const mark = surface.querySelector("#chart-mark path")?.getBoundingClientRect() ?? new DOMRect(stage.x, stage.y);
    const { offsetWidth: width, offsetHeight: height } = card;
    const [top, bottom] = [Math.max(stage.top, 0), Math.min(stage.bottom, innerHeight)];
    let x = mark.right + GAP + width <= stage.right ? mark.right + GAP : mark.left - GAP - width;
    let y = Math.max(top, Math.min((mark.top + mark.bottom - height) / 2, bottom - height));
    if (x < stage.left) {
      x = Math.max(stage.left, Math.min((mark.left + mark.right - width) / 2, stage.right - width));
      const [over, under] = [mark.top - GAP - height, mark.bottom + GAP];
      y = over >= 0 && under + height > bottom ? over : under;
      y = Math.min(y, document.body.getBoundingClientRect().bottom - height);
    }
    card.style.translate = `${Math.round(x - stage.left)}px ${Math.round(y - stage.top)}px`;
  }

  /** @type {WeakSet<HTMLElement>} */
  const followed = new WeakSet();
  /** @type {HTMLElement | null} */
  let measured = null;
  document.addEventListener("crewflow:painted", () => {
    const body = document.getElementById("chart-body");
    if (body !== measured) {
      sizes.disconnect();
      if ((measured = body)) sizes.observe(measured);
    }
    const surface = document.getElementById("chart-surface");
    if (!surface) return;
    if (!followed.has(surface)) {
      followed.add(surface);
      follow(surface);
    }
    const card = document.getElementById("chart-details");
    if (card) place(card, surface);
  });
  document.addEventListener("crewflow:chart-focus", () => document.getElementById("chart-surface")?.focus({ preventScroll: true }));
})();
