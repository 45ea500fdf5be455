import type { ReadonlySignal } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { View } from "../../../ui/diagram/camera.ts";
import type { Rect } from "../../../ui/diagram/geometry.ts";
import { Rectangle } from "../../../ui/diagram/shapes.tsx";
import { bodyOf, idsInView, labelIds, letter } from "./labels.ts";
import { type Fit, type Placed, planeOf, snapped } from "./layout.ts";
import { Peek } from "./Peek.tsx";
import { type Shown, useLabels } from "./reading.ts";
import { type Target, targetAt } from "./strokes.ts";
import { TreeDiagram } from "./TreeDiagram.tsx";

interface Props {
  shown: Shown;
  fit: Fit;
  /** A signal, so that a pan renders nothing but this. */
  camera: ReadonlySignal<View>;
  /** The node that the keyboard has reached at this step. */
  reached?: Placed;
  onReach: (placed?: Placed) => void;
  onPick: (placed: Placed, isChain?: boolean) => void;
}

/** The tree as the camera sees it, with what the pointer and the keyboard do to it. */
export function Explorer({ shown, fit, camera, reached, onReach, onPick }: Props) {
  const { shape } = shown;
  // The camera follows a tree only once that has been rendered.
  const view = { ...camera.value, k: Math.max(camera.value.k, fit.scale) };
  const group = useRef<SVGGElement>(null);
  const [hovered, setHovered] = useState<Target & { in: Shown }>();
  /** The ID of the node that has the focus, or is about to get it. */
  const [focusedId, setFocusedId] = useState<number>();
  const focused = shape.byId.get(focusedId ?? -1);
  const target: Target | undefined = hovered?.in === shown ? hovered : reached?.node;
  const peeked = shape.byId.get(target?.id ?? -1);

  const { x, y, k } = snapped(view);
  const plane = useMemo(() => planeOf(fit, { x, y, k }), [fit, x, y, k]);
  const ids = useMemo(() => idsInView(shape, plane), [shape, plane]);
  const labels = useLabels(shown, peeked ? [...ids, ...labelIds(peeked)] : ids);
  const letterings = useMemo(() => letter(shape, plane, labels), [shape, plane, labels]);
  const drawing = useMemo(
    () => <TreeDiagram {...{ shape, plane, labels, letterings, focused }} />,
    [letterings, focused],
  );

  useLayoutEffect(() => {
    if (reached)
      group.current?.querySelector<SVGElement>(`[data-node="${reached.node.id}"]`)?.focus({ preventScroll: true });
  }, [reached]);

  function targetOf(event: MouseEvent): Target | undefined {
    const { node, chain } = (event.target as Element).closest<SVGElement>("[data-node], [data-chain]")?.dataset ?? {};
    if (node ?? chain) return { id: Number(node ?? chain), isChain: chain !== undefined };
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(group.current?.getScreenCTM()?.inverse());
    return targetAt(shape, plane, letterings, [at.x, at.y]);
  }

  function onPointerMove(event: PointerEvent) {
    const now = event.buttons === 0 ? targetOf(event) : undefined;
    const isSame = now?.id === hovered?.id && Boolean(now?.isChain) === Boolean(hovered?.isChain);
    if (!isSame || hovered?.in !== shown) setHovered(now && { ...now, in: shown });
  }

  function onClick(event: MouseEvent) {
    const clicked = targetOf(event);
    const placed = shape.byId.get(clicked?.id ?? -1);
    if (placed) onPick(placed, clicked?.isChain);
  }

  function reach(placed: Placed) {
    setFocusedId(placed.node.id);
    setHovered(undefined);
    onReach(placed);
  }

  function onFocusIn({ target }: FocusEvent) {
    const placed = shape.byId.get(Number((target as SVGElement).dataset.node));
    if (placed && (target as SVGElement).matches(":focus-visible")) reach(placed);
    else setFocusedId(placed?.node.id);
  }

  function onFocusOut({ relatedTarget }: FocusEvent) {
    if (relatedTarget instanceof SVGElement && relatedTarget.dataset.node) return;
    setFocusedId(undefined);
    onReach();
  }

  function onKeyDown(event: KeyboardEvent) {
    const from = shape.byId.get(Number((event.target as SVGElement).dataset.node));
    if (!from || event.ctrlKey || event.metaKey || event.altKey) return;
    const siblings = from.parent?.children ?? [];
    const go = (to?: Placed) => () => to && reach(to);
    const action = {
      ArrowUp: go(from.parent),
      ArrowDown: go(from.children[0]),
      ArrowLeft: go(siblings[siblings.indexOf(from) - 1]),
      ArrowRight: go(siblings[siblings.indexOf(from) + 1]),
      Enter: () => onPick(from),
      "+": from.node.chain && (() => onPick(from, true)),
      Escape: reached && (() => onReach()),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  const { unit } = plane;
  const sight: Rect = {
    x: (8 - view.x) / unit,
    y: (8 - view.y) / unit,
    width: fit.width / unit,
    height: fit.height / unit,
  };
  // The camera scales its world, and the tree spreads out instead, so that its marks and text keep their size.
  const transform = `scale(${unit / k})`;
  const handlers = {
    onPointerMove,
    onClick,
    onKeyDown,
    onFocusIn,
    onFocusOut,
    onPointerLeave: () => setHovered(undefined),
  };
  return (
    <g class={hovered?.in === shown ? "pointing" : undefined} {...handlers}>
      <g transform={transform}>
        <Rectangle of={plane.window} radius={0} look="tree-backdrop" />
      </g>
      <g class="diagram search-tree">
        <g ref={group} transform={transform}>
          {drawing}
        </g>
      </g>
      {peeked && (
        <g class="diagram search-tree" transform={transform}>
          <Peek
            placed={peeked}
            isChain={target?.isChain}
            {...{ labels, sight }}
            body={bodyOf(plane, peeked, letterings.get(peeked))}
          />
        </g>
      )}
    </g>
  );
}
