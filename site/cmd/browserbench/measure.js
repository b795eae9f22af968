// Runs in every frame, ahead of the page's own scripts.

// Measure the search, not the download for offline use; and read figures in one known format.
delete Navigator.prototype.serviceWorker;
Object.defineProperty(Navigator.prototype, "language", { value: "en-GB" });

top.workers ??= { started: 0, ready: 0, memory: 0 };
self.Worker = class extends Worker {
  constructor(...args) {
    super(...args);
    top.workers.started++;
    this.addEventListener("message", ({ data }) => {
      if (data.type === "ready") top.workers.ready++;
      top.workers.memory = Math.max(top.workers.memory, data.memory ?? 0);
    });
  }
};

self.measureSearch = async (project, { algorithm, timing, seconds, evaluations, seed, workers, runs }) => {
  const widget = document.body.appendChild(document.createElement("crewflow-widget"));
  await widget.load(project);
  // The full page starts its workers before the press, so they are started here too.
  await widget.optimize({ algorithm: "random", evaluations: 64, workers });
  await widget.load(project);
  if (runs) {
    const called = performance.now();
    const risk = await widget.risk({ runs, seed, workers });
    return { seconds: (performance.now() - called) / 1000, risk };
  }
  const progress = [];
  widget.addEventListener("progress", ({ detail }) => progress.push({ seconds: detail.seconds, profit: detail.profit }));
  const result = await widget.optimize({ algorithm, timing, time: seconds, evaluations, seed, workers });
  return { result, progress, workerMemoryBytes: top.workers.memory };
};

self.measurePress = async (target, pause) => {
  const frame = () => new Promise(requestAnimationFrame);
  const shown = () => Number(document.getElementById("profit").title.replace("−", "-").replace(/[^\d.-]/g, ""));
  const deadline = performance.now() + 60000;
  while (!document.getElementById("optimise") || top.workers.ready < Math.max(top.workers.started, 1)) {
    if (performance.now() > deadline) throw new Error(`the page did not get ready: ${document.body.innerText.slice(0, 300)}`);
    await frame();
  }
  if (pause) await new Promise((resume) => setTimeout(resume, 1000 * pause));
  const pressed = performance.now();
  document.getElementById("optimise").click();
  do await frame(); while (shown() < target && (document.getElementById("stop") || performance.now() < pressed + 200));
  return { reached: shown() >= target, seconds: Math.round(performance.now() - pressed) / 1000, profit: shown() };
};
