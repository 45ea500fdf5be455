import type { ComponentChildren } from "preact";

/** Words that lead to another step, term or line. Being no button, it may hold the user's own text. */
export function TextLink(props: { onFollow: () => void; hint?: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/useSemanticElements: it navigates, but within the page and to no address
    <button type="button" role="link" class="link" title={props.hint} onClick={() => props.onFollow()}>
      {props.children}
    </button>
  );
}
