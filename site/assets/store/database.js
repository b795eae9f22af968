// The projects in IndexedDB. No writing replaces a revision that its tab has not seen.

/** Each table has a database of its own, because a browser may let only one transaction at a time write to a database. */
const tables = {
  projects: { database: "crewflow", keyPath: "key" },
  journal: { database: "crewflow.journal", keyPath: ["writer", "at"] },
};
/** @typedef {keyof typeof tables} Table */

/** @type {Partial<Record<Table, Promise<IDBDatabase>>>} */
const connections = {};

/** @param {Table} name @returns {Promise<IDBDatabase>} */
function connect(name) {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(tables[name].database, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(name, { keyPath: tables[name].keyPath });
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      const database = request.result;
      database.onversionchange = () => database.close();
      resolve(database);
    };
  });
}

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @param {unknown} error */
const isFull = (error) => error instanceof DOMException && error.name === "QuotaExceededError";

/**
 * Returns the work's result once the transaction is on disk. A connection on which one fails is given up: Safari loses
 * that of a tab that sleeps without closing it, and then aborts all that is asked of it. The work may thus run twice.
 * @template T
 * @param {Table} name @param {IDBTransactionMode} mode @param {(table: IDBObjectStore) => T | Promise<T>} work
 * @returns {Promise<T>}
 */
async function transact(name, mode, work, tries = 2) {
  const connection = connections[name] ??= connect(name);
  try {
    const transaction = (await connection).transaction(name, mode, { durability: "strict" });
    const ended = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    const [result] = await Promise.all([work(transaction.objectStore(name)), ended]);
    return result;
  } catch (error) {
    if (isFull(error)) throw error;
    if (connections[name] === connection) delete connections[name];
    connection.then((database) => database.close(), () => {});
    if (tries === 1) throw error;
    return transact(name, mode, work, tries - 1);
  }
}

/** @param {Revision} revision */
const stampOf = ({ writer, at }) => `${writer} ${at}`;

/** @param {string} [key] all projects when left out @returns {Promise<Revision[]>} */
const readRevisions = (key) => transact("projects", "readonly", (table) => resultOf(table.getAll(key)));

/**
 * Returns the key under which the revision now stands. Where another tab has written first, that is a longer key beside
 * the one asked for, which site/internal/state knows by its hyphen. Writing a revision twice does no harm.
 * @param {Revision} revision
 */
function writeRevision(revision) {
  return transact("projects", "readwrite", async (table) => {
    for (let key = revision.key; ; key += `-${revision.writer}`) {
      /** @type {Revision | undefined} */
      const held = await resultOf(table.get(key));
      if (!revision.value) {
        if (held && held.at <= revision.at) table.delete(key);
        return key;
      }
      if (held?.writer === revision.writer && held.at >= revision.at) return key;
      if (!held || held.writer === revision.writer || stampOf(held) === revision.base || held.value === revision.value) {
        table.put({ ...revision, key });
        return key;
      }
    }
  });
}
