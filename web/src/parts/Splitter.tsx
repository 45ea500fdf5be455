import "./splitter.css";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Appearance } from "../state/layout/appearance.ts";
import { type Split, shareLimits } from "../storage/settings.ts";

/** In per cent. */
const keyStep = 3;

const editor = { pane: ".editor-panel", room: ".panes" };

/** What each split sizes, as a share of what. */
const sized: Record<Split, { label: string; pane: string; room: string }> = {
  answers: { label: "Editor width", ...editor },
  tracer: { label: "Editor width", ...editor },
  details: { label: "Editor height", ...editor },
  guide: { label: "Lesson width", pane: ".guide", room: ".guided" },
};

/** The gap beside or under a pane, which is dragged or moved by the arrow keys. */
export function Splitter({ appearance, split }: { appearance: Appearance; split: Split }) {
  const handle = useRef<HTMLDivElement>(null);
  const drag = useRef<{ start: number; share: number; whole: number } | undefined>(undefined);
  const [measured, setMeasured] = useState(50);
  const beside = split !== "details";
  const { label, pane, room } = sized[split];
  const chosen = appearance.settings.value.shares[split];
  const along = (event: PointerEvent) => (beside ? event.clientX : event.clientY);

  function measure() {
    const panes = handle.current?.closest(room);
    const size = (element?: Element | null) => element?.getBoundingClientRect()[beside ? "width" : "height"] ?? 0;
    const whole = size(panes) || 1;
    return { whole, share: (100 * size(panes?.querySelector(pane))) / whole };
  }
  useLayoutEffect(() => setMeasured(measure().share), [split, chosen]);

  function onKeyDown(event: KeyboardEvent) {
    const { share } = measure();
    const shares: Record<string, number | undefined> = {
      [beside ? "ArrowLeft" : "ArrowUp"]: share - keyStep,
      [beside ? "ArrowRight" : "ArrowDown"]: share + keyStep,
      Home: shareLimits.least,
      End: shareLimits.most,
      Enter: undefined,
    };
    if (!(event.key in shares)) return;
    event.preventDefault();
    appearance.resize(split, shares[event.key]);
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: an hr cannot hold the grip
    <div
      ref={handle}
      class={beside ? "splitter upright" : "splitter under"}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={beside ? "vertical" : "horizontal"}
      aria-valuemin={shareLimits.least}
      aria-valuemax={shareLimits.most}
      aria-valuenow={Math.round(chosen ?? measured)}
      title="Drag to resize. Double-click to put it back."
      onKeyDown={onKeyDown}
      onDblClick={() => appearance.resize(split, undefined)}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        drag.current = { start: along(event), ...measure() };
      }}
      onPointerMove={(event) => {
        const from = drag.current;
        if (from) appearance.resize(split, from.share + (100 * (along(event) - from.start)) / from.whole);
      }}
      onLostPointerCapture={() => {
        drag.current = undefined;
      }}
    />
  );
}
