import { shape } from "../dom.js";
import type { Plot, Point } from "../../../src/api/plot.js";

const HEIGHT = 230;
const MARGIN = { top: 12, right: 26, bottom: 26, left: 56 };

/** About `count` round numbers that lie in a range, no closer than `finest`. */
function ticks(low: number, high: number, count: number, finest = 0): number[] {
  const rough = Math.max((high - low) / count, finest);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(14)),
  );
}

function scale(low: number, high: number, from: number, to: number): (value: number) => number {
  return (value) => from + ((value - low) / (high - low)) * (to - from);
}

const withMinus = (text: string): string => text.replaceAll("-", "−");
const heightLabel = (y: number): string =>
  withMinus(y !== 0 && (Math.abs(y) < 1e-3 || Math.abs(y) >= 1e5) ? y.toExponential() : String(y));

/** From 0 to the extremes, with a little room. Values too small to scale are drawn as 0. */
function heightRange(points: readonly Point[]): [number, number] {
  const heights = points.map(({ y }) => y);
  const [low, high] = [Math.min(0, ...heights), Math.max(0, ...heights)];
  return high - low < 1e-300 ? [-1, 1] : [1.05 * low, 1.05 * high];
}

/** A stem for each point: the variable is discrete, so no line joins them. */
export function drawChart({ axis, points }: Plot, width: number): SVGElement {
  const [left, right, bottom] = [MARGIN.left, width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const [first, last] = [points[0].x - 0.5, points[points.length - 1].x + 0.5];
  const [low, high] = heightRange(points);
  const [toX, toY] = [scale(first, last, left, right), scale(low, high, bottom, MARGIN.top)];
  const radius = Math.max(1, Math.min(3.5, (right - left) / points.length / 2.5));
  const rule = (y: number, kind: string) => shape("line", { class: kind, x1: left, x2: right, y1: toY(y), y2: toY(y) });
  const stem = ({ x, y, label, isGiven }: Point) =>
    shape(
      "g",
      { class: isGiven ? "point given" : "point" },
      shape("title", {}, `${label}: ${y}`),
      shape("line", { x1: toX(x), x2: toX(x), y1: toY(0), y2: toY(y) }),
      shape("circle", { cx: toX(x), cy: toY(y), r: isGiven ? 5 : radius }),
    );
  const label = `The value at ${points.length} points, from ${points[0].label} to ${points[points.length - 1].label}`;
  return shape(
    "svg",
    { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": label },
    ...ticks(low, high, 6).flatMap((y) => [
      rule(y, y === 0 ? "axis" : "rule"),
      shape("text", { x: left - 8, y: toY(y) + 4, "text-anchor": "end" }, heightLabel(y)),
    ]),
    ...ticks(first, last, (right - left) / (32 + 6 * String(last).length), 1).map((x) =>
      shape("text", { x: toX(x), y: HEIGHT - 6, "text-anchor": "middle" }, withMinus(String(x))),
    ),
    shape("text", { class: "name", x: width - 2, y: toY(0) + 4, "text-anchor": "end" }, axis),
    ...points.map(stem),
  );
}
