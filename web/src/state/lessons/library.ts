// The shape of tutorials.json, which scripts/internal/tutorials writes and describes.
import type { Attempt, Case } from "../../../../wasm/src/protocol.ts";
import type { Diagram, Tab } from "../../storage/links/bookmark.ts";
import { siteFile } from "../../storage/site.ts";
import type { Dialect, Language } from "../../storage/text.ts";
import type { Terms } from "../layout/layout.ts";

export interface Library {
  lessons: Lesson[];
  examples: Example[];
}

export interface Lesson {
  id: string;
  title: string;
  summary: string;
  body: Part[];
  exercises: Exercise[];
}

export interface Part {
  text?: string;
  tag?: string;
  children?: Part[];
  listing?: Code;
  block?: Block;
}

export interface Code {
  language: Language;
  dialect?: Dialect;
  program: string;
}

export interface Block extends Code, Case {
  opens: "run" | "trace" | "panel" | "unify";
  view?: Diagram;
  atEnd?: boolean;
  boards?: string[];
  ports?: string[];
  tab?: Tab;
  tuple?: string;
  terms?: Terms;
}

export interface Exercise {
  id: string;
  title: string;
  task: Part[];
  hint: Part[];
  starter: Code;
  cases: Case[];
  match: Attempt["match"];
  solution: string;
}

export interface Example {
  id: string;
  title: string;
  description: string;
  tags: string[];
  block: Block;
}

export async function fetchLibrary(): Promise<Library> {
  const response = await fetch(siteFile("tutorials.json"));
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}
