// A drawing as an SVG file that needs nothing else: no style sheet, no variables, no script.
import { save } from "../save.ts";
import type { Rect } from "./geometry.ts";

const namespace = "http://www.w3.org/2000/svg";

const inherited = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "paint-order",
  "font-family",
  "font-size",
  "font-style",
  "font-weight",
  "text-anchor",
  "fill-opacity",
  "stroke-opacity",
  "visibility",
];

/** Characters that XML cannot hold even when escaped. A quoted atom may have them. */
const notXml = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** The part of a drawing's plane that a camera shows. */
type Shown = Rect & { scale: number };

/** Saves the drawing at the size and with the edges that it has on the screen. */
export function download(drawing: SVGGElement, shown: Shown, title: string, fileName: string): void {
  save(new Blob([standalone(drawing, shown, title)], { type: "image/svg+xml" }), fileName);
}

function standalone(drawing: SVGGElement, { x, y, width, height, scale }: Shown, title: string): string {
  const size = { width: Math.round(width * scale), height: Math.round(height * scale) };
  const svg = element("svg", { viewBox: `${x} ${y} ${width} ${height}`, ...size, role: "img" });
  svg.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
  const heading = element("title", {});
  heading.textContent = title;
  const paper = getComputedStyle(drawing).getPropertyValue("--panel").trim();
  svg.append(heading, element("rect", { x, y, width, height, fill: paper }), painted(drawing));
  const text = new XMLSerializer().serializeToString(svg).replace(notXml, "\ufffd");
  return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
}

function element(name: string, attributes: Record<string, string | number>): SVGElement {
  const made = document.createElementNS(namespace, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

/** A copy with its styles as attributes, which slide programs and drawing programs read more reliably than CSS. */
function painted(source: Element, parent?: CSSStyleDeclaration): SVGElement {
  const copy = element(source.localName, {});
  for (const { name, value } of source.attributes) {
    if (!/^(class|style|role|tabindex)$|^(aria|data)-/.test(name)) copy.setAttribute(name, value);
  }
  const style = getComputedStyle(source);
  for (const name of inherited) {
    const value = style.getPropertyValue(name);
    if (value === parent?.getPropertyValue(name)) continue;
    copy.setAttribute(name, name === "fill" || name === "stroke" ? plainColour(value) : value);
  }
  if (style.textDecorationLine !== "none") copy.setAttribute("text-decoration", style.textDecorationLine);
  if (style.opacity !== "1") copy.setAttribute("opacity", style.opacity);
  if (style.vectorEffect !== "none") copy.setAttribute("vector-effect", style.vectorEffect);
  // Few programs besides browsers know dominant-baseline, with which the page centres text.
  if (source.localName === "text") copy.setAttribute("dy", "0.35em");
  for (const child of source.childNodes) {
    if (!(child instanceof Element)) copy.append(child.cloneNode());
    else if (child.localName === "title" || getComputedStyle(child).display !== "none")
      copy.append(painted(child, style));
  }
  return copy;
}

/** Mixed colours are computed as `color(srgb …)`, which SVG 1.1 does not have. */
function plainColour(value: string): string {
  const channels = /^color\(srgb (\S+) (\S+) ([^\s)]+)/.exec(value)?.slice(1);
  return channels ? `rgb(${channels.map((share) => Math.round(255 * Number(share))).join(", ")})` : value;
}
