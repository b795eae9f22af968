// The script of every web worker. Its first message is the compiled module; wasm/internal/rpc
// handles the rest.
self.addEventListener("message", async (/** @type {MessageEvent<WebAssembly.Module>} */ event) => {
  try {
    const go = new Go();
    const instance = await WebAssembly.instantiate(event.data, go.importObject);
    const memory = /** @type {WebAssembly.Memory} */ (instance.exports.mem);
    /** @type {(type: string, bytes: Uint8Array) => void} */
    const send = (type, bytes) => postMessage({ type, bytes, memory: memory.buffer.byteLength }, { transfer: [bytes.buffer] });
    Object.assign(self, { crewflowSend: send });
    await go.run(instance);
    throw new Error("its program ended");
  } catch (error) {
    postMessage({ type: "failed", cause: error instanceof Error ? error.message : String(error) });
  }
}, { once: true });

self.addEventListener("messageerror", () => postMessage({ type: "failed", cause: "it could not read a message" }));
