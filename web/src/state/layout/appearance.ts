import { computed, type ReadonlySignal, signal } from "@preact/signals";
import {
  limitedShare,
  recallSettings,
  rememberSettings,
  type Settings,
  type Split,
  settingsKey,
} from "../../storage/settings.ts";

export const themeNames: Record<Settings["theme"], string> = { system: "System", light: "Light", dark: "Dark" };
export const typeNames: Record<Settings["type"], string> = { normal: "Normal", large: "Large" };

/** How the user likes the page to look. It is remembered where the browser allows that. */
export class Appearance {
  readonly #settings = signal(recallSettings());
  readonly #systemIsDark = signal(false);
  readonly settings: ReadonlySignal<Settings> = this.#settings;
  readonly dark = computed(() => {
    const { theme } = this.#settings.value;
    return theme === "system" ? this.#systemIsDark.value : theme === "dark";
  });

  constructor() {
    const system = matchMedia("(prefers-color-scheme: dark)");
    const follow = () => {
      this.#systemIsDark.value = system.matches;
    };
    follow();
    system.addEventListener("change", follow);
    // Or this tab's next change would undo what was chosen in another.
    addEventListener("storage", ({ key }) => {
      if (key === settingsKey) this.#settings.value = recallSettings();
    });
  }

  chooseTheme(theme: Settings["theme"]): void {
    this.#change({ theme });
  }

  chooseType(type: Settings["type"]): void {
    this.#change({ type });
  }

  /** Undefined gives the split its usual place. */
  resize(split: Split, share: number | undefined): void {
    this.#change({
      shares: { ...this.#settings.value.shares, [split]: share === undefined ? share : limitedShare(share) },
    });
  }

  #change(change: Partial<Settings>): void {
    this.#settings.value = { ...this.#settings.value, ...change };
    rememberSettings(this.#settings.value);
  }
}
