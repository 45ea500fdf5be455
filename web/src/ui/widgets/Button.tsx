import type { ComponentChildren, Ref } from "preact";

// On a grid of 16.
const icons = {
  play: "M4.5 2.5v11l9-5.5z",
  pause: "M5 3v10M11 3v10",
  up: "M4 10l4-4 4 4",
  screen: "M1.5 2.5h13v8.5h-13zM8 11v3M5 14h6",
  down: "M4 6l4 4 4-4",
  save: "M8 2v8M4.5 7L8 10.5 11.5 7M2.5 13.5h11",
  pin: "M5.5 2h5M6.5 2v4L4 9.5h8L9.5 6V2M8 9.5V14",
  copy: "M5.5 5.5h8v8h-8zM2.5 10.5v-8h8",
  stop: "M3.5 3.5h9v9h-9z",
  box: "M4.5 2.5h7v11h-7zM1 6h3.5M11.5 6H15M1 10h3.5M11.5 10H15",
  link: "M6.5 9.5l3-3M7.5 4l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M8.5 12l-1 1A3.2 3.2 0 0 1 3 8.5l1-1",
  left: "M13 8H3M7 4L3 8l4 4",
  right: "M3 8h10M9 4l4 4-4 4",
  close: "M4 4l8 8M12 4l-8 8",
  plus: "M3 8h10M8 3v10",
  minus: "M3 8h10",
  target: "M2 5.5V2h3.5M10.5 2H14v3.5M14 10.5V14h-3.5M5.5 14H2v-3.5M7 7h2v2H7z",
  contrast: "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M9.5 2.5v11M11 3v10M12.5 4.5v7",
  dots: "M2.5 7.5h1v1h-1zM7.5 7.5h1v1h-1zM12.5 7.5h1v1h-1z",
  tree: "M6.5 2h3v3h-3zM2 11h3v3H2zM11 11h3v3h-3zM7 5l-3.5 6M9 5l3.5 6",
  table: "M2 3h12v10H2zM2 6.5h12M6.5 3v10",
  board: "M2 2h12v12H2zM2 6h12M2 10h12M6 2v12M10 2v12",
  clock: "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 5v3l2 1.5",
};

export type IconName = keyof typeof icons;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={icons[name]} />
    </svg>
  );
}

interface Props {
  onPress: () => void;
  children?: ComponentChildren;
  icon?: IconName;
  /** The accessible name, for a button that shows only an icon. */
  label?: string;
  hint?: string;
  /** Any of "primary", "small", "quiet" and "push". */
  look?: string;
  disabled?: boolean;
  /** For a button that stays down until it is pressed again. */
  pressed?: boolean;
  /** The id of the element that says what this button acts on. */
  describedBy?: string;
  /** The key that does the same, shown after the name. */
  shortcut?: string;
  buttonRef?: Ref<HTMLButtonElement>;
}

/** A disabled one stays focusable, so that the keyboard keeps its place when a press disables it. */
export function Button(props: Props) {
  const {
    onPress,
    children,
    icon,
    label,
    hint,
    look = "",
    disabled,
    pressed,
    describedBy,
    shortcut,
    buttonRef,
  } = props;
  return (
    <button
      type="button"
      ref={buttonRef}
      class={`button ${look}`}
      title={hint ?? label}
      aria-label={label}
      aria-disabled={disabled}
      aria-pressed={pressed}
      aria-describedby={describedBy}
      data-key={shortcut}
      onClick={disabled ? undefined : () => onPress()}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
