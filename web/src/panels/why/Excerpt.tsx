import type { ComponentChildren } from "preact";
import type { Place } from "../../../../wasm/src/protocol.ts";
import { whereIs } from "../../parts/ErrorCard.tsx";
import type { App } from "../../state/app.ts";
import type { Inquiry } from "../../state/why/inquiry.ts";
import { programFile } from "../../state/workspace/workspace.ts";
import { shortened } from "../../ui/format.ts";
import { TextLink } from "../../ui/widgets/TextLink.tsx";

interface Props {
  app: App;
  inquiry: Inquiry;
  place: Place;
  children?: ComponentChildren;
}

/** Words that lead to a place, by default its line. They lead nowhere if the editor does not hold that text. */
export function PlaceLink({ app, inquiry, place, children }: Props) {
  const words = children ?? (place.file === programFile ? `line ${place.line}` : whereIs(place));
  if (place.file !== programFile || inquiry.stale.value) return <span>{words}</span>;
  return (
    <TextLink hint="Show the place" onFollow={() => app.layout.showSource(place)}>
      {words}
    </TextLink>
  );
}

/** A clause beside its line. Its text is as it was when the query ran, unless the children give another. */
export function Excerpt({ children, ...at }: Props) {
  return (
    <div class="why-excerpt">
      <PlaceLink {...at} />
      <pre>{children ?? shortened(at.inquiry.textAt(at.place) ?? "")}</pre>
    </div>
  );
}
