import "./hunt.css";
import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Complaint, HuntReply, Hunt as Progress, Prompt, QueryError } from "../../../../wasm/src/protocol.ts";
import type { App } from "../../state/app.ts";
import type { Inquiry } from "../../state/why/inquiry.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { Excerpt } from "./Excerpt.tsx";

/** How many clauses are written out. The editor marks them all. */
const clausesShown = 8;

function complain(inquiry: Inquiry, hunt: Complaint): void {
  void inquiry.ask({ ...inquiry.first, hunt });
}

/** The way into a hunt for a faulty clause, its questions, and its verdict. */
export function Hunt({ app, inquiry }: { app: App; inquiry: Inquiry }) {
  const complaint = inquiry.question.value.hunt;
  const progress = inquiry.report.value?.hunt;
  const view = useRef<HTMLFieldSetElement>(null);
  const moved = useRef(false);
  // A reply may remove the button that gave it, and the keyboard must not lose its place.
  useLayoutEffect(() => {
    if (moved.current && document.activeElement === document.body) view.current?.focus({ preventScroll: true });
    moved.current = true;
  }, [complaint]);

  const { about } = inquiry.first;
  if (about !== "answer" && about !== "failure") return null;
  const isRefused = progress?.problem !== undefined && !progress.prompt;
  return (
    <fieldset class="hunt" aria-label="Find the faulty clause" ref={view} tabIndex={-1}>
      {complaint && progress && !isRefused ? (
        <Underway app={app} inquiry={inquiry} complaint={complaint} progress={progress} />
      ) : (
        <Opening inquiry={inquiry} problem={progress?.problem} />
      )}
    </fieldset>
  );
}

function Opening({ inquiry, problem }: { inquiry: Inquiry; problem?: QueryError }) {
  const expecting = useSignal(false);
  const hasAnswer = inquiry.first.about === "answer";
  if (expecting.value || problem) {
    const cancel = () => {
      expecting.value = false;
      inquiry.rewind();
    };
    return (
      <>
        <AnswerBox
          label="Expected answer"
          problem={problem}
          sent={inquiry.question.value.hunt?.expected}
          onSend={(expected) => complain(inquiry, { expected, replies: [] })}
        />
        <div class="hunt-buttons">
          <Button look="small quiet" onPress={cancel}>
            Cancel
          </Button>
        </div>
      </>
    );
  }
  return (
    <div class="hunt-buttons">
      {hasAnswer && (
        <Button hint="Find the clause at fault" onPress={() => complain(inquiry, { replies: [] })}>
          This is wrong
        </Button>
      )}
      <Button
        hint="Find out why an answer is missing"
        onPress={() => {
          expecting.value = true;
        }}
      >
        {hasAnswer ? "I expected another answer" : "I expected this answer"}
      </Button>
    </div>
  );
}

interface UnderwayProps {
  app: App;
  inquiry: Inquiry;
  complaint: Complaint;
  progress: Progress;
}

