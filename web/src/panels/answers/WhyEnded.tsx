import { WhyButton } from "../../parts/WhyButton.tsx";
import type { Run } from "../../state/activity/run.ts";
import type { App } from "../../state/app.ts";
import { TextLink } from "../../ui/widgets/TextLink.tsx";

/** The "Why?" of a query that failed, raised an error, was stopped or is taking long. */
export function WhyEnded({ app, run }: { app: App; run: Run }) {
  if (run.slow.value) {
    // A link, because no button but Stop may have that word in its name.
    return <TextLink onFollow={() => app.why.open(run.asked, { about: "loop" })}>Why does it not stop?</TextLink>;
  }
  const about = run.puzzle.value;
  if (!about) return null;
  const saw = about === "loop" ? undefined : { error: run.error.value?.term };
  const hints = { failure: "Why is there no answer?", error: "Why this error?", loop: "Why did it not end?" };
  return <WhyButton hint={hints[about]} onPress={() => app.why.open(run.asked, { about, saw })} />;
}
