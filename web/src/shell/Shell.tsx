import "./shell.css";
import { useEffect, useRef } from "preact/hooks";
import { Answers } from "../panels/answers/Answers.tsx";
import { TermDialog } from "../panels/answers/TermDialog.tsx";
import { EditorPanel } from "../panels/editor/EditorPanel.tsx";
import { Beside } from "../panels/lessons/Beside.tsx";
import { MachineView } from "../panels/machine/MachineView.tsx";
import { QueryBar } from "../panels/query/QueryBar.tsx";
import { RankingPanel } from "../panels/ranking/RankingPanel.tsx";
import { Details } from "../panels/tracer/details/Details.tsx";
import { Tracer } from "../panels/tracer/Tracer.tsx";
import { Unifier } from "../panels/tracer/unification/Unifier.tsx";
import { Splitter } from "../parts/Splitter.tsx";
import { Run } from "../state/activity/run.ts";
import type { App } from "../state/app.ts";
import { Ranking } from "../state/ranking/ranking.ts";
import { Trace } from "../state/trace/trace.ts";
import { isIdleFrame } from "../ui/frame.ts";
import { EmbedHeader } from "./EmbedHeader.tsx";
import { EngineProgress } from "./EngineProgress.tsx";
import { Header } from "./Header.tsx";
import { useRunKey } from "./keys.ts";
import { NoticeBar } from "./NoticeBar.tsx";
import { Welcome } from "./Welcome.tsx";

export function Shell({ app }: { app: App }) {
  const unifying = app.layout.unifying.value;
  const machine = app.layout.machine.value !== undefined;
  const activity = unifying || machine ? undefined : app.activity.value;
  const side = useRef<HTMLDivElement>(null);
  useRunKey(app);
  // On a narrow screen the results lie below the editor. On a wide one nothing scrolls.
  useEffect(() => {
    if ((activity || unifying || machine) && !isIdleFrame()) side.current?.scrollIntoView({ block: "nearest" });
  }, [activity, unifying, machine, app.layout.terms.value]);
  return (
    <div class={app.embedded ? "shell embedded" : "shell"}>
      {app.embedded ? <EmbedHeader app={app} /> : <Header app={app} />}
      <NoticeBar notices={app.notices} />
      <Beside guide={app.guide} appearance={app.appearance}>
        <main class={activity instanceof Trace ? "panes tracing" : "panes"}>
          <EditorPanel app={app} />
          <div class="asking" ref={side}>
            <QueryBar app={app} />
            {activity instanceof Run && <Answers app={app} run={activity} />}
            {activity instanceof Ranking && <RankingPanel app={app} ranking={activity} />}
            {activity instanceof Trace && <Tracer app={app} trace={activity} />}
            {unifying && <Unifier app={app} />}
            {machine && <MachineView app={app} />}
            {!activity && !unifying && !machine && <Welcome guide={app.guide} language={app.draft.language.value} />}
            <Splitter appearance={app.appearance} split={activity instanceof Trace ? "tracer" : "answers"} />
          </div>
          {activity instanceof Trace && <Details app={app} trace={activity} />}
          {activity instanceof Trace && <Splitter appearance={app.appearance} split="details" />}
          {app.layout.drawn.value && <TermDialog app={app} binding={app.layout.drawn.value} />}
        </main>
      </Beside>
      <EngineProgress workspace={app.workspace} />
    </div>
  );
}
