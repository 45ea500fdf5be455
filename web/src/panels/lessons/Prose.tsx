import { h } from "preact";
import type { Code, Part } from "../../state/lessons/library.ts";
import { coloured } from "../../ui/syntax.ts";

export function Prose({ parts = [] }: { parts?: Part[] }) {
  return (
    <>
      {parts.map(({ text, tag, children, listing }, at) => {
        if (listing) return <Listing key={at} {...listing} />;
        return tag ? h(tag, { key: at }, <Prose parts={children} />) : text;
      })}
    </>
  );
}

export function Listing({ language, program }: Code) {
  return (
    <pre class="listing">
      {coloured(language, program.trimEnd()).map((piece, at) => (
        <span key={at} class={piece.classes}>
          {piece.text}
        </span>
      ))}
    </pre>
  );
}
