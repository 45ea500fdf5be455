import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "tests",
  outputDir: "../test-results",
  fullyParallel: true,
  reporter: "list",
  // Generous, since they only end a test that has hung: no test measures time.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    // Pictures are then at rest as soon as they are drawn.
    contextOptions: { reducedMotion: "reduce" },
    // The offline worker would answer the requests that tests intercept. offline.spec.ts allows it.
    serviceWorkers: "block",
    launchOptions: { executablePath: process.env.CHROME_PATH },
  },
});
