import type { Guide } from "../../state/lessons/guide.ts";
import { GuideLink } from "./GuideLink.tsx";

/** The header's ways in. */
export function Entrances({ guide }: { guide: Guide }) {
  const shelf = guide.address.value?.shelf;
  return (
    <nav class="entrances" aria-label="Learn">
      <GuideLink guide={guide} to={guide.lessonsEntrance.value} class="button quiet" current={shelf === "lessons"}>
        Lessons
      </GuideLink>
      <GuideLink guide={guide} to={{ shelf: "examples" }} class="button quiet" current={shelf === "examples"}>
        Examples
      </GuideLink>
    </nav>
  );
}

/** What a first visitor is offered. */
export function Invitation({ guide, preflog }: { guide: Guide; preflog: boolean }) {
  if (guide.address.value) return null;
  return (
    <div class="invitation">
      <GuideLink guide={guide} to={{ shelf: "lessons", id: preflog ? "preferences" : "facts" }} class="button">
        {preflog ? "Take the PrefLog lesson" : "New to Prolog? Take lesson 1"}
      </GuideLink>
      <GuideLink guide={guide} to={{ shelf: "examples" }} class="button">
        Browse the gallery
      </GuideLink>
    </div>
  );
}
