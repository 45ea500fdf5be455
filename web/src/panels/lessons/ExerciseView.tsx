import { useEffect, useId, useRef } from "preact/hooks";
import type { Check } from "../../state/lessons/checker.ts";
import type { Guide } from "../../state/lessons/guide.ts";
import type { Exercise, Lesson } from "../../state/lessons/library.ts";
import { Button } from "../../ui/widgets/Button.tsx";
import { GuideLink } from "./GuideLink.tsx";
import { OutcomeView, Question } from "./OutcomeView.tsx";
import { Listing, Prose } from "./Prose.tsx";

export function ExerciseView({ guide, lesson, exercise }: { guide: Guide; lesson: Lesson; exercise: Exercise }) {
  const id = useId();
  const status = useRef<HTMLDivElement>(null);
  const check = guide.checker.checks.value.get(exercise);
  const standing = guide.standing(exercise);
  const done = guide.isDone(lesson, exercise);
  const { language } = exercise.starter;
  const [first] = exercise.cases;

  const seen = useRef(check);
  useEffect(() => {
    if (check !== seen.current && check?.verdict) status.current?.scrollIntoView({ block: "nearest" });
  }, [check]);

  return (
    <section class="exercise" aria-labelledby={id} data-exercise={exercise.id} tabIndex={-1}>
      <div class="exercise-title">
        <h4 id={id}>
          <GuideLink guide={guide} to={{ shelf: "lessons", id: lesson.id, exercise: exercise.id }}>
            {exercise.title}
          </GuideLink>
        </h4>
        {done && <span class="done">✓ Done</span>}
      </div>
      <Prose parts={exercise.task} />
      {first && (
        <div class="block">
          <Question language={language} asked={first} />
          <OutcomeView outcome={first.expected} />
        </div>
      )}
      <div class="with-offer">
        <Button
          look={standing === "open" ? "small primary" : "small"}
          describedBy={id}
          onPress={() => (standing === "open" ? void guide.check(lesson, exercise) : guide.attempt(exercise))}
        >
          {{ new: "Start", begun: "Continue", open: "Check" }[standing]}
        </Button>
        {standing === "open" &&
          (guide.untried(exercise) ? (
            <span class="muted">Write your answer in the editor.</span>
          ) : (
            <Button look="small quiet" describedBy={id} onPress={() => guide.startAgain(exercise)}>
              Reset
            </Button>
          ))}
      </div>
      <div role="status" ref={status}>
        {check && <Result guide={guide} exercise={exercise} check={check} />}
      </div>
      <details>
        <summary>Hint</summary>
        <Prose parts={exercise.hint} />
      </details>
      {(check || done) && (
        <details>
          <summary>A solution</summary>
          <Listing language={language} program={exercise.solution} />
        </details>
      )}
    </section>
  );
}

function Result({ guide, exercise, check }: { guide: Guide; exercise: Exercise; check: Check }) {
  const { verdict, problem } = check;
  if (problem) return <p class="marking tone-problem">The check could not be made. {problem}</p>;
  if (!verdict) return <p class="marking tone-plain">Checking…</p>;
  const { failure, passed, diagnostics } = verdict;
  const { cases, starter } = exercise;
  const open = guide.standing(exercise) === "open";
  const stale = open && guide.editedSince(check);
  const failed = cases[passed];
  const warning = diagnostics.find(({ severity }) => severity === "warning");
  return (
    <div class={`marking ${stale ? "tone-plain" : failure ? "tone-problem" : "tone-good"}`}>
      {!failure ? (
        <b>Right. {cases.length === 1 ? "The case passes." : `All ${cases.length} cases pass.`}</b>
      ) : failure.got && failed ? (
        <>
          <b>
            Case {passed + 1} of {cases.length} fails.
          </b>
          <Question language={starter.language} asked={failed} />
          <p>{failure.message}</p>
          <dl>
            <dt class="caption">Expected</dt>
            <dd>
              <OutcomeView outcome={failed.expected} />
            </dd>
            <dt class="caption">Your program gave</dt>
            <dd>
              {/* The message above has put the error in words. Its term helps only beside another. */}
              <OutcomeView outcome={failed.expected.error ? failure.got : { ...failure.got, error: undefined }} />
            </dd>
          </dl>
          {open && (
            <Button look="small" icon="play" onPress={() => guide.tryCase(failed)}>
              Try this case
            </Button>
          )}
        </>
      ) : (
        <p>{failure.message}</p>
      )}
      {warning && (
        <p>
          Line {warning.line} has a warning. {warning.message}
        </p>
      )}
      {stale && <p class="muted">You have edited your answer since this check.</p>}
    </div>
  );
}
