import type { Guide } from "../../state/lessons/guide.ts";
import type { Lesson } from "../../state/lessons/library.ts";
import { GuideLink } from "./GuideLink.tsx";

export function Contents({ guide, lessons }: { guide: Guide; lessons: Lesson[] }) {
  return (
    <ol class="shelf">
      {lessons.map((lesson, index) => {
        const done = lesson.exercises.filter((exercise) => guide.isDone(lesson, exercise)).length;
        return (
          <li key={lesson.id}>
            <GuideLink guide={guide} to={{ shelf: "lessons", id: lesson.id }}>
              <b>
                {index + 1}. {lesson.title}
              </b>
              <span class="muted">{lesson.summary}</span>
              {done > 0 && (
                <span class="done">
                  ✓ {done} of {lesson.exercises.length} exercises done
                </span>
              )}
            </GuideLink>
          </li>
        );
      })}
    </ol>
  );
}
