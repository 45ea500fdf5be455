// The embed mode's addresses, which docs/reference/formats.md specifies.

export function isEmbedded(address: string): boolean {
  return new URL(address).searchParams.has("embed");
}

/** HTML for a frame that shows `link`. */
export function frameCode(link: string): string {
  const url = new URL(link);
  url.search = "?embed";
  const source = url.href.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return `<iframe src="${source}" title="Fourport" width="100%" height="560" style="border: 0" allow="fullscreen" loading="lazy"></iframe>`;
}
