// Places a graph by springs. Each label is a body too, halfway along its line or at the end of its leg, so that labels
// keep apart and two lines between the same vertices bend away from each other.
import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from "d3-force";
import type { Picture } from "../../../src/api/simplification.js";

/** In pixels. */
const [HALF_LINE, LETTER_WIDTH, MARGIN] = [46, 7.5, 16];
const [REPULSION, GRAVITY, TICKS] = [220, 0.03, 400];

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface DrawnLine {
  readonly tail: Point;
  /** Where the label stands. The line passes through it, and a leg ends there. */
  readonly middle: Point;
  readonly head?: Point;
  readonly label: string;
  readonly isSummed: boolean;
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly vertices: readonly Point[];
  readonly lines: readonly DrawnLine[];
}

interface Body extends SimulationNodeDatum {
  readonly radius: number;
}

export function layOut({ vertices, lines }: Picture): Drawing {
  const bodies: Body[] = [
    ...Array.from({ length: vertices }, () => ({ radius: 8 })),
    ...lines.map(({ label }) => ({ radius: 8 + (LETTER_WIDTH * label.length) / 2 })),
  ];
  const springs = lines.flatMap(({ tail, head }, i) =>
    (head === undefined ? [tail] : [tail, head]).map((source) => ({
      source,
      target: vertices + i,
      length: HALF_LINE + bodies[vertices + i].radius / 2,
    })),
  );
  forceSimulation(bodies)
    .stop()
    .alphaDecay(1 - 0.001 ** (1 / TICKS))
    .force(
      "springs",
      forceLink<Body, (typeof springs)[number]>(springs)
        .distance(({ length }) => length)
        .strength(1),
    )
    .force("repulsion", forceManyBody().strength(-REPULSION))
    // Labels that could not pass each other would keep a graph from untangling, so they take up room only later.
    .tick(TICKS / 2)
    .alpha(0.5)
    .force(
      "labels",
      forceCollide<Body>(({ radius }) => radius),
    )
    // The page is wide, so the stronger pull is the vertical one.
    .force("x", forceX().strength(GRAVITY))
    .force("y", forceY().strength(3 * GRAVITY))
    .tick(TICKS);
  const left = Math.min(...bodies.map(({ x = 0, radius }) => x - radius)) - MARGIN;
  const top = Math.min(...bodies.map(({ y = 0 }) => y)) - 2 * MARGIN;
  const points = bodies.map(({ x = 0, y = 0 }) => ({ x: Math.round(x - left), y: Math.round(y - top) }));
  return {
    width: Math.ceil(Math.max(...points.map(({ x }, i) => x + bodies[i].radius))) + MARGIN,
    height: Math.max(...points.map(({ y }) => y)) + 2 * MARGIN,
    vertices: points.slice(0, vertices),
    lines: lines.map(({ tail, head, label, isSummed }, i) => ({
      tail: points[tail],
      middle: points[vertices + i],
      head: head === undefined ? undefined : points[head],
      label,
      isSummed,
    })),
  };
}
