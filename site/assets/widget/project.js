// Turns what the host page gives into a "load" request. A failure becomes part of the request, so that
// the frame shows it as it shows any other fault in a project.

/** @param {unknown} error */
const causeOf = (error) => (error instanceof Error ? error.message : String(error));

/** @param {unknown} project @param {Say} say @returns {Promise<FrameRequest>} */
async function requestFor(project, say) {
  try {
    const isFile = typeof project === "string" || project instanceof Blob || project instanceof ArrayBuffer || ArrayBuffer.isView(project);
    if (!isFile && (typeof project !== "object" || !project)) throw new Error(say("notAProject"));
    const file = new Blob([isFile ? /** @type {BlobPart} */ (project) : JSON.stringify(project)]);
    if (file.size > maxFileBytes) throw new Error(say("tooLarge", maxFileBytes >> 20));
    return { method: "load", bytes: await file.arrayBuffer() };
  } catch (error) {
    return { method: "load", failure: causeOf(error) };
  }
}

/** The host page fetches its own file, so that no CORS headers are needed. @param {string} src @param {Say} say */
async function fetchProject(src, say) {
  const response = await fetch(src).catch(() => {
    throw new Error(say("unreachable"));
  });
  if (!response.ok || !response.body) throw new Error(say("answered", response.status));
  const reader = response.body.getReader();
  const chunks = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push(part.value);
    if ((size += part.value.length) > maxFileBytes) {
      await reader.cancel();
      throw new Error(say("tooLarge", maxFileBytes >> 20));
    }
  }
  const file = new Blob(chunks);
  // Many documentation hosts answer a wrong address with their home page.
  if (/^\s*<(!doctype )?html/i.test(await file.slice(0, 100).text())) throw new Error(say("webPage"));
  return file;
}

/** @param {string} src @param {Say} say @returns {Promise<FrameRequest>} */
function requestForSrc(src, say) {
  return fetchProject(src, say).then((file) => requestFor(file, say), (error) => ({ method: "load", failure: `${src}: ${causeOf(error)}` }));
}

/** With no child script the request is empty, and the frame shows the case study. @param {Element} widget @param {Say} say */
async function requestForChild(widget, say) {
  if (document.readyState === "loading") {
    await new Promise((parsed) => document.addEventListener("DOMContentLoaded", parsed));
  }
  const script = widget.querySelector(':scope > script[type="application/json"]');
  return script ? requestFor(script.textContent, say) : /** @type {FrameRequest} */ ({ method: "load" });
}
