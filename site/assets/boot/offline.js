// Installs the service worker, and tells the page whether it is ready offline and when an update waits.

/** @param {"saving" | "ready" | "failed" | "insecure" | "unavailable" | "file"} state */
const reportOffline = (state) => crewflowPage.signal("offline", state);

/** @param {ServiceWorker} worker @returns {Promise<{version: string, whole: boolean}>} */
function askStatus(worker) {
  return new Promise((resolve) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = (event) => resolve(event.data);
    worker.postMessage({ type: "status", version: build.version }, [channel.port2]);
  });
}

/** @param {ServiceWorkerContainer} container */
function keepOffline(container) {
  /** @type {ServiceWorkerRegistration | undefined} */
  let registration;
  let agreed = false;

  async function review() {
    if (!registration?.active) return reportOffline(registration?.installing || registration?.waiting ? "saving" : "failed");
    if (registration.waiting) crewflowPage.signal("update", "");
    const { version, whole } = await askStatus(registration.active);
    // Another tab has agreed to an update. This one runs on until its own user does.
    if (version !== build.version && container.controller) crewflowPage.signal("update", "");
    reportOffline(whole ? "ready" : "failed");
  }

  const watch = () => registration?.installing?.addEventListener("statechange", review);

  async function check() {
    try {
      registration = await container.getRegistration();
      // The nearest registration may be that of a site further up the path.
      if (registration?.scope !== new URL(".", location.href).href) registration = undefined;
      if (registration?.active) {
        registration.onupdatefound = watch;
        review();
        await registration.update();
      } else {
        registration = await container.register("sw.js", { updateViaCache: "none" });
        registration.onupdatefound = watch;
      }
      watch();
    } catch (error) {
      // Having no network is the usual cause, and no fault if a version is installed.
      if (!registration?.active && error instanceof DOMException) return reportOffline("unavailable");
    }
    review();
  }

  container.addEventListener("controllerchange", () => (agreed ? location.reload() : review()));
  document.addEventListener("crewflow:update", () => {
    agreed = true;
    if (!registration?.waiting) return location.reload();
    // A page that the old worker does not control hears of no change of controller.
    if (!container.controller) registration.waiting.addEventListener("statechange", () => location.reload());
    registration.waiting.postMessage({ type: "activate" });
  });

  // A tablet keeps the page open for weeks.
  document.addEventListener("crewflow:check-offline", check);
  document.addEventListener("visibilitychange", () => document.hidden || check());
  addEventListener("online", check);
  setInterval(check, 60 * 60 * 1000);
  check();
}

function startOffline() {
  if (!assetBase || location.protocol === "file:") return reportOffline("file");
  if (!isSecureContext) return reportOffline("insecure");
  // In a sandboxed frame, even reading navigator.serviceWorker throws.
  if (!crewflowEarly.canFetch || !("serviceWorker" in navigator)) return reportOffline("unavailable");
  keepOffline(navigator.serviceWorker);
}

// A reader of someone's documentation has not asked to install anything.
if (!embedded) addEventListener("crewflow-ready", startOffline);
