/** Asks for the whole screen. Where that is refused or absent, Present fills the window instead. */
export function fillScreen(): void {
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
}

export function releaseScreen(): void {
  if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}
