import { element, scroller, shape } from "../dom.js";
import type { Drawing, DrawnLine } from "../worker/graph-layout.js";

const CAPTION =
  "Each point is a triad. A line between two sums over its projection; a heavy line, over its momentum too.";

function pathOf({ tail, middle, head }: DrawnLine): string {
  const start = `M${tail.x} ${tail.y}`;
  if (!head) return `${start}L${middle.x} ${middle.y}`;
  if (head.x === tail.x && head.y === tail.y)
    return `${start}A1 1 0 0 0 ${middle.x} ${middle.y}A1 1 0 0 0 ${tail.x} ${tail.y}`;
  // The parabola that is at the label halfway along.
  const [x, y] = [2 * middle.x - (tail.x + head.x) / 2, 2 * middle.y - (tail.y + head.y) / 2];
  return `${start}Q${x} ${y} ${head.x} ${head.y}`;
}

export function drawGraph({ width, height, vertices, lines }: Drawing): HTMLElement {
  const drawing = shape(
    "svg",
    { width, height, role: "img", "aria-label": `A graph of ${vertices.length} triads and ${lines.length} lines` },
    ...lines.map((line) => shape("path", { d: pathOf(line), class: line.isSummed ? "summed" : "" })),
    ...vertices.map(({ x, y }) => shape("circle", { cx: x, cy: y, r: 4.5 })),
    ...lines.map(({ middle, label }) => shape("text", { ...middle }, label)),
  );
  return element("figure", { class: "graph" }, scroller("Graph", drawing), element("figcaption", {}, CAPTION));
}
