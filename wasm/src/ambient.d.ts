/** The wasm_exec.js of the Go toolchain that built the engine. The bundler resolves the name. */
declare module "go:wasm_exec";

/** Defined by "go:wasm_exec". */
declare class Go {
  importObject: WebAssembly.Imports;
  exit: (code: number) => void;
  run(instance: WebAssembly.Instance): Promise<void>;
}
