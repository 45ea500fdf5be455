import "./truth.css";

/** `truth` is as the engine writes it: "T0", "F2" or "0". */
export function tone(truth: string): string {
  return truth.startsWith("T") ? "tone-good" : truth.startsWith("F") ? "tone-fail" : "tone-plain";
}

export function TruthBadge({ truth }: { truth: string }) {
  const definite = truth === "T0" || truth === "F0";
  return <span class={`truth ${tone(truth)} ${definite ? "definite" : ""}`}>{truth}</span>;
}

export function reading(truth: string): string {
  const order = Number(truth.slice(1));
  if (truth === "0") return "neither true nor false";
  if (truth.startsWith("T")) {
    return ["true", "true, by a second choice", "true, by a third choice"][order] ?? `true, by choice ${order + 1}`;
  }
  return ["false", "false, but only an option is missing"][order] ?? "false, but only a lesser option is missing";
}

export function TruthScale() {
  return (
    <div class="truth-scale">
      <span>worst</span>
      {["F0", "F1", "…", "0", "…", "T1", "T0"].map((truth) =>
        truth === "…" ? truth : <TruthBadge key={truth} truth={truth} />,
      )}
      <span>best</span>
    </div>
  );
}
