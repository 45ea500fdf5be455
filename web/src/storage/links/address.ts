/** A place in the lessons or the gallery. docs/reference/formats.md has the format. */
export interface Address {
  shelf: "lessons" | "examples";
  /** A lesson or an example. Without it, the list of them. */
  id?: string;
  exercise?: string;
}

const version = 1;

export function fragmentOf({ shelf, id, exercise }: Address): string {
  return [`#learn${version}`, shelf, id, exercise].filter(Boolean).join("/");
}

/** Gives the reason if the fragment is an address that cannot be read, and nothing if it is not an address. */
export function readAddress(fragment: string): Address | string | undefined {
  const [, made, path = ""] = /^#learn(\d+)(.*)$/.exec(fragment) ?? [];
  if (made === undefined) return undefined;
  if (Number(made) > version) return "This address was made by a newer version of Fourport.";
  // A link that ends a sentence often takes the punctuation with it.
  const [, shelf = "lessons", id, exercise] = path.replace(/[^a-z\d]+$/i, "").split("/");
  if (shelf !== "lessons" && shelf !== "examples") return "This address is damaged or was cut short.";
  return { shelf, id, exercise };
}
