// Programs by which to judge the tracer's pictures, and a walk that looks at every step of one.
import type { Playground } from "./playground.ts";

export const pictures = {
  "a result built on the way down": {
    program: "join([], Ys, Ys).\njoin([X|Xs], Ys, [X|Zs]) :- join(Xs, Ys, Zs).",
    query: "join([p,q,r], [s], All)",
  },
  "a result built on the way up": {
    program: "power(0, 1).\npower(N, P) :- N > 0, K is N - 1, power(K, Half), P is 2 * Half.",
    query: "power(3, P)",
  },
  "two recursive calls": {
    program: `quick([], []).
quick([Pivot|Xs], Sorted) :-
    split(Xs, Pivot, Low, High), quick(Low, Left), quick(High, Right), append(Left, [Pivot|Right], Sorted).
split([], _, [], []).
split([X|Xs], Pivot, [X|Low], High) :- X =< Pivot, split(Xs, Pivot, Low, High).
split([X|Xs], Pivot, Low, [X|High]) :- X > Pivot, split(Xs, Pivot, Low, High).`,
    query: "quick([5,2,8,3], Sorted)",
  },
  backtracking: {
    program: `board(Rows) :- put([1,2,3,4], [], Rows).
put([], Rows, Rows).
put(Free, Done, Rows) :- select(Row, Free, Left), clear(Row, 1, Done), put(Left, [Row|Done], Rows).
clear(_, _, []).
clear(Row, Gap, [R|Rs]) :- Row =\\= R + Gap, Row =\\= R - Gap, Next is Gap + 1, clear(Row, Next, Rs).`,
    query: "board(Rows)",
  },
  "a grammar": {
    program: `sentence --> subject, action.
subject --> article, noun.
action --> verb, subject.
action --> verb.
article --> [one].
article --> [every].
noun --> [owl].
noun --> [fox].
verb --> [hears].`,
    query: "phrase(sentence, [every,fox,hears,one,owl])",
  },
  collecting: {
    program:
      "mark(ida, 35).\nmark(jo, 62).\nmark(kit, 80).\npassed(Names) :- findall(N, (mark(N, M), M >= 40), Names).",
    query: "passed(Names), forall(member(N, Names), mark(N, _)), setof(M, N^mark(N, M), Ms)",
  },
  negation: {
    program: "tool(saw).\ntool(drill).\nlent(drill).\nfree(T) :- tool(T), \\+ lent(T).",
    query: "free(T)",
  },
  "a search that never ends": {
    program: `road(w, x).\nroad(x, y).\nroad(y, w).\nroad(y, z).
reach(A, B) :- road(A, B).\nreach(A, B) :- road(A, C), reach(C, B).`,
    query: "reach(w, v)",
  },
};

interface Walk {
  /** The most steps to take. */
  steps: number;
  /** How many levels of calls must be drawn before any may be folded. */
  levels: number;
}

/** Steps from the first port, and lists what is wrong with the boxes on the way. */
export function walk(app: Playground, limits: Walk): Promise<{ steps: number; faults: string[] }> {
  return app.button("Step").evaluate(async (button: HTMLElement, { steps, levels }) => {
    const svg = document.querySelector(".box-view .canvas-sheet") as SVGSVGElement;
    const shown = () => Number(svg.closest<HTMLElement>(".box-view")?.dataset.step);
    const faults: string[] = [];
    // Worked out from the lit ports alone, and not from what the picture says is open.
    const open = ["0"];
    let places = new Map<string, string>();
    let step = 1;
    for (; ; step++) {
      while (shown() !== step) await new Promise((resolve) => setTimeout(resolve));
      const fault = (text: string) => faults.push(`step ${step}: ${text}`);
      const lit = svg.querySelector<SVGElement>(".port.active") as SVGElement;
      const isEntering = lit.dataset.port === "Call" || lit.dataset.port === "Redo";
      if (isEntering) open.push(`${lit.closest<SVGElement>("[data-box]")?.dataset.box}`);

      const canvas = svg.getBoundingClientRect();
      const texts = [...svg.querySelectorAll("text")].filter((text) => text.textContent);
      const rects = texts.map((text) => text.getBoundingClientRect());
      for (const [i, a] of rects.entries()) {
        const text = texts[i] as SVGTextElement;
        const [right, bottom] = [Math.min(canvas.right, innerWidth), Math.min(canvas.bottom, innerHeight)];
        const isInside =
          a.left >= canvas.left && a.right <= right && a.top >= Math.max(canvas.top, 0) && a.bottom <= bottom;
        if (!isInside) fault(`${text.textContent} is out of view`);
        const pixels = Number.parseFloat(getComputedStyle(text).fontSize) * (text.getScreenCTM()?.a ?? 0);
        if (pixels < 11) fault(`${text.textContent} is ${pixels} px`);
        const overlaps = (b: DOMRect) =>
          Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
          Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
        if (rects.slice(0, i).some(overlaps)) fault(`${text.textContent} overlaps other text`);
      }

      const missing = open.filter((id) => !svg.querySelector(`[data-box="${id}"] text`));
      const folded = Number.parseInt(svg.querySelector(".frame.folded")?.textContent ?? "0", 10);
      if (missing.length !== folded || missing.includes("0"))
        fault(`boxes ${missing} are missing, and ${folded} folded`);
      if (folded > 0 && open.length - 1 <= levels) fault(`${open.length - 1} levels are folded`);

      const frames = folded > 0 ? [] : [...svg.querySelectorAll<SVGElement>(".frame")];
      const placeOf = (frame: Element) => {
        const { left, top } = (frame.querySelector("text") as Element).getBoundingClientRect();
        return `${Math.round(left)}, ${Math.round(top)}`;
      };
      const now = new Map(frames.map((frame) => [`${frame.dataset.box}`, placeOf(frame)]));
      for (const [id, place] of now) if ((places.get(id) ?? place) !== place) fault(`box ${id} has moved`);
      places = now;

      if (!isEntering) open.pop();
      const isLast = new RegExp(`step ${step} of ${step}(?!\\d)`).test(document.body.textContent ?? "");
      if (step === steps || isLast || faults.length > 20) return { steps: step, faults };
      button.click();
    }
  }, limits);
}
