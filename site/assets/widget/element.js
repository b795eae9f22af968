// <crewflow-widget>. docs/embedding.md describes it and widget.d.ts declares it.

const styles = `
  :host { display: block; min-width: 0; }
  :host([hidden]) { display: none; }
  .box { all: initial; display: block; overflow: hidden; border: 1px solid #8889; border-radius: 10px; color: inherit; visibility: inherit; }
  .box:empty { height: 700px; }
  iframe { display: block; width: 100%; height: 700px; border: 0; }
  p { margin: 16px; font: 16px/1.45 -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif; overflow-wrap: anywhere; }
  button { min-height: 44px; margin: 0 16px 16px; padding: 0 20px; border: 0; border-radius: 8px;
    background: #0b5cad; color: #fff; font: 600 16px -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif; cursor: pointer; }`;

/** For a call whose failure the "error" event reports. */
const ignore = () => {};

const textAttributes = ["src", "view", "theme"];
/** By property. */
const flagAttributes = { readonly: "readonly", autorun: "autorun", hideMoney: "hide-money" };

/** @implements {CrewflowWidgetMethods} */
class CrewflowWidget extends HTMLElement {
  static observedAttributes = ["src", "view", "theme", "readonly", "hide-money", "lang"];

  #say = voiceOf(this);
  #box = document.createElement("div");
  /** @type {Frame | undefined} */
  #frame;
  /** The last project that load() opened, for when the widget is moved. @type {Promise<FrameRequest> | undefined} */
  #loaded;
  #nearView = new IntersectionObserver((entries) => {
    if (entries.some((entry) => entry.isIntersecting)) this.#start();
  }, { rootMargin: "400px" });

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: "open" });
    // A constructed sheet, because the host's Content-Security-Policy may forbid a <style>.
    if (shadow.adoptedStyleSheets) {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(styles);
      shadow.adoptedStyleSheets = [sheet];
    }
    this.#box.className = "box";
    shadow.append(this.#box);
    // A property set before this script ran would hide its accessor.
    for (const name of [...textAttributes, ...Object.keys(flagAttributes)].filter((name) => Object.hasOwn(this, name))) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  connectedCallback() {
    if (!this.#frame) this.#nearView.observe(this);
  }

  disconnectedCallback() {
    this.#nearView.disconnect();
    this.#close(new DOMException(this.#say("removed"), "AbortError"));
  }

  /** @param {string} name @param {string | null} before @param {string | null} now */
  attributeChangedCallback(name, before, now) {
    if (before === now) return;
    if (name === "src") this.#loaded = undefined;
    if (!this.#frame) return;
    if (name === "src") this.#open(this.#frame, this.#declaredProject()).catch(ignore);
    else this.#configure(this.#frame, name === "view");
  }

  /** @param {unknown} project */
  async load(project) {
    const request = requestFor(project, this.#say);
    await this.#open(this.#frame ?? this.#createFrame(), request);
    this.#loaded = request;
  }

  /** @param {object} options */
  async optimize(options = {}) {
    return this.#start().call({ method: "optimize", options: JSON.stringify(options) });
  }

  /** @param {object} options */
  async risk(options = {}) {
    return this.#start().call({ method: "risk", options: JSON.stringify(options) });
  }

  /** @param {object} options */
  async frontier(options = {}) {
    return this.#start().call({ method: "frontier", options: JSON.stringify(options) });
  }

  stop() {
    this.#frame?.call({ method: "stop" }).catch(ignore);
  }

  #start() {
    if (this.#frame) return this.#frame;
    const frame = this.#createFrame();
    this.#open(frame, this.#loaded ?? this.#declaredProject()).catch(ignore);
    return frame;
  }

  #declaredProject() {
    const src = this.getAttribute("src");
    return src ? requestForSrc(src, this.#say) : requestForChild(this, this.#say);
  }

  #createFrame() {
    this.#nearView.disconnect();
    const frame = new Frame({ theme: this.getAttribute("theme") ?? "", lang: this.lang }, this.#say, (message) => this.#receive(frame, message));
    frame.element.title = this.getAttribute("aria-label") || this.title || this.#say("title");
    this.#frame = frame;
    this.#box.replaceChildren(frame.element);
    this.#configure(frame, true);
    return frame;
  }

  /** @param {Frame} frame @param {boolean} withView whether to override the chart that the reader chose */
  #configure(frame, withView) {
    frame.call({
      method: "configure",
      view: withView ? this.getAttribute("view") || "flowline" : "",
      theme: this.getAttribute("theme") ?? "",
      readonly: this.hasAttribute("readonly"),
      hideMoney: this.hasAttribute("hide-money"),
      lang: this.lang,
    }).catch(ignore);
  }

  /** @param {Frame} frame @param {Promise<FrameRequest>} request */
  #open(frame, request) {
    return frame.call(request.then((load) => ({ ...load, autorun: this.hasAttribute("autorun") })));
  }

  /** @param {Frame} frame @param {FrameMessage} message */
  #receive(frame, message) {
    if (message.type === "height") frame.element.style.height = `${message.pixels}px`;
    if (message.type === "event") this.#fire(message.name, message.detail);
    if (message.type === "failed") this.#fail(message.cause);
  }

  /** @param {string} name @param {unknown} detail */
  #fire(name, detail) {
    // A bubbling "error" would reach window.onerror and pass for a fault of the host page.
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: name !== "error" }));
  }

  /** @param {string} message */
  #fail(message) {
    this.#close(new Error(message));
    const text = Object.assign(document.createElement("p"), { textContent: message });
    text.setAttribute("role", "alert");
    const retry = Object.assign(document.createElement("button"), { textContent: this.#say("retry"), onclick: () => this.#start() });
    this.#box.replaceChildren(text, retry);
    this.#fire("error", { message });
  }

  /** @param {Error} reason */
  #close(reason) {
    this.#frame?.close(reason);
    this.#frame = undefined;
  }
}

for (const name of textAttributes) {
  Object.defineProperty(CrewflowWidget.prototype, name, {
    get() { return this.getAttribute(name) ?? ""; },
    set(value) { value ? this.setAttribute(name, value) : this.removeAttribute(name); },
  });
}
for (const [property, name] of Object.entries(flagAttributes)) {
  Object.defineProperty(CrewflowWidget.prototype, property, {
    get() { return this.hasAttribute(name); },
    set(value) { this.toggleAttribute(name, value === "" || Boolean(value)); }, // frameworks pass a bare attribute as ""
  });
}

if (!customElements.get("crewflow-widget")) customElements.define("crewflow-widget", CrewflowWidget);
