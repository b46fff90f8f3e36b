import { element, math, scroller, shape } from "../dom.js";
import type { Tree } from "../worker/recouple.js";

/** In pixels. */
const LEVEL_HEIGHT = 52;
const LETTER_WIDTH = 9;
const PADDING = 20;

const longestName = ({ name, children }: Tree): number => Math.max(name.length, ...children.map(longestName));

/** The leaves in a row at the top, and each coupled momentum below the two that it couples. */
export function drawTree(tree: Tree, caption: string): HTMLElement {
  const spacing = Math.max(52, 22 + LETTER_WIDTH * longestName(tree));
  const lines: SVGElement[] = [];
  const labels: HTMLElement[] = [];
  let leaves = 0;

  function place({ label, children }: Tree): { x: number; y: number } {
    const above = children.map(place);
    const isLeaf = above.length === 0;
    const x = isLeaf ? (leaves++ + 0.5) * spacing : (above[0].x + above[1].x) / 2;
    const y = isLeaf ? PADDING : Math.max(above[0].y, above[1].y) + LEVEL_HEIGHT;
    // A branch drops straight down to the last level, so that it crosses no other.
    lines.push(...above.map((from) => shape("path", { d: `M${from.x} ${from.y}V${y - LEVEL_HEIGHT}L${x} ${y}` })));
    const node = element("span", { class: isLeaf ? "node leaf" : "node" }, math(label));
    Object.assign(node.style, { left: `${x}px`, top: `${y}px` });
    labels.push(node);
    return { x, y };
  }

  const height = place(tree).y + PADDING;
  const drawing = element(
    "div",
    { class: "tree" },
    shape("svg", { width: leaves * spacing, height }, ...lines),
    ...labels,
  );
  return element("figure", {}, scroller(caption, drawing), element("figcaption", {}, caption));
}
