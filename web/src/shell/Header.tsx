import type { App } from "../state/app.ts";
import { type Language, languageNames } from "../state/draft.ts";
import { Button } from "./Button.tsx";

export function Header({ app }: { app: App }) {
  const chosen = app.draft.language.value;
  return (
    <header class="header">
      <h1>
        <img src="./icon.svg" alt="" width="28" height="28" />
        <span>Fourport</span>
      </h1>
      <div class="languages" role="radiogroup" aria-label="Language">
        {(Object.keys(languageNames) as Language[]).map((language) => (
          <label key={language} class={language === chosen ? "chosen" : undefined}>
            <input
              type="radio"
              name="language"
              checked={language === chosen}
              onChange={() => app.chooseLanguage(language)}
            />
            {languageNames[language]}
          </label>
        ))}
      </div>
      <div class="header-actions push">
        {chosen === "prolog" && (
          <Button look="quiet" hint="Watch any two terms unify, pair by pair" onPress={() => app.unify()}>
            Unify two terms
          </Button>
        )}
        <Button icon="link" hint="Copy a link to this text" onPress={() => void app.sharing.share()}>
          Share
        </Button>
      </div>
    </header>
  );
}
