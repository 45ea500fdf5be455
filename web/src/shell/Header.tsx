import { FilesButton } from "../panels/files/FilesButton.tsx";
import { Entrances } from "../panels/lessons/Entrances.tsx";
import type { App } from "../state/app.ts";
import { dialectNames, languageNames } from "../state/draft/draft.ts";
import { Button } from "../ui/widgets/Button.tsx";
import { Switch } from "../ui/widgets/Switch.tsx";
import { AppearanceMenu } from "./AppearanceMenu.tsx";

export function Header({ app }: { app: App }) {
  const chosen = app.draft.language.value;
  return (
    <header class="header">
      <h1>
        <img src="./icon.svg" alt="" width="28" height="28" />
        <span>Fourport</span>
      </h1>
      <Switch label="Language" names={languageNames} chosen={chosen} onChoose={(name) => app.chooseLanguage(name)} />
      {chosen === "prolog" && (
        <Switch
          label="Dialect"
          hint="The dialect: ISO as in textbooks and SICStus, or SWI-Prolog with its strings"
          names={dialectNames}
          chosen={app.draft.dialect.value}
          onChoose={(name) => app.chooseDialect(name)}
        />
      )}
      <Entrances guide={app.guide} />
      <div class="header-actions push">
        {chosen === "prolog" && (
          <Button
            look="quiet"
            label="Unify two terms"
            hint="Watch any two terms unify, pair by pair"
            onPress={() => app.unify()}
          >
            <span>
              Unify<span class="if-roomy"> two terms</span>
            </span>
          </Button>
        )}
        <FilesButton app={app} />
        <Button icon="link" hint="Copy a link to this text" onPress={() => void app.sharing.share()}>
          Share
        </Button>
        <AppearanceMenu appearance={app.appearance} />
      </div>
    </header>
  );
}
