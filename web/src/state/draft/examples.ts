import type { Language, Text } from "../../storage/text.ts";

const prolog = `% Facts: who is a parent of whom.
parent(ada, ben).
parent(ada, cleo).
parent(cleo, dev).
parent(cleo, eve).

% A rule. Read ":-" as "if"
% and "," as "and".
grandparent(X, Z) :-
    parent(X, Y),
    parent(Y, Z).
`;

const preflog = `% A stay must be near the beach.
% Wifi is nice, but optional.
stay(X) :-
    near_beach(X) and opt wifi(X).

% On foot is best; by bus, second.
near_beach(X) :-
    walk(X) or alt bus(X).

walk(marina).  walk(dunes).
bus(hilltop).
wifi(marina).  wifi(hilltop).
`;

export const starters: Record<Language, Omit<Text, "dialect">> = {
  prolog: { language: "prolog", program: prolog, query: "grandparent(ada, Who)" },
  preflog: { language: "preflog", program: preflog, query: "stay(Hotel)" },
};