function Underway({ app, inquiry, complaint, progress }: UnderwayProps) {
  const { prompt, problem } = progress;
  const busy = inquiry.phase.value === "working";
  // A typed answer that was refused is the last reply, and the next takes its place.
  const replies = problem ? complaint.replies.slice(0, -1) : complaint.replies;
  const reply = (key: string, says: HuntReply["says"], text?: string) =>
    complain(inquiry, { ...complaint, replies: [...replies, { key, says, text }] });
  const undo = () =>
    replies.length > 0 ? complain(inquiry, { ...complaint, replies: replies.slice(0, -1) }) : inquiry.rewind();
  const choice = (key: string, says: HuntReply["says"], name: string) => (
    <Button disabled={busy} onPress={() => reply(key, says)}>
      {name}
    </Button>
  );
  return (
    <>
      {prompt ? <Given prompt={prompt} /> : <Verdict app={app} inquiry={inquiry} progress={progress} />}
      {prompt?.typed && (
        <AnswerBox
          label="Missing answer"
          problem={problem}
          sent={complaint.replies.at(-1)?.text}
          onSend={(text) => reply(prompt.key, "typed", text)}
        />
      )}
      <div class="hunt-buttons">
        {prompt && !prompt.typed && choice(prompt.key, "yes", "Yes")}
        {prompt && !prompt.typed && choice(prompt.key, "no", "No")}
        {prompt && choice(prompt.key, "unsure", "Not sure")}
        <Button look="quiet" disabled={busy} hint="Take back the last reply" onPress={undo}>
          Undo
        </Button>
        {!prompt && (
          <Button look="quiet" onPress={() => inquiry.rewind()}>
            Start again
          </Button>
        )}
      </div>
      {prompt && !prompt.typed && (
        <p class="muted hunt-note">
          Question {replies.length + 1}, with {progress.left.toLocaleString("en")} goals still suspected. Go by what you
          meant, not by what the program does.
        </p>
      )}
    </>
  );
}

function Given({ prompt: { given, more } }: { prompt: Prompt }) {
  if (given.length === 0) return null;
  return (
    <ul class="hunt-goals" aria-label="Answers that it gives">
      <li class="muted hunt-note">It gives:</li>
      {given.map((answer, index) => (
        <li key={index}>
          <code>{answer}</code>
        </li>
      ))}
      {more > 0 && <li class="muted">and {more.toLocaleString("en")} more</li>}
    </ul>
  );
}

function Verdict({ app, inquiry, progress }: Omit<UnderwayProps, "complaint">) {
  const { clauses, doubts, head, body } = progress;
  const excerpts = (places: Progress["clauses"]) => (
    <>
      {places.slice(0, clausesShown).map((place) => (
        <Excerpt key={`${place.file}:${place.from}`} app={app} inquiry={inquiry} place={place} />
      ))}
      {places.length > clausesShown && <p class="muted">and {places.length - clausesShown} more</p>}
    </>
  );
  return (
    <>
      {excerpts(clauses)}
      {head && body.length > 0 && (
        <ul class="hunt-goals" aria-label="The clause with its values">
          <li>
            <code>{head} :-</code> <span class="hunt-mark tone-fail">false</span>
          </li>
          {body.map((goal, index) => (
            <li key={index} class="hunt-premise">
              <code>{goal + (index < body.length - 1 ? "," : ".")}</code>
              {doubts.length === 0 && goal !== "…" && <span class="hunt-mark tone-exit">true</span>}
            </li>
          ))}
        </ul>
      )}
      {doubts.length > 0 && <h3 class="caption">Also in doubt</h3>}
      {excerpts(doubts)}
    </>
  );
}

interface AnswerBoxProps {
  label: string;
  problem?: QueryError;
  /** The text that the problem is in. */
  sent?: string;
  onSend: (text: string) => void;
}

function AnswerBox({ label, problem, sent = "", onSend }: AnswerBoxProps) {
  const box = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => box.current?.focus(), []);
  const send = () => onSend(box.current?.value ?? "");
  const place = problem?.place;
  return (
    <>
      <div class="hunt-answer">
        <input
          ref={box}
          class="field"
          aria-label={label}
          aria-invalid={problem !== undefined}
          placeholder="X = [1, 2], or the whole goal"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          onKeyDown={(event) => event.key === "Enter" && !event.isComposing && send()}
        />
        <Button look="primary" onPress={send}>
          Look for it
        </Button>
      </div>
      {problem && (
        <div class="error-card tone-warning" role="alert">
          <p>{problem.message}</p>
          {place && sent !== "" && (
            <code>
              {sent.slice(0, place.from)}
              <mark>{sent.slice(place.from, place.to) || " "}</mark>
              {sent.slice(place.to)}
            </code>
          )}
        </div>
      )}
    </>
  );
}
