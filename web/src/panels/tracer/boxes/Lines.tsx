import type { Line } from "./line.ts";

export function Lines({ of }: { of: readonly Line[] }) {
  return (
    <>
      {of.map(
        ({ x, y, font, parts, whole, anchor }, index) =>
          parts.length > 0 && (
            <g key={index}>
              {whole && <title>{whole}</title>}
              <text x={x} y={y} font-size={font} text-anchor={anchor}>
                {parts.map(({ text, look }, part) => (
                  <tspan key={part} class={look}>
                    {text}
                  </tspan>
                ))}
              </text>
            </g>
          ),
      )}
    </>
  );
}
