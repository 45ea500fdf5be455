import type { Binding } from "../../../../wasm/src/protocol.ts";
import { Button } from "../../ui/widgets/Button.tsx";

// A plain name or number would be a tree of one node.
const leaf = /^(?:[\p{L}\p{M}\p{N}_]+|-?[\d.]+|\[\]|'[^']*'|"[^"]*")$/u;

export function DrawButton({ binding, onDraw }: { binding: Binding; onDraw: (binding: Binding) => void }) {
  if (leaf.test(binding.display)) return null;
  return <Button look="quiet draw" icon="tree" label="Draw as a tree" onPress={() => onDraw(binding)} />;
}
