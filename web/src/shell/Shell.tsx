import "./shell.css";
import { useEffect, useRef } from "preact/hooks";
import { TermDialog } from "../panels/answers/TermDialog.tsx";
import { EditorPanel } from "../panels/editor/EditorPanel.tsx";
import { Beside } from "../panels/lessons/Beside.tsx";
import { QueryBar } from "../panels/query/QueryBar.tsx";
import { Splitter } from "../parts/Splitter.tsx";
import type { App } from "../state/app.ts";
import { isIdleFrame } from "../ui/frame.ts";
import { EmbedHeader } from "./EmbedHeader.tsx";
import { EngineProgress } from "./EngineProgress.tsx";
import { Header } from "./Header.tsx";
import { useRunKey } from "./keys.ts";
import { NoticeBar } from "./NoticeBar.tsx";
import { arrange } from "./panels.tsx";

export function Shell({ app }: { app: App }) {
  const front = app.front.value;
  const { main, details, subject } = arrange(app, front);
  const side = useRef<HTMLDivElement>(null);
  // The tracer is out of the page's flow meanwhile, so the page has to find it again.
  const lifted = app.layout.presenting.value || app.layout.dialog.value === "print";
  useRunKey(app);
  // On a narrow screen the results lie below the editor. On a wide one nothing scrolls.
  useEffect(() => {
    const results = side.current?.querySelector(".tracer") ?? side.current;
    if (front.kind !== "welcome" && !isIdleFrame()) results?.scrollIntoView({ block: "nearest" });
  }, [front.kind, subject, lifted]);
  return (
    <div class={app.embedded ? "shell embedded" : "shell"}>
      {app.embedded ? <EmbedHeader app={app} /> : <Header app={app} />}
      <NoticeBar notices={app.notices} />
      <Beside guide={app.guide} appearance={app.appearance}>
        <main class={details ? "panes tracing" : "panes"}>
          <EditorPanel app={app} />
          <div class="asking" ref={side}>
            <QueryBar app={app} />
            {main}
            <Splitter appearance={app.appearance} split={details ? "tracer" : "answers"} />
          </div>
          {details}
          {details && <Splitter appearance={app.appearance} split="details" />}
          {app.layout.drawn.value && <TermDialog app={app} binding={app.layout.drawn.value} />}
        </main>
      </Beside>
      <EngineProgress workspace={app.workspace} />
    </div>
  );
}
