import { effect } from "@preact/signals";
import type { Appearance } from "../state/layout/appearance.ts";
import { splits } from "../storage/settings.ts";

/** Keeps the user's choices on the root element, where the style sheets read them. */
export function applyAppearance(appearance: Appearance): void {
  const { dataset, style } = document.documentElement;
  effect(() => {
    const { type, shares } = appearance.settings.value;
    dataset.theme = appearance.dark.value ? "dark" : "light";
    dataset.type = type;
    for (const split of splits) {
      const share = shares[split];
      style.setProperty(`--${split}-split`, share === undefined ? null : `${share}%`);
    }
  });
}
