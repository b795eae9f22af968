// The store that site/internal/state reads and writes without waiting: the projects in memory, with the database behind them.
// Settings, which are small and are needed before the database is open, stay in localStorage.

/** What the database held when this tab last looked, by key. @type {Map<string, Revision>} */
const confirmed = new Map();
/**
 * What the database does not have yet, by writer.
 * @typedef {{revision: Revision, safe: boolean, busy?: boolean, refusal?: "full" | "blocked"}} Waiting
 * @type {Map<string, Waiting>}
 */
const backlog = new Map();
/** @type {Set<string>} */
const ownWriters = new Set();
/** @type {BroadcastChannel | undefined} */
let otherTabs;
let unreadable = false;
let askedToPersist = false;

const announce = () => crewflowPage.signal("storage");

/** @param {string} key */
const waitingFor = (key) => [...backlog.values()].map(({ revision }) => revision).filter((revision) => revision.key === key);

/** @param {string} key */
function latest(key) {
  const waiting = waitingFor(key).reverse();
  return waiting.find(({ writer }) => ownWriters.has(writer)) ?? waiting[0] ?? confirmed.get(key);
}

/** @param {string} [key] all projects when left out */
async function refresh(key) {
  const revisions = await readRevisions(key);
  if (key) confirmed.delete(key);
  else confirmed.clear();
  for (const revision of revisions) confirmed.set(revision.key, revision);
}

/** Some browsers put the question to the user, so it waits until there is a project to keep. */
function askToPersist() {
  if (askedToPersist) return;
  askedToPersist = true;
  navigator.storage?.persisted?.().then((already) => already || navigator.storage.persist()).catch(() => {});
}

/** @param {Waiting} waiting */
async function send(waiting) {
  const { revision, safe, refusal } = waiting;
  const own = ownWriters.has(revision.writer);
  waiting.busy = true;
  try {
    const key = await writeRevision(revision);
    const asExpected = own && key === revision.key;
    if (asExpected) confirmed.set(key, revision);
    else await refresh();
    // An earlier version's copy goes only when the new one has been read back.
    if (isOld(revision) && confirmed.get(key)?.value !== revision.value) throw new Error("it was not read back");
    if (backlog.get(revision.writer) === waiting) backlog.delete(revision.writer);
    strikeFromJournal(revision);
    otherTabs?.postMessage(key);
    if (revision.value) askToPersist();
    else sendBacklog(); // there is room now
    if (asExpected && safe && !refusal) return;
  } catch (error) {
    waiting.refusal = isFull(error) ? "full" : "blocked";
  }
  waiting.busy = false;
  announce();
}

const sendBacklog = () => Promise.all([...backlog.values()].filter(({ busy }) => !busy).map(send));

/** @param {string} key @param {string} value */
function write(key, value) {
  const before = latest(key);
  const run = before && ownWriters.has(before.writer) ? before
    : { writer: `tab${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)}`, base: before ? stampOf(before) : "" };
  const revision = { key, value, writer: run.writer, base: run.base, at: Math.max(Date.now(), (before?.at ?? 0) + 1) };
  const refusal = backlog.get(run.writer)?.refusal;
  for (const dropped of value ? [] : waitingFor(key)) {
    backlog.delete(dropped.writer);
    strikeFromJournal(dropped);
  }
  ownWriters.add(run.writer);
  backlog.set(run.writer, { revision, safe: enterInJournal(revision), refusal });
  sendBacklog();
}

/** Reads the database, and finishes the writing of tabs that have closed. */
async function catchUp() {
  unreadable = await refresh().then(() => false, () => true);
  for (const revision of await readJournal()) {
    if (!ownWriters.has(revision.writer)) backlog.set(revision.writer, { revision, safe: true });
  }
  await sendBacklog();
  announce();
}

/** A database that does not answer must not keep the page from starting. */
const patienceMilliseconds = 10_000;

Object.assign(self, {
  /** @type {typeof crewflowStore} */
  crewflowStore: {
    open() {
      unreadable = true;
      otherTabs = new BroadcastChannel("crewflow.projects");
      otherTabs.onmessage = ({ data }) => refresh(data).then(announce, () => {});
      // A tab that slept has missed messages, and one that runs an earlier version sends none.
      addEventListener("pageshow", ({ persisted }) => persisted && catchUp());
      document.addEventListener("visibilitychange", () => document.hidden || catchUp());
      addEventListener("storage", ({ key, newValue }) => newValue && key?.startsWith(projectPrefix) && catchUp());
      return Promise.race([catchUp(), new Promise((resolve) => setTimeout(resolve, patienceMilliseconds))]);
    },
    get: (key) => (key.startsWith(projectPrefix) ? latest(key)?.value : locally((storage) => storage.getItem(key))) ?? "",
    set(key, value) {
      if (key.startsWith(projectPrefix)) write(key, value);
      else locally((storage) => (value ? storage.setItem(key, value) : storage.removeItem(key)));
    },
    keys() {
      const keys = new Set([...confirmed.keys(), ...[...backlog.values()].map(({ revision }) => revision.key)]);
      return JSON.stringify([...keys].filter((key) => latest(key)?.value));
    },
    refusal: () => [...backlog.values()].find(({ refusal }) => refusal)?.refusal ?? (unreadable ? "blocked" : ""),
    atRisk: () => [...backlog.values()].some(({ safe }) => !safe),
  },
});
