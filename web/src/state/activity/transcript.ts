import type { Answer, Diagnostic } from "../../../../wasm/src/protocol.ts";
import { mostDiagnostics } from "../workspace/workspace.ts";

/** `key` is unique in a transcript and never changes, so a view can keep what it has drawn. */
export type Entry =
  | { kind: "output" | "input"; key: number; text: string }
  | { kind: "answer"; key: number; number: number; answer: Answer };

/** Output, typed lines and answers in the order they came. Only the latest are kept, so an endless query takes bounded room. */
export interface Transcript {
  entries: readonly Entry[];
  /** All answers so far, kept or not. */
  answers: number;
  droppedAnswers: number;
  droppedOutput: boolean;
  /** The first of those that arose while the query ran. */
  diagnostics: readonly Diagnostic[];
}

export const emptyTranscript: Transcript = {
  entries: [],
  answers: 0,
  droppedAnswers: 0,
  droppedOutput: false,
  diagnostics: [],
};

const keptAnswers = 500;
// Both in UTF-16 units.
export const keptOutput = 20_000;
const keptAnswerText = 200_000;

export function extend(transcript: Transcript, output: string, answers: readonly Answer[]): Transcript {
  if (output === "" && answers.length === 0) return transcript;
  const entries = [...transcript.entries];
  const last = entries.at(-1);
  let key = last?.key ?? 0;
  if (output !== "") {
    if (last?.kind === "output") entries[entries.length - 1] = { ...last, text: last.text + output };
    else entries.push({ kind: "output", key: ++key, text: output });
  }
  let number = transcript.answers;
  for (const answer of answers) entries.push({ kind: "answer", key: ++key, number: ++number, answer });
  return trim({ ...transcript, entries, answers: number });
}

export function withInput(transcript: Transcript, text: string): Transcript {
  const key = (transcript.entries.at(-1)?.key ?? 0) + 1;
  return trim({ ...transcript, entries: [...transcript.entries, { kind: "input", key, text }] });
}

export function withDiagnostics(transcript: Transcript, more: readonly Diagnostic[]): Transcript {
  if (more.length === 0) return transcript;
  return { ...transcript, diagnostics: [...transcript.diagnostics, ...more].slice(0, mostDiagnostics) };
}

function trim(transcript: Transcript): Transcript {
  const kept: Entry[] = [];
  let { droppedOutput } = transcript;
  let outputRoom = keptOutput;
  let answerRoom = keptAnswerText;
  let answers = 0;
  for (const entry of transcript.entries.toReversed()) {
    const full = answers === keptAnswers || answerRoom <= 0;
    if (entry.kind === "answer") {
      if (full) continue;
      answers++;
      for (const { display } of [...entry.answer.bindings, ...(entry.answer.residual ?? [])]) {
        answerRoom -= display.length;
      }
      kept.push(entry);
    } else if (full || outputRoom === 0) {
      droppedOutput = true;
    } else {
      const text = entry.text.slice(-outputRoom);
      droppedOutput ||= text.length < entry.text.length;
      outputRoom -= text.length;
      kept.push(text.length < entry.text.length ? { ...entry, text } : entry);
    }
  }
  return { ...transcript, entries: kept.reverse(), droppedOutput, droppedAnswers: transcript.answers - answers };
}
