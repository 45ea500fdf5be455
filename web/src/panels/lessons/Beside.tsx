import "./guide.css";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Splitter } from "../../parts/Splitter.tsx";
import type { Appearance } from "../../state/layout/appearance.ts";
import type { Guide } from "../../state/lessons/guide.ts";
import type { Address } from "../../storage/links/address.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { Contents } from "./Contents.tsx";
import { GuideLink } from "./GuideLink.tsx";
import { Gallery } from "./gallery/Gallery.tsx";
import { LessonView } from "./LessonView.tsx";

interface Props {
  guide: Guide;
  appearance: Appearance;
  children: ComponentChildren;
}

/** Puts the open lesson or the gallery beside the rest of the page. */
export function Beside({ guide, appearance, children }: Props) {
  const address = guide.address.value;
  const places = useRef(new Map<string, number>());
  return (
    <div class={address ? "beside guided" : "beside"}>
      {address && (
        <Pane guide={guide} address={address} places={places.current}>
          <Splitter appearance={appearance} split="guide" />
        </Pane>
      )}
      {children}
    </div>
  );
}

interface PaneProps {
  guide: Guide;
  address: Address;
  /** How far each lesson was scrolled, so that putting one away for a while does not lose the place. */
  places: Map<string, number>;
  children: ComponentChildren;
}

function Pane({ guide, address, places, children }: PaneProps) {
  const library = guide.library.value;
  const gallery = address.shelf === "examples";
  const lesson = gallery ? undefined : library?.lessons.find(({ id }) => id === address.id);
  const pane = useRef<HTMLElement>(null);
  const body = useRef<HTMLDivElement>(null);

  // The link that led here is usually gone, so the keyboard needs a new place.
  useLayoutEffect(() => {
    if (gallery && address.id) return;
    const exercise = [...(body.current?.querySelectorAll<HTMLElement>("[data-exercise]") ?? [])].find(
      ({ dataset }) => dataset.exercise === address.exercise,
    );
    body.current?.scrollTo({ top: exercise?.offsetTop ?? places.get(lesson?.id ?? "") ?? 0 });
    (exercise ?? body.current)?.focus({ preventScroll: true });
    pane.current?.scrollIntoView({ block: "nearest" });
  }, [address, library]);

  function close() {
    document.querySelector<HTMLElement>(".entrances [aria-current]")?.focus();
    guide.close();
  }

  return (
    <aside class="panel guide" aria-label={gallery ? "Examples" : "Lessons"} ref={pane}>
      <div class="panel-bar">
        {library && lesson ? (
          <>
            <span class="caption">
              Lesson {library.lessons.indexOf(lesson) + 1} of {library.lessons.length}
            </span>
            <GuideLink guide={guide} to={{ shelf: "lessons" }} class="link">
              Contents
            </GuideLink>
          </>
        ) : (
          <h2 class="caption">{gallery ? "Examples" : "Lessons"}</h2>
        )}
        <Button look="small quiet push" icon="close" label={`Put away the ${address.shelf}`} onPress={close} />
      </div>
      <div
        class="panel-body guide-body"
        ref={body}
        tabIndex={-1}
        onScroll={({ currentTarget }) => lesson && places.set(lesson.id, currentTarget.scrollTop)}
      >
        {!library ? (
          <Absence guide={guide} address={address} />
        ) : gallery ? (
          <Gallery guide={guide} examples={library.examples} chosen={address.id} />
        ) : lesson ? (
          <LessonView key={lesson.id} guide={guide} lessons={library.lessons} lesson={lesson} />
        ) : (
          <Contents guide={guide} lessons={library.lessons} />
        )}
      </div>
      {children}
    </aside>
  );
}

function Absence({ guide, address }: { guide: Guide; address: Address }) {
  return (
    <p class="with-offer muted" role="status">
      {guide.unreachable.value ? `The ${address.shelf} could not be fetched.` : `Fetching the ${address.shelf}…`}
      {guide.unreachable.value && (
        <Button look="small" onPress={() => guide.go(address)}>
          Try again
        </Button>
      )}
    </p>
  );
}
