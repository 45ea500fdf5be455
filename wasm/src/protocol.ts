// Generated from the Go types, which have the comments, by `UPDATE=1 go test ./engine/protocol`. Do not edit.

export interface Methods {
  load: { params: LoadParams; result: Started };
  query: { params: QueryParams; result: Started };
  advance: { params: AdvanceParams; result: Progress };
  stop: { params: JobParams; result: Empty };
  ports: { params: PortsParams; result: PortList };
  move: { params: MoveParams; result: Moved };
  view: { params: ViewParams; result: View };
}

export interface LoadParams {
  language: "prolog" | "preflog";
  dialect?: "iso" | "swi";
  files: File[];
}

export interface Started {
  job: number;
}

export interface QueryParams {
  text: string;
  trace?: boolean;
  expand?: boolean;
  evaluator?: "naive" | "semi-naive";
  magicSets?: boolean;
}

export interface AdvanceParams {
  job: number;
  answers: number;
}

export interface Progress {
  status: "running" | "paused" | "done";
  output: string;
  answers: Answer[];
  diagnostics: Diagnostic[];
  count: number;
  variables?: string[];
  queries?: string[];
  error?: QueryError;
  traceFull?: boolean;
}

export interface JobParams {
  job: number;
}

export type Empty = Record<string, never>;

export interface PortsParams {
  job: number;
  allPorts?: boolean;
  from: number;
  count: number;
}

export interface PortList {
  ports: Port[];
  total: number;
}

export interface MoveParams {
  job: number;
  allPorts?: boolean;
  step: number;
  command: "goto" | "creep" | "back";
}

export interface Moved {
  status: "running" | "arrived";
  step: number;
}

export interface ViewParams {
  job: number;
  allPorts?: boolean;
  step: number;
  root?: number;
  unfolded?: number[];
}

export interface View {
  step: number;
  steps: number;
  ended: boolean;
  full: boolean;
  port?: Port;
  previous?: Port;
  sentence: string;
  output: string;
  answers: Answer[];
  answersBefore: number;
  error?: QueryError;
  clause?: Place;
  goal?: Place;
  boxes: Boxes;
}

export interface File {
  name: string;
  text: string;
}

export interface Answer {
  bindings: Binding[];
  truth?: string;
}

export interface Diagnostic {
  severity: "error" | "warning";
  file: string;
  line: number;
  column: number;
  from: number;
  to: number;
  message: string;
}

export interface QueryError {
  term: string;
  message: string;
  place?: Place;
}

export interface Port {
  port: "call" | "exit" | "redo" | "fail" | "exception";
  id: number;
  depth: number;
  goal: string;
  nondet: boolean;
}

export interface Place {
  file: string;
  line: number;
  column: number;
  from: number;
  to: number;
}

export interface Boxes {
  root: Box;
  crumbs: Crumb[];
}

export interface Binding {
  name: string;
  value: string;
  display: string;
  unbound?: boolean;
}

export interface Box {
  id: number;
  depth: number;
  goal: string;
  kind: "query" | "predicate" | "builtin";
  state: "running" | "exited" | "failed" | "raised";
  solutions: number;
  choice: boolean;
  cut: boolean;
  folded: boolean;
  rows: Row[];
  rowsBefore: number;
  rowsAfter: number;
}

export interface Crumb {
  id: number;
  depth: number;
  goal: string;
}

export interface Row {
  clause: number;
  head: string;
  state: "waiting" | "current" | "mismatch" | "failed" | "cut" | "skipped";
  items: Item[];
}

export interface Item {
  kind: "goal" | "cut" | "commit" | "or" | "more";
  text: string;
  box?: Box;
  passed?: boolean;
  branches?: Item[][];
}
