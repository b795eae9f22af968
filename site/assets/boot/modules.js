// Fetches and compiles the WebAssembly modules, and starts workers on them.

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

/** @param {ModuleName} name @param {OnProgress} onProgress @param {RequestCache} cache */
async function fetchModule(name, onProgress, cache) {
  const response = await fetch(new URL(`${name}.wasm.gz`, assetBase), { cache });
  if (!response.ok || !response.body) throw new Error(words.answered(name, response.status));
  const reader = response.body.getReader();
  const { packed, unpacked } = build.modules[name];
  const chunks = [];
  let received = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push(part.value);
    received += part.value.length;
    onProgress(isGzip(chunks[0]) ? received : (received * packed) / unpacked, packed);
  }
  return new Blob(chunks);
}

/** @param {ModuleName} name */
async function loadModuleAsScript(name) {
  const base64 = await (name === "app" ? crewflowEarly.app : crewflowEarly.load(name));
  if (!base64) throw new Error(words.missing(name));
  return fromBase64(base64);
}

/** @param {ModuleName} name @param {OnProgress} onProgress */
async function compileModule(name, onProgress) {
  const inline = document.getElementById(`module-${name}`);
  // The second try passes the browser's cache, which may have kept a bad answer.
  for (const cache of /** @type {const} */ (["default", "reload"])) {
    const file = inline ? fromBase64(inline.textContent ?? "")
      : await (crewflowEarly.canFetch ? fetchModule(name, onProgress, cache) : loadModuleAsScript(name));
    const code = await unpack(file).catch(() => undefined);
    // Compiling from bytes makes the host's MIME type irrelevant.
    if (code?.byteLength === build.modules[name].unpacked) return WebAssembly.compile(code);
  }
  throw new Error(words.damaged(name));
}

/** @type {Map<ModuleName, Promise<WebAssembly.Module>>} */
const compiledModules = new Map();

/**
 * Compiles a module once; after a failure the next call tries again.
 * @param {ModuleName} name @param {OnProgress} onProgress
 */
function loadModule(name, onProgress = () => {}) {
  let module = compiledModules.get(name);
  if (!module) {
    module = compileModule(name, onProgress);
    compiledModules.set(name, module);
    module.catch(() => compiledModules.delete(name));
  }
  return module;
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

Object.assign(self, { crewflowStartWorker: startWorker });
