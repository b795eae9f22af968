/** Written in by the build: the modules and catalogues, such as "app.wasm" and "pl.json". */
declare const partNames: string[];

/** Written in by the build. */
declare const build: {
  version: string;
  parts: Record<string, { packed: number; unpacked: number }>;
  workerSource: string;
};

/** What wasm/internal/rpc hears of a worker. */
type WorkerMessage =
  | { type: "started" }
  | { type: "ready" | "update" | "reply"; bytes: Uint8Array; memory: number }
  | { type: "failed"; cause: string };
