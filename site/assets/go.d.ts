/** The Go runtime, which the toolchain's wasm_exec.js defines. */
declare class Go {
  importObject: WebAssembly.Imports;
  /** Settles when the program ends. */
  run(instance: WebAssembly.Instance): Promise<void>;
}
