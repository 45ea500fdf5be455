/** The address of one of the site's files, in the release that this tab is running. */
export function siteFile(name: string): URL {
  return new URL(name + new URL(import.meta.url).search, import.meta.url);
}
