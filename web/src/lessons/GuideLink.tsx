import type { ComponentChildren } from "preact";
import { type Address, fragmentOf } from "./address.ts";
import type { Guide } from "./guide.ts";

interface Props {
  guide: Guide;
  to: Address;
  class?: string;
  current?: boolean;
  children: ComponentChildren;
}

/** A real link, which can be copied or opened in another tab. It also works when it is already the page's address. */
export function GuideLink({ guide, to, class: className, current, children }: Props) {
  function onClick(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    guide.go(to);
  }
  return (
    <a href={fragmentOf(to)} class={className} aria-current={current || undefined} onClick={onClick}>
      {children}
    </a>
  );
}
