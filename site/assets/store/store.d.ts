/** One writing of a project's record. The database keeps the latest under each key. */
interface Revision {
  key: string;
  /** The record, as site/internal/state writes it. Empty deletes the project. */
  value: string;
  /** Names a run of writings by one tab, with none by another tab between them. */
  writer: string;
  /** Milliseconds since 1970, and higher with each writing of a run. */
  at: number;
  /** The stamp of the revision on which the run builds; empty for a new project. */
  base: string;
}

/** What wasm/internal/browser makes a state.Store of. It signals "storage" when it changes by itself. */
declare const crewflowStore: {
  /** Resolves when the projects can be read. */
  open(): Promise<unknown>;
  get(key: string): string;
  /** An empty value removes the key. */
  set(key: string, value: string): void;
  /** The projects' keys, as JSON. */
  keys(): string;
  refusal(): "" | "full" | "blocked";
  /** Whether closing the tab now could lose work. */
  atRisk(): boolean;
};
