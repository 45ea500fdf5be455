/** What `now` adds to `before`. Each is the output of a view, which starts with "…" once it holds only the latest. */
export function addedOutput(before: string, now: string): string {
  if (now.startsWith(before)) return now.slice(before.length);
  const kept = now.slice(1);
  for (let start = 0; start < before.length; start++) {
    if (kept.startsWith(before.slice(start))) return kept.slice(before.length - start);
  }
  return now;
}
