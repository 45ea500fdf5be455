import "./standing.css";
import type { App } from "../../state/app.ts";
import { Button } from "../../ui/widgets/Button.tsx";

const troubles = {
  full: "This browser’s storage is full, so your latest changes are not saved. Download them, or delete something under Files.",
  blocked: "This browser blocks storage, so your changes are not saved. Download them before you close the tab.",
};

/** The open program's name, and whether it is saved. */
export function ProgramName({ app: { programs, embedded } }: { app: App }) {
  if (embedded) return null;
  const { id } = programs.current.value;
  const saved = id !== undefined && programs.shelf.isStored(id) && !programs.elsewhere.value;
  return (
    <p class="program-name">
      <b title={programs.name.value}>{programs.name.value}</b>
      {saved && <span>saved</span>}
    </p>
  );
}

/** What the user should know of the open program for as long as it holds, which a passing notice would not do. */
export function Standing({ app: { programs, embedded } }: { app: App }) {
  if (embedded) return null;
  const { id, linked } = programs.current.value;
  const trouble = programs.shelf.trouble.value;
  return (
    <div class="standing">
      {trouble && (
        <p class="remark tone-warning">
          <span role="alert">{troubles[trouble]}</span>
          <Button look="small" onPress={() => programs.download()}>
            Download
          </Button>
        </p>
      )}
      {id !== undefined && programs.elsewhere.value === "changed" && (
        <p class="remark tone-info">
          <span>Another tab has changed this program. Edits here will be saved as a copy.</span>
          <Button look="small" onPress={() => programs.openSaved(id)}>
            Show the latest
          </Button>
        </p>
      )}
      {programs.elsewhere.value === "removed" && (
        <p class="remark tone-info">
          <span>This program is no longer among your saved ones.</span>
          <Button look="small" onPress={() => programs.keep()}>
            Save it again
          </Button>
        </p>
      )}
      {linked && (
        <p class="remark tone-plain">
          <span>From a link: it cannot read your files.</span>
          <Button
            look="small"
            hint="Save it as your own, and let it consult your others"
            onPress={() => programs.adopt()}
          >
            Adopt
          </Button>
        </p>
      )}
    </div>
  );
}
