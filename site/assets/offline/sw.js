// The service worker. It keeps one whole version of the site in one cache, and answers from there.
// It never touches stored projects.

const serviceWorker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const registration = serviceWorker.registration;

// The scope is in the name, so that copies of Crewflow and other sites on this origin keep their caches.
const cachePrefix = `crewflow ${registration.scope} `;
const cacheName = cachePrefix + release.version;

/** @param {string} path */
const address = (path) => registration.scope + path;

/**
 * Tells a file from a cut-off one, another version's, or a host's page for "not found".
 * @param {string} path @param {Blob} file
 */
async function isGenuine(path, file) {
  // Some hosts add to HTML as they serve it, so a page is known by the version written in it.
  if (path.endsWith(".html")) return (await file.text()).includes(release.version);
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await unpack(file)));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") === release.files[path];
}

/** @param {string} path */
async function download(path) {
  // The browser's own cache spares a second download of what the page has just loaded.
  for (const cache of /** @type {const} */ (["force-cache", "reload"])) {
    const response = await fetch(address(path), { cache });
    const file = await response.blob();
    if (!response.ok || !(await isGenuine(path, file).catch(() => false))) continue;
    const headers = new Headers(response.headers);
    headers.delete("Content-Encoding");
    headers.delete("Content-Length");
    headers.delete("Vary"); // a cache refuses "Vary: *", and these files are the same for every request
    // A copy, because a redirected response cannot answer a navigation.
    return new Response(await file.arrayBuffer(), { headers });
  }
  throw new Error(`${path} is missing, damaged or of another version`);
}

/** Fetches what the cache lacks. What has arrived stays, so an interrupted download carries on later. */
async function fillCache() {
  const cache = await caches.open(cacheName);
  for (const path of Object.keys(release.files)) {
    if (!(await cache.match(address(path)))) await cache.put(address(path), await download(path));
  }
}

async function ownCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(cachePrefix));
}

/**
 * Deletes other versions, unless one is on its way in or another tab may still be running one.
 * @param {string} asker The tab that runs this version. It may have gone by now.
 */
async function dropOtherVersions(asker) {
  // A tab that was reloaded past the cache has no controller, and counts too.
  const windows = await serviceWorker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const others = windows.some(({ id, url }) => id !== asker && url.startsWith(registration.scope));
  if (others || registration.installing || registration.waiting) return;
  // Caches are listed oldest first; a later one holds part of an update.
  const names = await ownCaches();
  await Promise.all(names.slice(0, Math.max(names.indexOf(cacheName), 0)).map((name) => caches.delete(name)));
}

/** @param {Request} request @param {string} path */
async function answer(request, path) {
  // A path under app/ has its version in it, so any of our caches may answer: an older tab needs that.
  const names = path.startsWith("app/") ? await ownCaches() : [cacheName];
  for (const name of names) {
    const cached = await caches.match(address(path), { cacheName: name });
    if (cached) return cached;
  }
  return fetch(request);
}

/** @param {MessagePort} port @param {string} pageVersion @param {Client} page */
async function reportStatus(port, pageVersion, page) {
  const whole = await fillCache().then(() => true, () => false); // mends a cache that the browser has emptied
  if (whole && pageVersion === release.version) await dropOtherVersions(page.id);
  port.postMessage({ version: release.version, whole });
}

// If any file fails, so does the installation, and the version in use stays.
serviceWorker.addEventListener("install", (event) => event.waitUntil(fillCache()));

serviceWorker.addEventListener("activate", (event) => event.waitUntil(serviceWorker.clients.claim()));

serviceWorker.addEventListener("fetch", (event) => {
  const url = event.request.url.replace(/[?#].*/, "");
  if (event.request.method !== "GET" || !url.startsWith(registration.scope)) return;
  const asked = url.slice(registration.scope.length) || "index";
  const path = Object.hasOwn(release.files, `${asked}.html`) ? `${asked}.html` : asked; // some hosts drop ".html" from addresses
  if (Object.hasOwn(release.files, path) || path.startsWith("app/")) event.respondWith(answer(event.request, path));
});

serviceWorker.addEventListener("message", (event) => {
  if (event.data?.type === "activate") event.waitUntil(serviceWorker.skipWaiting());
  if (event.data?.type === "status") event.waitUntil(reportStatus(event.ports[0], event.data.version, /** @type {Client} */ (event.source)));
});
