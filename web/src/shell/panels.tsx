import type { ComponentChildren } from "preact";
import { Answers } from "../panels/answers/Answers.tsx";
import { MachineView } from "../panels/machine/MachineView.tsx";
import { RankingPanel } from "../panels/ranking/RankingPanel.tsx";
import { Details } from "../panels/tracer/details/Details.tsx";
import { Tracer } from "../panels/tracer/Tracer.tsx";
import { Unifier } from "../panels/tracer/unification/Unifier.tsx";
import { WhyPanel } from "../panels/why/WhyPanel.tsx";
import type { App } from "../state/app.ts";
import type { Front } from "../state/runner/front.ts";
import { Welcome } from "./Welcome.tsx";

interface Arrangement {
  /** Stands under the query. */
  main: ComponentChildren;
  /** Stands under the editor. With it, the editor's column is narrow and holds the query too, and `main` has the whole height. */
  details?: ComponentChildren;
  /** A change of this brings the panel into sight, as a change of panel does. */
  subject?: object;
}

/** What each panel puts where. The compiler refuses a kind of `Front` that has no case here. */
export function arrange(app: App, front: Front): Arrangement {
  switch (front.kind) {
    case "welcome":
      return { main: <Welcome guide={app.guide} language={app.draft.language.value} /> };
    case "answers":
      return { main: <Answers app={app} run={front.activity} />, subject: front.activity };
    case "ranking":
      return { main: <RankingPanel app={app} ranking={front.activity} />, subject: front.activity };
    case "tracer":
      return {
        main: <Tracer app={app} trace={front.activity} />,
        details: <Details app={app} trace={front.activity} />,
        subject: front.activity,
      };
    case "unifier":
      return { main: <Unifier app={app} terms={front.terms} />, subject: front.terms };
    case "why": {
      const inquiry = app.why.inquiry.value;
      return { main: inquiry && <WhyPanel app={app} inquiry={inquiry} />, subject: inquiry };
    }
    case "machine":
      return { main: <MachineView app={app} wanted={front.predicate} /> };
  }
}
