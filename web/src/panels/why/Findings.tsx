import type { App } from "../../state/app.ts";
import type { Inquiry } from "../../state/why/inquiry.ts";
import { WhyError, WhyNot } from "./Failure.tsx";
import { Hunt } from "./Hunt.tsx";
import { Loop } from "./Loop.tsx";
import { Proof } from "./Proof.tsx";

/** The latest report: its sentence, and then a view for each of the parts that it has. */
export function Findings({ app, inquiry }: { app: App; inquiry: Inquiry }) {
  const report = inquiry.report.value;
  if (!report) return null;
  return (
    <>
      <p class="why-lead" aria-live="polite">
        {report.message}
      </p>
      {report.caveat && <p class="why-caveat tone-warning">{report.caveat}</p>}
      {report.failure && <WhyNot app={app} inquiry={inquiry} failure={report.failure} />}
      {report.raised && <WhyError app={app} inquiry={inquiry} raised={report.raised} />}
      {report.loop && <Loop app={app} inquiry={inquiry} loop={report.loop} />}
      <Hunt app={app} inquiry={inquiry} />
      <Proof app={app} inquiry={inquiry} marked={report.hunt?.box || undefined} />
    </>
  );
}
