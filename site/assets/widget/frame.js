// The widget's end of its frame. Crewflow runs in a frame of its own origin, so that it needs no CORS
// headers and shares no styles. site/assets/boot/embed.js is the other end.

// Not index.html, which some hosts redirect to an address from which the page's files cannot be found.
const pageURL = new URL("page.html", /** @type {HTMLScriptElement} */ (document.currentScript).src);

/** A loaded frame says hello at once. One that has not by now is an error page. */
const helloMilliseconds = 5000;

class Frame {
  element = document.createElement("iframe");
  /** @type {Map<number, {resolve: (value: any) => void, reject: (error: Error) => void}>} */
  #pending = new Map();
  #lastID = 0;
  /** @type {MessagePort | undefined} */
  #port;
  #open = new AbortController();
  /** @type {(port: MessagePort) => void} */
  #onHello = () => {};
  /** Each request waits for those before it to be sent. @type {Promise<MessagePort>} */
  #queue = new Promise((resolve) => (this.#onHello = resolve));

  /** @param {{theme: string, lang: string}} settings @param {Say} say @param {(message: FrameMessage) => void} receive */
  constructor(settings, say, receive) {
    // The host may redirect the frame to another origin, so it is known by a secret in its address.
    const token = crypto.getRandomValues(new Uint32Array(4)).join("-");
    const { signal } = this.#open;
    /** @param {string} cause */
    const fail = (cause) => signal.aborted || receive({ type: "failed", cause });

    addEventListener("message", (event) => {
      const fromFrame = event.source === this.element.contentWindow && event.data?.token === token;
      if (!fromFrame || event.data.crewflow !== 1 || !event.ports[0]) return;
      if (this.#port) return fail(say("reloaded"));
      this.#port = event.ports[0];
      this.#port.onmessage = ({ data }) => (data.type === "reply" ? this.#settle(data) : receive(data));
      this.#onHello(this.#port);
    }, { signal });
    this.element.addEventListener("load", () => {
      setTimeout(() => this.#port || fail(say("noFrame", pageURL.href)), helloMilliseconds);
    }, { signal });

    // The settings go in the fragment, which survives a host's redirects.
    const hostOrigin = location.protocol === "file:" ? "null" : self.origin;
    this.element.src = `${pageURL}?embed#${new URLSearchParams({ widget: hostOrigin, token, ...settings })}`;
  }

  /**
   * Sends a request, in the order of the calls even when it is still being prepared, and returns the reply.
   * @param {FrameRequest | Promise<FrameRequest>} request
   * @returns {Promise<any>}
   */
  call(request) {
    const id = ++this.#lastID;
    this.#queue = this.#queue.then(async (port) => {
      port.postMessage({ ...(await request), id });
      return port;
    });
    return new Promise((resolve, reject) => this.#pending.set(id, { resolve, reject }));
  }

  /** @param {{id: number, value?: unknown, error?: string}} reply */
  #settle({ id, value, error }) {
    const call = this.#pending.get(id);
    this.#pending.delete(id);
    if (error) call?.reject(new Error(error));
    else call?.resolve(value);
  }

  /** Removes the frame, which ends its workers. @param {Error} reason */
  close(reason) {
    this.#open.abort();
    this.#port?.close();
    this.element.remove();
    for (const call of this.#pending.values()) call.reject(reason);
    this.#pending.clear();
  }
}
