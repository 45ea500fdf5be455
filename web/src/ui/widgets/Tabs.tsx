import "./tabs.css";

interface Props<Name extends string> {
  label: string;
  /** The id of the element that shows the chosen tab. */
  panel: string;
  titles: Record<Name, string>;
  chosen: Name;
  onChoose: (name: Name) => void;
}

const turns: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function Tabs<Name extends string>({ label, panel, titles, chosen, onChoose }: Props<Name>) {
  const names = Object.keys(titles) as Name[];

  function onKeyDown(event: KeyboardEvent) {
    const turn = turns[event.key];
    if (turn === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const index = (names.indexOf(chosen) + turn + names.length) % names.length;
    onChoose(names[index] ?? chosen);
    (event.currentTarget as HTMLElement).querySelectorAll("button")[index]?.focus();
  }

  return (
    <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === chosen}
          aria-controls={panel}
          tabIndex={name === chosen ? 0 : -1}
          onClick={() => onChoose(name)}
        >
          {titles[name]}
        </button>
      ))}
    </div>
  );
}
