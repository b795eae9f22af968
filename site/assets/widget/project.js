// Turns what the host page gives into a "load" request. A failure becomes part of the request, so that
// the frame shows it as it shows any other fault in a project.

/** @param {unknown} error */
const causeOf = (error) => (error instanceof Error ? error.message : String(error));

/** @param {unknown} project @returns {Promise<FrameRequest>} */
async function requestFor(project) {
  try {
    const isFile = typeof project === "string" || project instanceof Blob || project instanceof ArrayBuffer || ArrayBuffer.isView(project);
    if (!isFile && (typeof project !== "object" || !project)) throw new Error(words.notAProject);
    const file = new Blob([isFile ? /** @type {BlobPart} */ (project) : JSON.stringify(project)]);
    if (file.size > maxFileBytes) throw new Error(words.tooLarge);
    return { method: "load", bytes: await file.arrayBuffer() };
  } catch (error) {
    return { method: "load", failure: causeOf(error) };
  }
}

/** The host page fetches its own file, so that no CORS headers are needed. @param {string} src */
async function fetchProject(src) {
  const response = await fetch(src).catch(() => {
    throw new Error(words.unreachable);
  });
  if (!response.ok || !response.body) throw new Error(words.answered(response.status));
  const reader = response.body.getReader();
  const chunks = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push(part.value);
    if ((size += part.value.length) > maxFileBytes) {
      await reader.cancel();
      throw new Error(words.tooLarge);
    }
  }
  const file = new Blob(chunks);
  // Many documentation hosts answer a wrong address with their home page.
  if (/^\s*<(!doctype )?html/i.test(await file.slice(0, 100).text())) throw new Error(words.webPage);
  return file;
}

/** @param {string} src @returns {Promise<FrameRequest>} */
function requestForSrc(src) {
  return fetchProject(src).then(requestFor, (error) => ({ method: "load", failure: words.noProject(src, causeOf(error)) }));
}

/** With no child script the request is empty, and the frame shows the case study. @param {Element} widget */
async function requestForChild(widget) {
  if (document.readyState === "loading") {
    await new Promise((parsed) => document.addEventListener("DOMContentLoaded", parsed));
  }
  const script = widget.querySelector(':scope > script[type="application/json"]');
  return script ? requestFor(script.textContent) : /** @type {FrameRequest} */ ({ method: "load" });
}
