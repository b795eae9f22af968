// Holds each revision until the database has it. A tab that closes abandons its transactions, but what it has put in
// localStorage stays. The projects that earlier versions kept there are taken up in the same way.

const projectPrefix = "crewflow.project.";
const journalPrefix = "crewflow.pending.";

/** Where localStorage is forbidden, even naming it throws. @template T @param {(storage: Storage) => T} use */
function locally(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** The writers that have a revision in the journal's table. @type {Set<string>} */
const spilled = new Set();

/** Whether a revision is a project as an earlier version kept it. @param {Revision} revision */
const isOld = ({ writer }) => writer.startsWith("old");

/** @param {Revision} revision */
const upTo = ({ writer, at }) => IDBKeyRange.bound([writer, 0], [writer, at]);

/** Reports whether the revision is already sure to outlast the tab. @param {Revision} revision */
function enterInJournal(revision) {
  const { value, ...head } = revision;
  if (locally((storage) => (storage.setItem(journalPrefix + head.writer, `${JSON.stringify(head)}\n${value}`), true))) return true;
  // The next best: a transaction that reads nothing can be handed to the browser whole.
  spilled.add(revision.writer);
  transact("journal", "readwrite", (table) => {
    table.delete(upTo(revision));
    table.put(revision);
    table.transaction.commit();
  }).catch(() => {}); // the writing itself reports a refusal
  return false;
}

/** @param {string} name of an item in localStorage @returns {Revision | undefined} */
function localRevision(name) {
  return locally((storage) => {
    const text = name.startsWith(projectPrefix) || name.startsWith(journalPrefix) ? storage.getItem(name) : null;
    if (!text) return undefined;
    if (name.startsWith(projectPrefix)) return { key: name, value: text, writer: `old${name.slice(projectPrefix.length)}`, at: Date.now(), base: "" };
    const end = text.indexOf("\n");
    return { ...JSON.parse(text.slice(0, end)), value: text.slice(end + 1) };
  });
}

/** Returns what any tab has left in the journal, the oldest first. */
async function readJournal() {
  /** @type {Revision[]} */
  const revisions = await transact("journal", "readonly", (table) => resultOf(table.getAll())).catch(() => []);
  for (const { writer } of revisions) spilled.add(writer);
  revisions.push(...(locally(Object.keys) ?? []).flatMap((name) => localRevision(name) ?? []));
  // An earlier version's project is older than anything that builds on it.
  const age = (/** @type {Revision} */ revision) => (isOld(revision) ? 0 : revision.at);
  return revisions.sort((a, b) => age(a) - age(b));
}

/** Leaves alone what has been entered since. @param {Revision} revision */
function strikeFromJournal(revision) {
  const name = journalPrefix + revision.writer;
  locally((storage) => {
    if ((localRevision(name)?.at ?? Infinity) <= revision.at) storage.removeItem(name);
    if (storage.getItem(revision.key) === revision.value) storage.removeItem(revision.key);
  });
  if (spilled.delete(revision.writer)) transact("journal", "readwrite", (table) => table.delete(upTo(revision))).catch(() => {});
}
