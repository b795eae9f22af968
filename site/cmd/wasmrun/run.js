/** Runs program.wasm, relays what it writes, and returns its exit status. @param {string[]} argv */
async function runProgram(argv) {
  fs.writeSync = (descriptor, bytes) => {
    relay(JSON.stringify({ descriptor, bytes: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) }));
    return bytes.length;
  };
  const go = new Go();
  go.argv = argv;
  const { instance } = await WebAssembly.instantiate(await (await fetch("program.wasm")).arrayBuffer(), go.importObject);
  return new Promise((resolve, reject) => {
    go.exit = resolve;
    addEventListener("error", (event) => reject(event.error)); // a trap in a timer's callback
    go.run(instance).catch(reject);
  });
}
