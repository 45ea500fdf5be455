import { createContext } from "preact";
import type { Framing } from "./camera.ts";

/** What a panel offers the canvas inside it. A canvas with no mount has a bar of its own, and starts unframed. */
export interface Mount {
  /** Where the canvas's bar goes, so that it takes no row from the sheet. Null until the panel is drawn. */
  barSlot: Element | null;
  /** A framing to hold until the user moves the camera. */
  framing?: Framing;
  onMove(): void;
  /** Takes the way to read the camera's framing, and gives the way to withdraw it. */
  watch(read: () => Framing | undefined): () => void;
}

export const MountContext = createContext<Mount | undefined>(undefined);
