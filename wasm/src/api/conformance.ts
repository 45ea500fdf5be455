// Fails the type check if an entry lacks something that the shipped declarations promise.
import type * as Browser from "./browser.ts";
import type * as Api from "./fourport.d.ts";
import type * as Node from "./node.ts";

type Keeps<Entry extends typeof Api> = Entry;

export type Entries = [Keeps<typeof Node>, Keeps<typeof Browser>];
