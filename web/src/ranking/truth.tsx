import "./ranking.css";

/** `truth` is as the engine writes it: "T0", "F2" or "0". */
export function TruthBadge({ truth }: { truth: string }) {
  const tone = truth.startsWith("T") ? "good" : truth.startsWith("F") ? "fail" : "plain";
  const definite = truth === "T0" || truth === "F0";
  return <span class={`truth tone-${tone} ${definite ? "definite" : ""}`}>{truth}</span>;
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
      <span>best</span>
      {["T0", "T1", "…", "0", "…", "F1", "F0"].map((truth) =>
        truth === "…" ? truth : <TruthBadge key={truth} truth={truth} />,
      )}
      <span>worst</span>
    </div>
  );
}
