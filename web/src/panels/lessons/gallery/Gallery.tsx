import "./gallery.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Guide } from "../../../state/lessons/guide.ts";
import type { Example } from "../../../state/lessons/library.ts";
import { Button } from "../../../ui/widgets/Button.tsx";
import { GuideLink } from "../GuideLink.tsx";
import { search, tagsOf } from "./search.ts";

const topics = ["puzzle", "grammar", "interpreter", "search", "constraints", "datalog", "preflog"];

export function Gallery({ guide, examples, chosen }: { guide: Guide; examples: Example[]; chosen?: string }) {
  const sought = guide.sought.value;
  const found = search(examples, sought);
  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    list.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }, [chosen]);
  return (
    <div class="gallery">
      <input
        type="search"
        class="field"
        aria-label="Search the examples"
        placeholder="Search by topic, title or code"
        value={sought}
        onInput={({ currentTarget }) => guide.seek(currentTarget.value)}
      />
      <div class="topics">
        {topics.map((topic) => (
          <Button
            key={topic}
            look="small"
            pressed={sought === topic}
            onPress={() => guide.seek(sought === topic ? "" : topic)}
          >
            {topic}
          </Button>
        ))}
      </div>
      <p class="muted" role="status">
        {found.length === 0 ? "No example has all of those words." : `${found.length} of ${examples.length} examples`}
      </p>
      <ul class="shelf" ref={list}>
        {found.map((example) => (
          <li key={example.id}>
            <GuideLink guide={guide} to={{ shelf: "examples", id: example.id }} current={example.id === chosen}>
              <b>{example.title}</b>
              <span>{example.description}</span>
              <span class="tags">{tagsOf(example).join(" · ")}</span>
            </GuideLink>
          </li>
        ))}
      </ul>
    </div>
  );
}
