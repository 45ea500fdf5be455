import "./callsview.css";
import { useRef, useState } from "preact/hooks";
import type { Calls, View } from "../../../../../wasm/src/protocol.ts";
import { CallList, type Wanted } from "../../../parts/calls/CallList.tsx";
import type { App } from "../../../state/app.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { programFile } from "../../../state/workspace/workspace.ts";
import { counted } from "../../../ui/format.ts";
import { useLatest } from "../../../ui/latest.ts";
import { TextLink } from "../../../ui/widgets/TextLink.tsx";

interface Props {
  app: App;
  trace: Trace;
  view: View;
}

/** The whole computation so far, as an outline. */
export function CallsView({ app, trace, view }: Props) {
  const { outline } = trace;
  const shape = outline.shape.value;
  const live = trace.live.value;
  const [wanted, setWanted] = useState<Wanted>({ from: 0, count: 0 });
  // The engine drops its record when the trace is stopped, but what was last read is still true.
  const last = useRef<{ trace: Trace; view: View; calls: Calls } | undefined>(undefined);
  const { value, problem, fresh } = useLatest(async () => {
    const calls = await trace.readCalls({ ...shape, ...wanted, step: view.step, follow: last.current?.view !== view });
    return calls && { trace, view, calls };
  }, [trace, view, shape, wanted]);
  last.current = value ?? last.current;
  const calls = last.current?.trace === trace && !problem ? last.current.calls : undefined;

  function visit(step: number) {
    outline.holdAt(view.step);
    void trace.goTo(step);
  }

  const actions = {
    visit,
    setOpen: (key: number, open: boolean) => outline.setOpen(key, open),
    toggleAll: () => outline.toggleAll(),
  };
  const source = { file: programFile, show: app.layout.showSource.bind(app.layout) };
  const message = problem ?? "This trace has ended. Start another to see its calls.";
  return (
    <div class="calls-view" aria-busy={!fresh} data-step={calls?.rows.length ? calls.step : undefined}>
      {calls ? (
        <CallList
          label="Calls"
          calls={calls}
          onWant={setWanted}
          actions={live ? actions : undefined}
          source={app.stale.value ? undefined : source}
        />
      ) : (
        fresh && <p class="muted">{message}</p>
      )}
      {live && calls && calls.step < (shape.horizon ?? 0) && <Ahead trace={trace} horizon={shape.horizon ?? 0} />}
    </div>
  );
}

function Ahead({ trace, horizon }: { trace: Trace; horizon: number }) {
  return (
    <p class="calls-ahead">
      <i>Later calls are faint.</i>
      <TextLink onFollow={() => trace.outline.letGo()}>Hide them</TextLink>
      <TextLink onFollow={() => void trace.goTo(horizon)}>Return to step {counted(horizon)}</TextLink>
    </p>
  );
}
