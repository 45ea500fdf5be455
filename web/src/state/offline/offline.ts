import { releaseOf, storeName } from "../../storage/release.ts";
import type { Notices } from "../notices/notices.ts";

/** Has the browser keep the site for use offline. A development build has no release, and is never kept. */
export async function keepOffline(engine: Promise<void>, notices: Notices): Promise<void> {
  const release = releaseOf(import.meta.url);
  if (release === null) return;
  try {
    const { serviceWorker, locks } = navigator;
    serviceWorker.addEventListener("message", (event: MessageEvent<string>) => {
      // It is no reason to take away an offer or a warning.
      if (event.data === release || notices.current.value) return;
      notices.show({
        tone: "info",
        message: "A new version of Fourport is ready.",
        offer: { label: "Reload", accept: () => location.reload() },
      });
    });
    const name = storeName(new URL(".", import.meta.url).href, release);
    // Held until the tab closes, which keeps this release's files in the cache.
    const held = locks.request(name, { mode: "shared" }, () => new Promise(() => {}));
    // After the engine, so that it is not downloaded twice at once.
    const registered = engine
      .catch(() => {})
      .then(() => serviceWorker.register(new URL("offline.js", import.meta.url)));
    await Promise.all([held, registered.then((registration) => registration.update())]);
  } catch {
    // There is no network, or the page is on plain HTTP, or the browser blocks storage. It runs all the same.
  }
}
