/** What a worker posts: the engine's reply as JSON text, or news of the engine itself. */
export type WorkerMessage = string | { ready: true } | { died: string };

/** The little that the client needs of a Web Worker or a Node worker thread. */
export interface EngineWorker {
  /** Called once, before any request. The worker's own failures arrive as `died`. */
  listen(receive: (message: WorkerMessage) => void): void;
  send(request: string): void;
  terminate(): void;
}

/** The worker is gone, and the loaded program and its jobs with it. */
export class EngineLost extends Error {
  override readonly name = "EngineLost";
}

interface Reply {
  id: number;
  result?: unknown;
  error?: string;
}

interface Settlers<T> {
  resolve(value: T): void;
  reject(error: Error): void;
}

/** The life of one worker. Every request settles, whatever becomes of the worker. */
export class Connection {
  readonly ready: Promise<void>;
  private starting?: Settlers<void>;
  private worker?: EngineWorker;
  private lost?: EngineLost;
  private readonly pending = new Map<number, Settlers<unknown>>();
  private lastId = 0;

  /** `onDeath` hears of an engine that had started. One that never starts rejects `ready` instead. */
  constructor(
    spawn: () => EngineWorker,
    private readonly onDeath: (reason: string) => void,
  ) {
    this.ready = new Promise((resolve, reject) => {
      this.starting = { resolve, reject };
    });
    // Requests report the same failure, so nobody is obliged to await `ready`.
    this.ready.catch(() => {});
    try {
      this.worker = spawn();
      this.worker.listen((message) => this.receive(message));
    } catch (error) {
      this.die(messageOf(error));
    }
  }

  get alive(): boolean {
    return !this.lost;
  }

  async request(method: string, params: unknown): Promise<unknown> {
    await this.ready;
    if (this.lost) throw this.lost;
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.pending.set(id, { resolve, reject });
      this.worker?.send(JSON.stringify({ id, method, params }));
    });
  }

  /** Gives the worker up. `cause` is a phrase that can follow a colon. */
  die(cause: string): void {
    if (this.lost) return;
    const started = !this.starting;
    const reason = `The engine ${started ? "had to be restarted" : "could not be loaded"}: ${cause}.`;
    this.close(reason);
    if (started) this.onDeath(reason);
  }

  close(reason: string): void {
    if (this.lost) return;
    this.lost = new EngineLost(reason);
    this.worker?.terminate();
    this.starting?.reject(this.lost);
    for (const call of this.pending.values()) call.reject(this.lost);
    this.pending.clear();
  }

  private receive(message: WorkerMessage): void {
    if (this.lost) return;
    if (typeof message === "string") {
      this.settle(JSON.parse(message));
    } else if ("died" in message) {
      this.die(message.died);
    } else {
      this.starting?.resolve();
      this.starting = undefined;
    }
  }

  private settle(reply: Reply): void {
    // The engine answers in order, so a reply to a request whose id it could not read belongs to the oldest one.
    const [oldest = reply.id] = this.pending.keys();
    const id = this.pending.has(reply.id) ? reply.id : oldest;
    const call = this.pending.get(id);
    this.pending.delete(id);
    if (reply.error === undefined) call?.resolve(reply.result);
    else call?.reject(new Error(reply.error));
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
