import type { Activity } from "../state/activity/activity.ts";
import type { App } from "../state/app.ts";
import { languageNames, sameSource } from "../state/draft/draft.ts";
import { Button } from "../ui/widgets/Button.tsx";

/** Reasons why results may not be what the text in the editor leads one to expect. */
export function Remarks({ app, activity }: { app: App; activity: Activity }) {
  if (app.stale.value) {
    return <p class="remark tone-warning">You have edited the program since. This still shows the earlier text.</p>;
  }
  const report = app.workspace.report.value;
  const current = sameSource(report?.source, activity.source) ? report : undefined;
  const faulty = current?.diagnostics.some((d) => d.severity === "error");
  const other = current?.readsAs;
  if (other) {
    return (
      <p class="remark with-offer tone-info">
        <span>This text has errors as Prolog, but it looks like {languageNames[other]}.</span>
        <Button look="small" onPress={() => app.runAs(other)}>
          Switch to {languageNames[other]}
        </Button>
      </p>
    );
  }
  return (
    <>
      {faulty && (
        <p class="remark tone-error">The program has errors, listed under the editor. Only the rest of it is used.</p>
      )}
      {activity.reset.value && (
        <p class="remark tone-plain">The edited program was loaded afresh, without any clauses asserted earlier.</p>
      )}
    </>
  );
}
