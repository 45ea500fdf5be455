import "./boxes.css";
import { useMemo, useState } from "preact/hooks";
import type { View } from "../../../../../wasm/src/protocol.ts";
import type { Trace } from "../../../state/trace/trace.ts";
import { Canvas } from "../../../ui/diagram/Canvas.tsx";
import type { Sheet, Subject } from "../../../ui/diagram/camera.ts";
import { Button } from "../../../ui/widgets/Button.tsx";
import { Diagram } from "./Diagram.tsx";
import { Handles } from "./Handles.tsx";
import { layOut, scaleFor } from "./layout.ts";
import { portRect } from "./scene.ts";

export function BoxView({ trace, view }: { trace: Trace; view: View }) {
  const [sheet, setSheet] = useState<Sheet>({ width: 900, height: 530, typeScale: 1 });
  const scale = scaleFor(sheet, view.boxes.extent);
  // Zooming out makes more room; zooming in only magnifies.
  const laidAt = Math.min(scale, sheet.chosenScale ?? scale);
  const room = { width: Math.max(sheet.width / laidAt, 300), height: sheet.height / laidAt };

  const scene = useMemo(() => layOut(view.boxes, room, view.previous), [view, room.width, room.height]);
  const subject = useMemo((): Subject => {
    const inner = scene.full.inner ?? scene.full;
    const whole = { x: 0, y: 0, width: room.width, height: Math.max(room.height, scene.height) };
    const top = { ...whole, width: 0, height: 0 };
    return { whole, scale, wanted: [top, inner, portRect(inner, view.port?.port ?? "call")] };
  }, [scene, scale]);

  const isElsewhere = view.boxes.inner.id !== view.port?.id;
  const backToCurrent = () => isElsewhere && trace.lookAt(undefined);
  return (
    <div class="box-view" data-step={view.step}>
      <Canvas
        label="Boxes"
        noun="box"
        subject={subject}
        file={{ name: `boxes-${view.step}.svg`, title: `The boxes of ${trace.query.value}, at step ${view.step}` }}
        onSheet={setSheet}
        onFind={backToCurrent}
      >
        <Diagram scene={scene} view={view} />
        {trace.live.value && <Handles scene={scene} onPick={(box) => trace.lookAt(box)} />}
      </Canvas>
      {isElsewhere && trace.live.value && (
        <div class="box-return">
          <Button look="small" onPress={backToCurrent}>
            Return to box {view.port?.id}
          </Button>
        </div>
      )}
    </div>
  );
}
