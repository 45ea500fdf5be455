// Added to the page by the development server: reloads it after a build, and shows why a build failed.

const { events = "", build } = document.currentScript?.dataset ?? {};
const notice = document.createElement("pre");
notice.role = "alert";
notice.style.cssText = `position: fixed; inset: auto 0 0; z-index: 1000; max-height: 50vh; margin: 0; padding: 1em;
  overflow: auto; background: #400; color: #fff`;

let source: EventSource | undefined;

// A browser allows six connections to a server, so a hidden tab gives its own up.
function follow(): void {
  source?.close();
  if (document.hidden) return;
  source = new EventSource(events);
  source.onmessage = (event) => {
    const latest: { build: string; problem: string } = JSON.parse(event.data);
    if (latest.build !== build) {
      location.reload();
    } else if (latest.problem) {
      notice.textContent = `The build failed.\n\n${latest.problem}`;
      document.documentElement.append(notice);
    }
  };
}

document.addEventListener("visibilitychange", follow);
follow();

export {};
