import "./menu.css";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon, type IconName } from "./Button.tsx";

interface Props {
  label: string;
  /** Stands in place of the label. */
  icon?: IconName;
  children: ComponentChildren;
}

/** A button that discloses more buttons, until one is used or the user turns to something else. */
export function Menu({ label, icon, children }: Props) {
  const [open, setOpen] = useState(false);
  const whole = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLButtonElement>(null);

  useLayoutEffect(() => {
    if (!open) return undefined;
    const listeners = new AbortController();
    const { signal } = listeners;
    const inside = ({ target }: Event) => target instanceof Node && whole.current?.contains(target);
    const close = () => {
      setOpen(false);
      if (whole.current?.contains(document.activeElement)) opener.current?.focus({ preventScroll: true });
    };
    const used = (event: Event) => inside(event) && (event.target as Element).closest(".menu-items button");
    addEventListener("click", (event) => used(event) && close(), { signal });
    const onKeyDown = (event: KeyboardEvent) => {
      // This Esc is spent on the menu, and must not also close what the menu is in.
      if (event.key === "Escape") event.preventDefault();
      if (event.key === "Escape" || /^\S$/.test(event.key)) close();
    };
    document.addEventListener("keydown", onKeyDown, { signal });
    for (const type of ["pointerdown", "focusin"]) {
      addEventListener(type, (event) => inside(event) || setOpen(false), { signal, capture: true });
    }
    return () => listeners.abort();
  }, [open]);

  return (
    <div class={icon ? "menu compact" : "menu"} ref={whole}>
      <button
        type="button"
        class={icon ? "button small quiet" : "button small"}
        ref={opener}
        title={icon && label}
        aria-label={icon && label}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {!icon && label}
        <Icon name={icon ?? "down"} />
      </button>
      {open && <div class="menu-items">{children}</div>}
    </div>
  );
}
