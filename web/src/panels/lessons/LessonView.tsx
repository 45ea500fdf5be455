import "./lesson.css";
import type { Guide } from "../../state/lessons/guide.ts";
import type { Lesson } from "../../state/lessons/library.ts";
import { BlockView } from "./BlockView.tsx";
import { ExerciseView } from "./ExerciseView.tsx";
import { GuideLink } from "./GuideLink.tsx";
import { Prose } from "./Prose.tsx";

export function LessonView({ guide, lessons, lesson }: { guide: Guide; lessons: Lesson[]; lesson: Lesson }) {
  const index = lessons.indexOf(lesson);
  const turn = (label: string, to: Lesson | undefined, look?: string) =>
    to && (
      <GuideLink guide={guide} to={{ shelf: "lessons", id: to.id }} class={look}>
        <span class="caption">{label}</span> {to.title}
      </GuideLink>
    );
  return (
    <article class="reading">
      <h2>{lesson.title}</h2>
      <p class="muted">{lesson.summary}</p>
      {lesson.body.map((part, at) => {
        const { block } = part;
        if (!block) return <Prose key={at} parts={[part]} />;
        return <BlockView key={at} block={block} onOpen={() => guide.openBlock(lesson.title, block)} />;
      })}
      <h3>Exercises</h3>
      {lesson.exercises.map((exercise) => (
        <ExerciseView key={exercise.id} guide={guide} lesson={lesson} exercise={exercise} />
      ))}
      <nav class="turns" aria-label="Other lessons">
        {turn("Previous", lessons[index - 1])}
        {turn("Next", lessons[index + 1], "onward")}
      </nav>
    </article>
  );
}
