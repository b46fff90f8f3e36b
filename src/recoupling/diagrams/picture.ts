import type { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { isHead } from "../graph/graph.js";
import type { Diagram } from "./diagram.js";

/** Vertices are counted from 0. A line runs from its tail to its head; a leg has no head, but a projection. */
export interface Picture {
  readonly vertices: number;
  readonly lines: readonly {
    readonly tail: number;
    readonly head?: number;
    readonly label: string;
    /** Whether its momentum is summed over. */
    readonly isSummed: boolean;
  }[];
}

/** The graphs of some diagrams side by side. */
export function pictureOf(diagrams: readonly Diagram[], write: (form: LinearForm) => string): Picture {
  const nodes = diagrams.flatMap(({ vertices }) => vertices);
  const lines = diagrams.flatMap((diagram) =>
    diagram.vertices.flatMap((node) =>
      node
        .filter((end) => !isHead(end))
        .map((end) => {
          const [j, head] = [diagram.momentum(end), diagram.holder(end ^ 1)];
          const label = head ? write(j) : `${write(j)}, ${write(diagram.projection(end))}`;
          return { tail: nodes.indexOf(node), head: head && nodes.indexOf(head), label, isSummed: diagram.hasIndex(j) };
        }),
    ),
  );
  return { vertices: nodes.length, lines };
}

/** In Graphviz's language. A summed momentum is bold. */
export function pictureToDot({ vertices, lines }: Picture): string {
  const edges = lines.flatMap(({ tail, head, label, isSummed }, i) => [
    ...(head === undefined ? [`leg${i} [style=invis];`] : []),
    `v${tail} -> ${head === undefined ? `leg${i}` : `v${head}`} [label=${JSON.stringify(label)}${isSummed ? ", style=bold" : ""}];`,
  ]);
  const statements = [
    "layout=neato;",
    "node [shape=point];",
    ...Array.from({ length: vertices }, (_, i) => `v${i};`),
    ...edges,
  ];
  return `digraph sum {\n${statements.map((line) => `  ${line}\n`).join("")}}\n`;
}
