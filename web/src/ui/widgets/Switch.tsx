interface Props<T extends string> {
  label: string;
  hint?: string;
  names: Record<T, string>;
  chosen: T;
  onChoose: (choice: T) => void;
}

/** A few choices side by side, of which one is on. */
export function Switch<T extends string>({ label, hint, names, chosen, onChoose }: Props<T>) {
  return (
    <div class="switch" role="radiogroup" aria-label={label} title={hint}>
      {(Object.keys(names) as T[]).map((choice) => (
        <label key={choice} class={choice === chosen ? "chosen" : undefined}>
          <input type="radio" name={label} checked={choice === chosen} onChange={() => onChoose(choice)} />
          {names[choice]}
        </label>
      ))}
    </div>
  );
}
