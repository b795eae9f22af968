// The frame's end of <crewflow-widget> (site/assets/widget/frame.js), and the plain iframe's settings.

const { widget: widgetSettings, query: querySettings, embedded } = crewflowEarly;

/** @param {string | null} theme */
function setTheme(theme) {
  if (theme === "light" || theme === "dark") document.documentElement.dataset.theme = theme;
  else delete document.documentElement.dataset.theme;
  crewflowPage.repaint();
}

/** @param {ArrayBuffer} bytes @returns {Promise<string>} */
function toBase64(bytes) {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.readAsDataURL(new Blob([bytes]));
  });
}

/**
 * Hands one end of a private channel to the parent, provided that it has the origin that the widget gave.
 * The frame listens to nothing else, so no other window can command it.
 * @param {string} hostOrigin
 */
function joinWidget(hostOrigin) {
  const { port1: port, port2 } = new MessageChannel();
  /** @param {FrameMessage} message */
  const tell = (message) => port.postMessage(message);
  document.addEventListener("crewflow:widget", (event) => tell(JSON.parse(/** @type {CustomEvent} */ (event).detail)));

  let inOrder = Promise.resolve();
  port.onmessage = (/** @type {MessageEvent<FrameRequest>} */ { data }) => {
    inOrder = inOrder.then(async () => {
      if (data.method === "configure") setTheme(data.theme);
      const bytes = data.method === "load" && data.bytes ? await toBase64(data.bytes) : undefined;
      const lang = data.method === "configure" ? crewflowEarly.chooseLanguage(data.lang) : undefined;
      crewflowPage.signal("widget", JSON.stringify({ ...data, bytes, lang }));
    });
  };

  const app = /** @type {HTMLElement} */ (document.getElementById("app"));
  new ResizeObserver(() => {
    const pixels = Math.ceil(app.getBoundingClientRect().height);
    if (pixels > 0) tell({ type: "height", pixels });
  }).observe(app);
  addEventListener("crewflow-failed", (event) => tell({ type: "failed", cause: /** @type {CustomEvent} */ (event).detail }));

  // A host with no origin cannot be named; it is still the parent and no one else.
  parent.postMessage({ crewflow: 1, token: widgetSettings?.get("token") }, hostOrigin === "null" ? "*" : hostOrigin, [port2]);
}

if (embedded) {
  document.documentElement.dataset.embed = widgetSettings ? "widget" : "frame";
  setTheme((widgetSettings ?? querySettings).get("theme"));
  // A host's redirect may have dropped the query, which is what keeps the page away from stored projects.
  if (!querySettings.has("embed")) history.replaceState(null, "", `?embed${location.hash}`);
  if (widgetSettings) joinWidget(widgetSettings.get("widget") ?? "");
  // Changing an iframe's src to another link loads nothing by itself.
  else addEventListener("hashchange", () => location.reload());
}
