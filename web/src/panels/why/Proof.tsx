import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Proved, Repeat } from "../../../../wasm/src/protocol.ts";
import { CallList, type Wanted } from "../../parts/calls/CallList.tsx";
import type { App } from "../../state/app.ts";
import type { Inquiry } from "../../state/why/inquiry.ts";
import { programFile } from "../../state/workspace/workspace.ts";
import { useLatest } from "../../ui/latest.ts";
import { Excerpt } from "./Excerpt.tsx";

interface Props {
  app: App;
  inquiry: Inquiry;
}

/** The proof of the answer that was asked about, if any. The row of the box `marked` is highlighted and brought into sight. */
export function Proof({ app, inquiry, marked }: Props & { marked?: number }) {
  const opening = inquiry.opening.value;
  const proved = opening?.proved;
  if (!proved?.step) return null;
  const repeat = inquiry.report.value === opening ? proved.repeat : undefined;
  return (
    <>
      {repeat && <Repetition app={app} inquiry={inquiry} repeat={repeat} />}
      <Outline app={app} inquiry={inquiry} proved={proved} marked={marked ?? repeat?.parting?.box} />
    </>
  );
}

function Repetition({ app, inquiry, repeat: { answer, message, parting } }: Props & { repeat: Repeat }) {
  const { earlier, later, kind } = parting ?? {};
  const uses =
    kind === "clauses"
      ? [
          { user: `Answer ${answer}`, place: earlier },
          { user: "This answer", place: later },
        ]
      : [{ user: "Both", place: later }].filter(({ place }) => place);
  return (
    <div class="why-repeat">
      <p>{message}</p>
      {uses.map(({ user, place }) => (
        <div key={user} class="why-use">
          <span class="muted">{user}</span>
          {place ? <Excerpt app={app} inquiry={inquiry} place={place} /> : <span>a clause that was asserted</span>}
        </div>
      ))}
    </div>
  );
}

function Outline({ app, inquiry, proved: { step }, marked }: Props & { proved: Proved; marked?: number }) {
  const { outline } = inquiry;
  const shape = outline.shape.value;
  const [wanted, setWanted] = useState<Wanted>({ from: 0, count: 0 });
  const followed = useRef<number | undefined>(undefined);
  const { value, problem, fresh } = useLatest(async () => {
    const follow = followed.current !== marked;
    return { marked, calls: await inquiry.readProof({ ...shape, ...wanted, step, marked, follow }) };
  }, [inquiry, shape, wanted, marked]);
  useLayoutEffect(() => {
    if (value?.calls.rows.length) followed.current = value.marked;
  }, [value]);
  const source = inquiry.stale.value ? undefined : { file: programFile, show: app.layout.showSource.bind(app.layout) };
  const actions = {
    visit: (at: number) => {
      const place = value?.calls.rows.find((row) => row.step === at)?.place;
      if (place?.file === programFile) source?.show(place);
    },
    setOpen: (key: number, open: boolean) => outline.setOpen(key, open),
    toggleAll: () => outline.toggleAll(),
  };
  if (problem) return <p class="muted">{problem}</p>;
  return (
    <div class="why-proof" aria-busy={!fresh} style={{ "--rows": value?.calls.total }}>
      {value && (
        <CallList
          label="Proof"
          calls={value.calls}
          marked={value.marked}
          onWant={setWanted}
          actions={actions}
          source={source}
          brief
        />
      )}
    </div>
  );
}
