import "./shell.css";
import { useEffect, useRef } from "preact/hooks";
import { Answers } from "../answers/Answers.tsx";
import { TermDialog } from "../answers/TermDialog.tsx";
import { Details } from "../details/Details.tsx";
import { EditorPanel } from "../editor/EditorPanel.tsx";
import { Beside } from "../lessons/Beside.tsx";
import { EmbedHeader } from "../link/EmbedHeader.tsx";
import { isIdleFrame } from "../link/embed.ts";
import { MachineView } from "../machine/MachineView.tsx";
import { QueryBar } from "../query/QueryBar.tsx";
import { RankingPanel } from "../ranking/RankingPanel.tsx";
import type { App } from "../state/app.ts";
import { Ranking } from "../state/ranking.ts";
import { Run } from "../state/run.ts";
import { Trace } from "../state/trace.ts";
import { Tracer } from "../tracer/Tracer.tsx";
import { Unifier } from "../tracer/Unifier.tsx";
import { EngineProgress } from "./EngineProgress.tsx";
import { Header } from "./Header.tsx";
import { useRunKey } from "./keys.ts";
import { NoticeBar } from "./NoticeBar.tsx";
import { Splitter } from "./Splitter.tsx";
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
