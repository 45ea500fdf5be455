// What `import "fourport"` gives. The package ships this file, and the code is checked against it. Later releases may add
// to it, and may change none of it.

/** Starts an engine with an empty program, in a worker of its own. Rejects with an EngineError if it cannot. */
export function openEngine(options?: EngineOptions): Promise<Engine>;

export interface EngineOptions {
  /** By default "prolog". PrefLog includes Datalog. */
  language?: "prolog" | "preflog";
  /** Of Prolog. By default "iso". */
  dialect?: "iso" | "swi";
  /** Caps each of Prolog's heap, stack, findall/3 results and program. By default 256. */
  memoryMB?: number;
  /** Where fourport.wasm is, if not where the package put it: an address in a browser, a path or file URL in Node. */
  wasm?: string | URL;
  /** Given what the program writes, before the answer that follows it. A promise holds the engine back. */
  onOutput?: (text: string) => unknown;
  /** Asked when the program reads from `user`. No text means end of file. A missing line end is added. */
  readLine?: () => string | undefined | Promise<string | undefined>;
  /** Asked for each file that the program consults. No text means that there is no such file. */
  readFile?: (name: string) => string | undefined | Promise<string | undefined>;
}

export interface Engine {
  /**
   * Replaces the program, and ends any open query with an EngineError. A string is one file, named "program". Mistakes
   * in the text are diagnostics, and the other clauses still load.
   */
  load(program: string | readonly SourceFile[], options?: LoadOptions): Promise<Loaded>;
  /**
   * Asks a query, in which the full stop is optional. It runs only while an answer is awaited. Leaving a `for await`
   * loop ends it. An uncaught Prolog error, or a query that cannot be read, is thrown as a QueryError.
   */
  query(text: string, options?: QueryOptions): AsyncIterableIterator<Answer>;
  /** Ends the worker, which until then keeps a Node process alive. What is pending rejects with an EngineError. */
  close(): void;
}

export interface SourceFile {
  /** For messages, and what the file's own consults are relative to. */
  name: string;
  text: string;
}

export interface LoadOptions {
  /** Stops the load, which rejects with the signal's reason. The clauses read so far are kept. */
  signal?: AbortSignal;
}

export interface Loaded {
  diagnostics: Diagnostic[];
  /** The text of each `?-` query in the files. They have not been run. */
  queries: string[];
}

export interface QueryOptions {
  /** Stops the query, which throws the signal's reason. The program is kept, with what was asserted. */
  signal?: AbortSignal;
  /** PrefLog: list each tuple in place of rows that stand for any constant. */
  expand?: boolean;
  /** Told of problems that do not end the query, such as those in a file that it consults. */
  onDiagnostic?: (diagnostic: Diagnostic) => unknown;
}

export interface Answer {
  /** Each bound variable's value, as writeq/1 prints it. */
  bindings: Record<string, string>;
  /** Present if constraints or waiting goals are pending, as in "_X in 1..3". The answer holds only where they do. */
  residual?: string[];
  /** PrefLog only: "T0", "F2", "0" and so on. The best answers come first. */
  truth?: string;
}

/** Lines and columns count from 1. A column is a code point of the text in NFC. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Diagnostic extends Place {
  severity: "error" | "warning";
  /** For people. The wording may change. */
  message: string;
}

/** What ended a query. The engine and its program are unharmed. */
export class QueryError extends Error {
  /** The ISO error term, or whatever else was thrown, as writeq/1 prints it. */
  readonly term: string;
  /** A place in the query itself has "query" for its file. */
  readonly place?: Place;
  constructor(message: string, term: string, place?: Place);
}

/** The engine could not start, refused a call, was closed, or died. After a death, load the program again. */
export class EngineError extends Error {}
