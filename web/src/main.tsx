import "./theme/colours.css";
import "./theme/base.css";
import { render } from "preact";
import { openClient } from "../../wasm/src/browser.ts";
import { Shell } from "./shell/Shell.tsx";
import { App } from "./state/app.ts";
import { applyAppearance } from "./theme/apply.ts";

const app = new App(openClient(new URL("worker.js", document.baseURI)), false);
applyAppearance(app.appearance);

addEventListener("hashchange", () => void app.sharing.open(location.hash));
addEventListener("hashchange", () => app.guide.follow(location.hash));
const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
app.guide.follow(location.hash, navigation?.type === "reload");
// The link is read first, so that the starter example never shows in its place.
void app.sharing.open(location.hash).then(() => render(<Shell app={app} />, document.body));
