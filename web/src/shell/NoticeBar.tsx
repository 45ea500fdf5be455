import { useEffect, useRef } from "preact/hooks";
import type { Notices } from "../state/notices/notices.ts";
import { isIdleFrame } from "../ui/frame.ts";
import { Button } from "../ui/widgets/Button.tsx";

export function NoticeBar({ notices }: { notices: Notices }) {
  const notice = notices.current.value;
  const bar = useRef<HTMLElement>(null);
  const link = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (notice && !isIdleFrame()) bar.current?.scrollIntoView({ block: "nearest" });
    link.current?.focus();
    link.current?.select();
  }, [notice]);
  // The live region outlasts its notices, since a screen reader announces only changes to one it already knows.
  return (
    <aside ref={bar} aria-label="Notice" aria-live="polite">
      {notice && (
        <div class={`notice tone-${notice.tone}`}>
          <div class="notice-content">
            <p role={notice.tone === "problem" ? "alert" : undefined}>{notice.message}</p>
            {notice.link && <input ref={link} aria-label="Link" readOnly value={notice.link} />}
            {notice.offer && (
              <Button look="small" onPress={notice.offer.accept}>
                {notice.offer.label}
              </Button>
            )}
          </div>
          <Button look="small quiet" icon="close" label="Dismiss" onPress={() => notices.dismiss()} />
        </div>
      )}
    </aside>
  );
}
