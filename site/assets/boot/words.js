// What the page says while no Go code runs, or about the files that it runs from.
const words = {
  /** @type {(received: string, total: string) => string} */
  downloaded: (received, total) => `${received} of ${total} MB`,
  stalled: "The download has stalled. It carries on if the connection comes back.",
  downloadFailed: "Crewflow could not be loaded. Check your connection and try again.",
  noWebAssembly: "Crewflow needs WebAssembly, which this browser lacks or has turned off.",
  noWebAssemblyHelp: "Use a current browser. On an iPad, turn off Lockdown Mode for this site.",
  tooOld: "This browser is too old for Crewflow.",
  tooOldHelp: "Update it and try again. An iPad needs iPadOS 16.4 or later.",
  refused: "The browser could not start Crewflow.",
  crashed: "Crewflow stopped unexpectedly. What it had saved is safe.",
};
