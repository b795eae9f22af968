// Has the printed sheet built when the browser is about to print, however that was asked for.
(() => {
  addEventListener("beforeprint", () => {
    crewflowPage.signal("prepare-print");
    crewflowPage.paint(); // printing waits for no frame
  });
  // print() blocks until its dialog closes, so it must not run inside a call from Go.
  document.addEventListener("crewflow:print", () => setTimeout(() => window.print()));
})();
