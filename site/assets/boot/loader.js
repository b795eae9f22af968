// Starts the page's Go program behind the loading screen, and brings the screen back if it fails.

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

const loading = {
  screen: byId("loading"),
  bar: /** @type {HTMLProgressElement} */ (byId("loading-bar")),
  text: byId("loading-text"),
  detail: byId("loading-detail"),
  retry: byId("loading-retry"),
};
const stallMilliseconds = 15000;
let stallTimer = 0;

function expectProgress() {
  loading.screen.dataset.state = "loading";
  clearTimeout(stallTimer);
  stallTimer = setTimeout(() => {
    loading.screen.dataset.state = "stalled";
    loading.detail.textContent = say("stalled");
  }, stallMilliseconds);
}

/** @type {OnProgress} */
function showProgress(received, total) {
  const megabytes = (/** @type {number} */ bytes) => (bytes / 1e6).toLocaleString(language, { minimumFractionDigits: 1, maximumFractionDigits: 1 });
  loading.bar.value = received / total;
  loading.detail.textContent = say("downloaded", megabytes(received), megabytes(total));
  expectProgress();
}

/** @param {string} message @param {unknown} detail */
function showFailure(message, detail) {
  clearTimeout(stallTimer);
  delete document.documentElement.dataset.ready;
  byId("app").replaceChildren();
  document.body.append(loading.screen);
  loading.screen.dataset.state = "failed";
  loading.text.setAttribute("role", "alert");
  loading.text.textContent = message;
  loading.detail.textContent = detail instanceof Error ? say("cause", detail.message) : String(detail);
  dispatchEvent(new CustomEvent("crewflow-failed", { detail: message }));
}

function revealOnFirstRender() {
  const observer = new MutationObserver(() => {
    observer.disconnect();
    if (loading.screen.dataset.state === "failed") return;
    clearTimeout(stallTimer);
    loading.screen.remove();
    document.documentElement.dataset.ready = "";
    dispatchEvent(new Event("crewflow-ready"));
  });
  observer.observe(byId("app"), { childList: true });
}

async function boot() {
  byId("loading-missing").remove();
  loading.bar.hidden = false;
  loading.text.textContent = say("loading");
  loading.retry.textContent = say("retry");
  // Following the link would drop a share link's fragment.
  loading.retry.onclick = (event) => {
    event.preventDefault();
    location.reload();
  };
  if (typeof WebAssembly !== "object") return showFailure(say("noWebAssembly"), say("noWebAssemblyHelp"));
  if (typeof DecompressionStream !== "function") return showFailure(say("tooOld"), say("tooOldHelp"));

  expectProgress();
  if (language !== "en") loadCatalogue(language, () => {}); // Go asks for it before the first paint
  let failure = say("downloadFailed");
  try {
    const [module] = await Promise.all([loadModule("app", showProgress), embedded || crewflowStore.open()]);
    failure = say("refused");
    const go = new Go();
    const instance = await WebAssembly.instantiate(module, go.importObject);
    failure = say("crashed");
    revealOnFirstRender();
    await go.run(instance);
    showFailure(failure, "");
  } catch (error) {
    showFailure(error instanceof WebAssembly.CompileError ? say("refused") : failure, error);
  }
}

boot();
