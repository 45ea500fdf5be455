import { expect, type Page } from "@playwright/test";
import axe from "axe-core";
import type { Playground } from "./playground.ts";

export const screens = [
  { name: "on a laptop", colorScheme: "light", type: "Normal", width: 1366, height: 768 },
  { name: "on a phone, in the dark", colorScheme: "dark", type: "Normal", width: 390, height: 844 },
  { name: "on a projector, in large type", colorScheme: "light", type: "Large", width: 1280, height: 720 },
] as const;

interface Screen {
  colorScheme: "light" | "dark";
  type: "Normal" | "Large";
  width: number;
  height: number;
}

export async function showOn(app: Playground, { colorScheme, type, width, height }: Screen): Promise<void> {
  await app.page.emulateMedia({ colorScheme });
  await app.page.setViewportSize({ width, height });
  await app.press("Appearance");
  await app.page.getByRole("radio", { name: type }).check();
  await app.keys("Escape");
}

/** Fails if axe reports anything, or if the page is wider than the window. */
export async function audit(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}
