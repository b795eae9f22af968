type ModuleName = "app" | "sheets";

/** Written in by the build. */
declare const build: {
  version: string;
  modules: Record<ModuleName, { packed: number; unpacked: number }>;
  workerSource: string;
};

/** What wasm/internal/rpc hears of a worker. */
type WorkerMessage =
  | { type: "started" }
  | { type: "ready" | "update" | "reply"; bytes: Uint8Array; memory: number }
  | { type: "failed"; cause: string };
