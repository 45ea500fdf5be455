const ascii = (text: string) => [text.length, ...new TextEncoder().encode(text)];
const section = (id: number, ...content: number[]) => [id, content.length + 1, 1, ...content];

/**
 * (func (export "enter") (param $slot i32) (param $argument i32) (result i32)
 *   (call_indirect (param i32) (result i32) (local.get $argument) (local.get $slot)))
 * Going through JavaScript instead would cost several times as much.
 */
const trampoline = new Uint8Array([
  ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
  ...[1, 12, 2, 0x60, 2, 0x7f, 0x7f, 1, 0x7f, 0x60, 1, 0x7f, 1, 0x7f],
  ...section(2, ...ascii("host"), ...ascii("table"), 1, 0x70, 0, 0),
  ...section(3, 0),
  ...section(7, ...ascii("enter"), 0, 0),
  ...section(10, 9, 0, 0x20, 1, 0x20, 0, 0x11, 1, 0, 0x0b),
]);

/** Instantiates the modules that the engine generates, in its own memory. They share one table of functions. */
export class Host {
  private readonly table = new WebAssembly.Table({ element: "anyfunc", initial: 1 });
  private readonly free: number[] = [];
  private memory?: WebAssembly.Memory;

  /** What wasm/host.go imports. */
  readonly imports: WebAssembly.ModuleImports = {
    reserve: () => this.reserve(),
    release: (slot: number) => {
      this.table.set(slot, null);
      this.free.push(slot);
    },
    install: (address: number, size: number) => this.install(address >>> 0, size),
    ...new WebAssembly.Instance(new WebAssembly.Module(trampoline), { host: { table: this.table } }).exports,
  };

  attach(engine: WebAssembly.Instance): void {
    this.memory = engine.exports.mem as WebAssembly.Memory;
  }

  private reserve(): number {
    // Every instance that has the table is told when it grows, so it doubles.
    if (this.free.length === 0) {
      const first = this.table.grow(this.table.length + 63);
      for (let slot = this.table.length - 1; slot >= first; slot--) this.free.push(slot);
    }
    return this.free.pop() ?? 0;
  }

  /** A browser without tail calls refuses every module, and the engine goes on interpreting. */
  private install(address: number, size: number): boolean {
    const { memory, table } = this;
    if (!memory) return false;
    try {
      const module = new WebAssembly.Module(new Uint8Array(memory.buffer, address, size));
      new WebAssembly.Instance(module, { host: { memory, table } });
      return true;
    } catch {
      return false;
    }
  }
}
