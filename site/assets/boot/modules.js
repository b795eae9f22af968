// Fetches the parts of the site that load on first use, compiles the WebAssembly modules, and starts workers on them.

/** @typedef {(received: number, total: number) => void} OnProgress */

/** Empty in the single file. */
const assetBase = /** @type {HTMLScriptElement} */ (document.currentScript).src;

/** @param {string} base64 */
function fromBase64(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Blob([bytes]);
}

/** @param {string} name @param {OnProgress} onProgress @param {RequestCache} cache */
async function fetchPart(name, onProgress, cache) {
  const response = await fetch(new URL(`${name}.gz`, assetBase), { cache });
  if (!response.ok || !response.body) throw new Error(say("answered", response.status, `${name}.gz`));
  const reader = response.body.getReader();
  const { packed, unpacked } = build.parts[name];
  const chunks = [];
  let received = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push(part.value);
    received += part.value.length;
    onProgress(isGzip(chunks[0]) ? received : (received * packed) / unpacked, packed);
  }
  return new Blob(chunks);
}

/** @param {string} name @param {OnProgress} onProgress @param {RequestCache} cache */
async function partAsStored(name, onProgress, cache) {
  const inline = document.getElementById(`part-${name}`)?.textContent;
  if (!inline && crewflowEarly.canFetch) return fetchPart(name, onProgress, cache);
  const base64 = inline ?? await crewflowEarly.load(name);
  if (!base64) throw new Error(say("missing", `${name}.js`));
  return fromBase64(base64);
}

/** @param {string} name @param {OnProgress} onProgress */
async function loadPart(name, onProgress = () => {}) {
  if (!build.parts[name]) throw new Error(say("missing", name));
  /** @param {RequestCache} cache */
  async function attempt(cache) {
    const content = await unpack(await partAsStored(name, onProgress, cache)).catch(() => undefined);
    if (content?.byteLength !== build.parts[name].unpacked) throw new Error(say("damaged", name));
    return content;
  }
  // The second try passes the browser's cache, which may have kept a bad answer or a 404.
  return attempt("default").catch(() => attempt("reload"));
}

/** @type {Map<string, Promise<any>>} */
const loaded = new Map();

/** Loads a thing once; after a failure the next call tries again. @template T @param {string} name @param {() => Promise<T>} load @returns {Promise<T>} */
function once(name, load) {
  const loading = loaded.get(name) ?? load();
  loaded.set(name, loading);
  loading.catch(() => loaded.delete(name));
  return loading;
}

/** Compiling from bytes makes the host's MIME type irrelevant. @param {"app" | "sheets"} name @param {OnProgress} [onProgress] */
const loadModule = (name, onProgress) => once(name, async () => WebAssembly.compile(unfold(await loadPart(`${name}.wasm`, onProgress))));

/** @param {string} code @param {(json: string, failure: string) => void} done */
function loadCatalogue(code, done) {
  once(code, async () => new TextDecoder().decode(await loadPart(`${code}.json`))).then((json) => done(json, ""), (error) => done("", error.message));
}

// Browsers start no worker from file:// or in a sandboxed frame, except from a Blob.
let workerURL = "";

/**
 * Starts a worker for wasm/internal/rpc. Every failure reaches `receive` as a "failed" message.
 * @param {"search" | "sheets"} kind @param {(message: WorkerMessage) => void} receive
 */
function startWorker(kind, receive) {
  /** @type {Worker | undefined} */
  let worker;
  let stopped = false;
  /** @param {WorkerMessage} message */
  const deliver = (message) => stopped || receive(message);
  /** @param {string} cause */
  const fail = (cause) => deliver({ type: "failed", cause });

  loadModule(kind === "search" ? "app" : "sheets").then((module) => {
    if (stopped) return;
    workerURL ||= URL.createObjectURL(new Blob([build.workerSource], { type: "text/javascript" }));
    worker = new Worker(workerURL, { name: `crewflow-${kind}` });
    worker.onmessage = (event) => deliver(event.data);
    worker.onmessageerror = () => fail("it sent an unreadable message");
    worker.onerror = (event) => {
      event.preventDefault();
      fail(event.message || "the browser refused to run it");
    };
    worker.postMessage(module);
    deliver({ type: "started" });
  }).catch((error) => fail(`its code could not be loaded: ${error.message}`));

  return {
    /** @param {Uint8Array} bytes */
    send: (bytes) => worker?.postMessage(bytes, [bytes.buffer]),
    stop() {
      stopped = true;
      worker?.terminate();
    },
  };
}

Object.assign(self, { crewflowStartWorker: startWorker, crewflowCatalogue: loadCatalogue });
