// Printed slides are copies of the tracer itself, so that every diagram prints as it is presented.

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** A canvas learns its size in one frame, and is drawn for that size by the next. */
async function settled(tracer: Element, cancelled: AbortSignal): Promise<void> {
  do await nextFrame();
  while (tracer.querySelector('[aria-busy="true"]') && !cancelled.aborted);
  await nextFrame();
}

/** A copy of `tracer`, once it has finished drawing its step. */
export async function slideOf(tracer: Element, cancelled: AbortSignal): Promise<Element> {
  await settled(tracer, cancelled);
  const slide = tracer.cloneNode(true) as Element;
  const copies = slide.querySelectorAll(":not(svg *)");
  for (const [index, original] of tracer.querySelectorAll(":not(svg *)").entries()) {
    const copy = copies[index];
    if (copy instanceof HTMLSelectElement && original instanceof HTMLSelectElement) copy.value = original.value;
    if (copy) keepScroll(original, copy);
  }
  return slide;
}

/** A copy has no scroll position, so its contents are shifted instead. */
function keepScroll({ scrollLeft, scrollTop }: Element, copy: Element): void {
  if (scrollLeft === 0 && scrollTop === 0) return;
  for (const child of copy.children) {
    if (child instanceof HTMLElement || child instanceof SVGElement) {
      child.style.translate = `${-scrollLeft}px ${-scrollTop}px`;
    }
  }
}
