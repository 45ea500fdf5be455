// The stored form of the user's choice of theme, type size and pane sizes.

const themes = ["system", "light", "dark"] as const;
const typeSizes = ["normal", "large"] as const;

/**
 * The editor's width beside the answers, its width beside the tracer, its height above the tracer's text panels, and the
 * width of the lessons and the gallery.
 */
export const splits = ["answers", "tracer", "details", "guide"] as const;
export type Split = (typeof splits)[number];

/** The least and most of its room that a pane may take, in per cent. */
export const shareLimits = { least: 15, most: 75 };

export interface Settings {
  theme: (typeof themes)[number];
  type: (typeof typeSizes)[number];
  /** In per cent. The style sheet decides those that the user has not. */
  shares: Partial<Record<Split, number>>;
}

export const settingsKey = "fourport.appearance";
const version = 1;

export function limitedShare(share: number): number {
  return Math.max(shareLimits.least, Math.min(shareLimits.most, Math.round(share * 10) / 10));
}

export function recallSettings(): Settings {
  const settings: Settings = { theme: "system", type: "normal", shares: {} };
  try {
    const stored = JSON.parse(localStorage.getItem(settingsKey) ?? "{}");
    if (stored.version !== version) return settings;
    if (themes.includes(stored.theme)) settings.theme = stored.theme;
    if (typeSizes.includes(stored.type)) settings.type = stored.type;
    for (const split of splits) {
      if (Number.isFinite(stored.shares[split])) settings.shares[split] = limitedShare(stored.shares[split]);
    }
  } catch {
    // Blocked or damaged storage leaves the defaults.
  }
  return settings;
}

export function rememberSettings(settings: Settings): void {
  try {
    localStorage.setItem(settingsKey, JSON.stringify({ version, ...settings }));
  } catch {
    // Storage is blocked or full, so the choice lasts as long as the tab.
  }
}
