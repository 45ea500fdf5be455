import type { ComponentChildren } from "preact";
import type { Guide } from "../../state/lessons/guide.ts";
import { type Address, fragmentOf } from "../../storage/links/address.ts";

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
