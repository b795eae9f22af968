// What the page says while no Go code runs, or about the files that it runs from.
const words = {
  /** @type {(received: string, total: string) => string} */
  downloaded: (received, total) => `${received} of ${total} MB`,
  stalled: "The download has stalled. It carries on if the connection comes back.",
  downloadFailed: "Crewflow could not be downloaded. Check your connection and try again.",
  /** @type {(module: string, status: number) => string} */
  answered: (module, status) => `The server answered ${status} for ${module}.wasm.gz.`,
  /** @param {string} module */
  missing: (module) => `${module}.wasm.js did not arrive.`,
  /** @param {string} module */
  damaged: (module) => `What arrived for ${module}.wasm is cut off, or is another file.`,
  noWebAssembly: "Crewflow needs WebAssembly.",
  noWebAssemblyHelp: "This browser lacks it, or has it turned off. Use a current browser; on an iPad, turn off Lockdown Mode for this site.",
  tooOld: "This browser is too old for Crewflow.",
  tooOldHelp: "Update it and try again. An iPad needs iPadOS 16.4 or later.",
  /** @param {string} cause */
  cause: (cause) => `Cause: ${cause}`,
  refused: "The browser could not start Crewflow.",
  crashed: "Crewflow stopped unexpectedly. What it had saved is safe.",
};
