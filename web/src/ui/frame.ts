/** Whether this is a frame that the user is not in. Scrolling or focusing there would move the page around it. */
export function isIdleFrame(): boolean {
  return self !== top && !document.hasFocus();
}
