import type { Place } from "./fourport.d.ts";

export class QueryError extends Error {
  override name = "QueryError";

  constructor(
    message: string,
    readonly term: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

export class EngineError extends Error {
  override name = "EngineError";
}
