import type { LoadParams } from "../../../wasm/src/protocol.ts";

export type Language = LoadParams["language"];

export type Dialect = NonNullable<LoadParams["dialect"]>;

/** What the user has written, exactly. */
export interface Text {
  language: Language;
  /** Only Prolog reads it. */
  dialect: Dialect;
  program: string;
  query: string;
}

export function sameText(a: Text, b: Text): boolean {
  return a.language === b.language && a.dialect === b.dialect && a.program === b.program && a.query === b.query;
}
