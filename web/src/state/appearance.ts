import { computed, type ReadonlySignal, signal } from "@preact/signals";

export const themeNames = { system: "System", light: "Light", dark: "Dark" };
export const typeNames = { normal: "Normal", large: "Large" };

/**
 * The editor's width beside the answers, its width beside the tracer, its height above the tracer's text panels, and the
 * width of the lessons and the gallery.
 */
export const splits = ["answers", "tracer", "details", "guide"] as const;
export type Split = (typeof splits)[number];

/** The least and most of its room that a pane may take, in per cent. */
export const shareLimits = { least: 15, most: 75 };

interface Settings {
  theme: keyof typeof themeNames;
  type: keyof typeof typeNames;
  /** In per cent. The style sheet decides those that the user has not. */
  shares: Partial<Record<Split, number>>;
}

const storageKey = "fourport.appearance";
const version = 1;

/** How the user likes the page to look. It is remembered where the browser allows that. */
export class Appearance {
  readonly #settings = signal(restore());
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
      if (key === storageKey) this.#settings.value = restore();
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
    this.#change({ shares: { ...this.#settings.value.shares, [split]: share === undefined ? share : limited(share) } });
  }

  #change(change: Partial<Settings>): void {
    this.#settings.value = { ...this.#settings.value, ...change };
    try {
      localStorage.setItem(storageKey, JSON.stringify({ version, ...this.#settings.value }));
    } catch {
      // Storage is blocked or full, so the choice lasts as long as the tab.
    }
  }
}

function limited(share: number): number {
  return Math.max(shareLimits.least, Math.min(shareLimits.most, Math.round(share * 10) / 10));
}

function restore(): Settings {
  const settings: Settings = { theme: "system", type: "normal", shares: {} };
  try {
    const stored = JSON.parse(localStorage.getItem(storageKey) ?? "{}");
    if (stored.version !== version) return settings;
    if (Object.keys(themeNames).includes(stored.theme)) settings.theme = stored.theme;
    if (Object.keys(typeNames).includes(stored.type)) settings.type = stored.type;
    for (const split of splits) {
      if (Number.isFinite(stored.shares[split])) settings.shares[split] = limited(stored.shares[split]);
    }
  } catch {
    // Blocked or damaged storage leaves the defaults.
  }
  return settings;
}
