import "./print.css";
import { createPortal } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Ending, type Range, tour } from "../../../state/trace/tour.ts";
import { lastStep, type Trace } from "../../../state/trace/trace.ts";
import { counted } from "../../../ui/format.ts";
import { Button } from "../../../ui/widgets/Button.tsx";
import { slideOf } from "./slides.ts";

/** Each page is a copy of the diagram, and a browser lays them all out at once to print. */
const mostPages = 200;
const usualPages = 20;

const pagesOf = (count: number) => `${counted(count)} ${count === 1 ? "page" : "pages"}`;

function objectionTo({ from, to }: Range): string | undefined {
  if (![from, to].every((step) => Number.isInteger(step) && step >= 1)) return "Steps are whole numbers from 1.";
  if (to < from) return "The last step comes before the first.";
  if (to - from >= mostPages) return `That is ${pagesOf(to - from + 1)}, and the most is ${mostPages}.`;
  return to < lastStep ? undefined : "No trace has that many steps.";
}

function reportOf(ending: Ending, pages: number, lastReached: number): string {
  const ready = `${pagesOf(pages)} ready.`;
  switch (ending) {
    case "done":
      return ready;
    case "short":
      return `The trace ends at step ${counted(lastReached)}. ${pages > 0 ? ready : "There is nothing to print."}`;
    case "input":
      return "The query waits for input. Close this and type it, and then print again.";
    case "cancelled":
      return "Cancelled.";
  }
}

interface Props {
  trace: Trace;
  /** Lays the tracer out as a slide, or as it was. */
  onPose: (posing: boolean) => void;
  onClose: () => void;
}

/** Prints a range of steps, one to a page. The pages last until the range changes or the dialog closes. */
export function PrintDialog({ trace, onPose, onClose }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const deck = useRef<HTMLDivElement>(null);
  const [range, setRange] = useState(() => firstRange(trace));
  const [slides, setSlides] = useState<readonly Element[]>([]);
  const [making, setMaking] = useState<AbortController>();
  const [report, setReport] = useState("");
  const objection = objectionTo(range);

  useLayoutEffect(() => dialog.current?.showModal(), []);
  useLayoutEffect(() => () => making?.abort(), [making]);
  useLayoutEffect(() => {
    deck.current?.replaceChildren(...slides);
    if (slides.length > 0) print();
  }, [slides]);

  async function make() {
    const tracer = document.querySelector(".tracer");
    if (!tracer) return;
    const work = new AbortController();
    const made: Element[] = [];
    setSlides([]);
    setMaking(work);
    setReport(`Going to step ${counted(range.from)}…`);
    onPose(true);
    const ending = await tour(trace, range, work.signal, async ({ step }) => {
      setReport(`Drawing step ${counted(step)}…`);
      made.push(await slideOf(tracer, work.signal));
    });
    onPose(false);
    setMaking(undefined);
    setReport(reportOf(ending, made.length, trace.view.value?.steps ?? 0));
    if (ending === "done" || ending === "short") setSlides(made);
  }

  function submit() {
    if (objection || making) return;
    if (slides.length > 0) print();
    else void make();
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Enter") submit();
  }

  const field = (end: keyof Range, label: string) => (
    <label>
      {label}
      <input
        class="field"
        type="number"
        min={1}
        defaultValue={range[end]}
        readOnly={making !== undefined}
        onKeyDown={onKeyDown}
        onInput={({ currentTarget }) => {
          setRange({ ...range, [end]: currentTarget.valueAsNumber });
          setSlides([]);
          setReport("");
        }}
      />
    </label>
  );

  return (
    <dialog class="help print-dialog" ref={dialog} aria-labelledby="print-title" onClose={onClose}>
      <h2 id="print-title">Print slides</h2>
      <p class="muted">Each step is a page, up to {mostPages} at a time. For a file, choose PDF as the printer.</p>
      <div class="print-row">
        {field("from", "From step")}
        {field("to", "to step")}
      </div>
      <p role="status" class={objection ? "print-report tone-problem" : "print-report"}>
        {objection ?? (report || pagesOf(range.to - range.from + 1))}
      </p>
      <div class="print-row">
        <Button look="small push" onPress={() => (making ? making.abort() : dialog.current?.close())}>
          {making ? "Cancel" : "Close"}
        </Button>
        <Button look="small primary" disabled={objection !== undefined || making !== undefined} onPress={submit}>
          Print
        </Button>
      </div>
      {slides.length > 0 && createPortal(<div class="slides" ref={deck} />, document.body)}
    </dialog>
  );
}

/** The steps that the user has been through, or a first few if there are none. */
function firstRange(trace: Trace): Range {
  const { step = 1, steps = 1 } = trace.view.value ?? {};
  if (steps > mostPages) return { from: Math.max(1, step - usualPages + 1), to: step };
  return { from: 1, to: step > 1 || trace.view.value?.ended ? steps : usualPages };
}
