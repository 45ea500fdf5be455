import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  label: string;
  class: string;
  /** Keeps the end in view as the content grows, unless the user has scrolled away from it. */
  followEnd?: boolean;
  /** Scrolls back to the top whenever this changes to something other than undefined. */
  startAt?: unknown;
  children: ComponentChildren;
}

const nearEndPx = 40;

export function Scroller({ label, class: className, followEnd, startAt, children }: Props) {
  const element = useRef<HTMLElement>(null);
  const lastEnd = useRef(0);
  // Read before the DOM changes: afterwards, growth could not be told from the user's scrolling.
  const wasAtEnd = (element.current?.scrollTop ?? 0) >= lastEnd.current - nearEndPx;
  useLayoutEffect(() => {
    const box = element.current;
    if (!box || !followEnd) return;
    lastEnd.current = box.scrollHeight - box.clientHeight;
    if (wasAtEnd) box.scrollTop = lastEnd.current;
  });
  useLayoutEffect(() => {
    if (startAt !== undefined) element.current?.scrollTo({ top: 0 });
  }, [startAt]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard can scroll only what it can focus
    <section ref={element} class={className} aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
