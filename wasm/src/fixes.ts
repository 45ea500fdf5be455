import type { Fix } from "./protocol.ts";

/** A problem's fix and its alternatives, likeliest first. */
export function allFixes(first: Fix | undefined): Fix[] {
  const fixes: Fix[] = [];
  for (let fix = first; fix; fix = fix.or) fixes.push(fix);
  return fixes;
}
