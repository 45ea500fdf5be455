// The entry of the service worker, which keeps each release whole in a cache of its own.
import { releaseOf, storeName } from "./storage/release.ts";

/** Put before this script by the build. `files` has each file's hash, in the form of an `integrity` attribute. */
declare const site: { release: string; files: Record<string, string> };

// TypeScript's own types for a service worker cannot be used in one project with the DOM's.
interface Lasting extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(): Promise<{ postMessage(message: string): void }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: Lasting) => void): void;
};

const folder = self.registration.scope;
const page = "index.html";

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { url, method, mode } = event.request;
  const { origin, pathname } = new URL(url);
  if (method !== "GET" || !(origin + pathname).startsWith(folder)) return;
  const name = (origin + pathname).slice(folder.length) || page;
  const release = name === page ? null : releaseOf(url);
  if (release === null && name !== page && !Object.hasOwn(site.files, name)) return;
  event.respondWith(answer(event.request, name, release ?? site.release));
  if (mode === "navigate") event.waitUntil(sweep());
});

/** Fails unless every file arrives, and is this release's. The release before then stays in use. */
async function install(): Promise<void> {
  const names = [page, ...Object.keys(site.files)];
  const files = await Promise.all(names.map(async (name) => ({ name, response: await download(name) })));
  const cache = await caches.open(storeName(folder, site.release));
  await Promise.all(files.map(({ name, response }) => cache.put(folder + name, response)));
  await self.skipWaiting();
}

async function download(name: string): Promise<Response> {
  if (name === page) return downloadPage(site.release);
  const url = `${folder}${name}?release=${site.release}`;
  const response = await fetch(url, { cache: "no-cache", integrity: site.files[name] });
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${name}.`);
  return response;
}

/** Some hosts add to HTML, so the page is known by the release that it names and not by a hash. */
async function downloadPage(release: string): Promise<Response> {
  const response = await fetch(folder + page, { cache: "no-cache" });
  const html = await response.text();
  if (!html.includes(`?release=${release}`)) throw new Error("The server has another release.");
  // A new response, since one that was redirected cannot answer a navigation.
  return new Response(html, { headers: response.headers });
}

async function activate(): Promise<void> {
  await self.clients.claim();
  for (const tab of await self.clients.matchAll()) tab.postMessage(site.release);
}

async function answer(request: Request, name: string, release: string): Promise<Response> {
  const cached = await caches.match(folder + name, { cacheName: storeName(folder, release), ignoreVary: true });
  // A worker takes its address from the response's if that has one, and would lose the release in the request's.
  if (cached) return new Response(cached.body, cached);
  if (name === page) return fetch(request);
  try {
    await downloadPage(release);
  } catch {
    return new Response("This release is no longer to be had. Reload the page.", { status: 410 });
  }
  return fetch(request);
}

/** Deletes the releases that no tab is running. */
async function sweep(): Promise<void> {
  const names = await caches.keys();
  const { held = [], pending = [] } = await navigator.locks.query();
  if (self.registration.installing || self.registration.waiting) return;
  const used = [storeName(folder, site.release), ...[...held, ...pending].map((lock) => lock.name)];
  const unused = names.filter((name) => name.startsWith(storeName(folder, "")) && !used.includes(name));
  await Promise.all(unused.map((name) => caches.delete(name)));
}
