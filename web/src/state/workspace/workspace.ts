import { type ReadonlySignal, signal } from "@preact/signals";
import type { Client, Job } from "../../../../wasm/src/client.ts";
import type { Download } from "../../../../wasm/src/fetch-engine.ts";
import type { Diagnostic, Progress } from "../../../../wasm/src/protocol.ts";
import { type Source, sameSource } from "../draft/draft.ts";
import { type Consults, savedFolder } from "../programs/consults.ts";
import { Spies } from "./spies.ts";

export const programFile = "program";
/** The name that the engine gives the text of a query. */
export const queryFile = "query";

export const mostDiagnostics = 100;

/** What the engine had to say about a program when it last read one. */
export interface Report {
  source: Source;
  diagnostics: readonly Diagnostic[];
  /** The program's own `?-` queries. */
  queries: readonly string[];
  /** The language that the text seems to be in, if that is not the one it was read as. */
  readsAs?: Progress["readsAs"];
}

/** Whoever waits for a load. `follow` must stop the job if it is no longer wanted. */
export interface Loader {
  follow(job: Job, onProgress: (progress: Progress) => void): Promise<boolean>;
  write(output: string): void;
}

type Reader = (prompt: string) => Promise<string | undefined>;

/** The part of the workspace that views are given. It has no way to the client. */
export type WorkspaceStatus = Pick<Workspace, "started" | "download" | "report" | "spies" | "noteDownload">;

/** The page's knowledge of which program the engine holds. */
export class Workspace {
  readonly #report = signal<Report | undefined>(undefined);
  readonly #started = signal(false);
  readonly #download = signal<Download | undefined>(undefined);
  readonly download: ReadonlySignal<Download | undefined> = this.#download;
  readonly report: ReadonlySignal<Report | undefined> = this.#report;
  /** False while the engine is still being fetched and compiled. */
  readonly started: ReadonlySignal<boolean> = this.#started;
  readonly spies: Spies;
  /** Who asks the user for a line, by job. */
  readonly #readers = new Map<number, Reader>();
  #loaded?: Source;

  constructor(
    readonly client: Client,
    private readonly consults: Consults,
  ) {
    this.spies = new Spies(client, () => this.#loaded?.language === "prolog");
    client.supply = async (want, job) =>
      want.kind === "line" ? this.#readers.get(job)?.(want.name) : consults.supply(want);
    const settle = () => {
      this.#started.value = true;
    };
    client.ready.then(settle, settle);
  }

  /** The last program loaded to its end, with whatever queries have asserted since. */
  get loaded(): Source | undefined {
    return this.#loaded;
  }

  /** Loads `source` unless the engine holds it already. False if the load was stopped. */
  async load(source: Source, loader: Loader): Promise<boolean> {
    // Without its report, the program's problems and queries would be missing.
    if (sameSource(this.#loaded, source) && this.#report.value && !this.consults.outdated) return true;
    this.consults.reset();
    this.#loaded = undefined;
    let report: Report = { source, diagnostics: [], queries: [] };
    const job = await this.client.load({
      language: source.language,
      ...(source.language === "prolog" && { dialect: source.dialect, memoryMB: source.memoryMB }),
      files: [{ name: programFile, text: source.text }],
      folder: savedFolder,
    });
    if (source.language === "prolog") await this.spies.restore();
    const finished = await loader.follow(job, (progress) => {
      loader.write(progress.output);
      if (progress.diagnostics.length > 0 || progress.queries || progress.readsAs) {
        report = {
          source,
          diagnostics: [...report.diagnostics, ...progress.diagnostics].slice(0, mostDiagnostics),
          queries: [...new Set([...report.queries, ...(progress.queries ?? [])])],
          readsAs: progress.readsAs,
        };
      }
      this.#report.value = report;
    });
    if (finished) this.#loaded = source;
    // Its directives may have set spy points.
    await this.spies.refresh();
    return finished;
  }

  /** Has `reader` answer whenever `job` wants a line. Undefined ends that. */
  setReader(job: Job, reader: Reader | undefined): void {
    if (reader) this.#readers.set(job.id, reader);
    else this.#readers.delete(job.id);
  }

  /** To be called when the worker is replaced: the new one has no program. */
  forget(): void {
    this.#loaded = undefined;
  }

  noteDownload(download: Download): void {
    this.#download.value = download;
  }

  clearReport(): void {
    this.#report.value = undefined;
  }
}
