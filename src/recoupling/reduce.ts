import { WignerError } from "../numeric/errors.js";
import { arrange } from "./arrange.js";
import type { RecouplingFormula } from "./formula.js";
import { edgeOf, mirror, type Graph, type Vertex } from "./graph.js";
import { distinct, raise, triadsOf, type Product } from "./product.js";
import { searchReduction, type Step } from "./search.js";
import { closingSign, tetrahedron, thetaSign, type Sign } from "./signs.js";
import { firstImage, sixJImages } from "./symmetries.js";
import { variablesOf, type Coupling } from "./tree.js";
import { joinTrees } from "./yutsis.js";

/** The width of the search at each effort from 1 up. */
const WIDTHS = [1, 8, 32, 128, 512];
export const MAX_EFFORT = WIDTHS.length;
export const DEFAULT_EFFORT = 3;

export interface ReduceOptions {
  /** From 1 to 5. Each step up takes about four times as long, and never gives a longer formula. */
  readonly effort?: number;
}

const countSums = (steps: readonly Step[]) => steps.filter((step) => step.kind === "interchange").length;

/** A wider beam can miss what a narrower one finds, so all are tried. */
function shortestReduction(graph: Graph, firstNewEdge: number, effort: number): Step[] {
  return WIDTHS.slice(0, effort)
    .map((width) => searchReduction(graph, firstNewEdge, width))
    .reduce((best, steps) => (countSums(steps) < countSums(best) ? steps : best));
}

/** The first of k1, k2, … that no label has taken. k_1 takes k1 too, since both are printed alike. */
function freshIndex(labels: readonly string[]): string {
  const taken = new Set(labels.map((label) => label.replaceAll("_", "")));
  let number = 1;
  while (taken.has(`k${number}`)) number++;
  return `k${number}`;
}

/** Turns the steps of a reduction into factors of `product`, and into words. */
class Recorder {
  readonly lines: string[] = [];

  constructor(
    private readonly product: Product,
    /** The label of each edge; an interchange adds one. */
    readonly labels: string[],
    private readonly variables: readonly string[],
  ) {}

  record(step: Step): void {
    if (step.kind === "cut") {
      this.multiply(closingSign(step.vertex));
      const parts = step.sides.map((side) => side.length).sort((a, b) => a - b);
      this.lines.push(`Cut the edges ${this.show(step.vertex)}, leaving graphs of ${parts.join(" and ")} vertices.`);
    } else if (step.kind === "interchange") {
      // Σ_k (2k+1) times a vertex and its mirror is the identity on two edges; a tetrahedron then splits off.
      const index = freshIndex([...this.variables, ...this.product.indices]);
      this.labels[step.newEdge] = index;
      this.product.indices.push(index);
      raise(this.product.weights, index, 1);
      this.multiply(step.after.flatMap(closingSign));
      const symbol = this.addSixJ([...step.before, ...step.after.map(mirror)]);
      const [before, after] = [step.before, step.after].map((pair) => pair.map((v) => this.show(v)).join(" "));
      this.lines.push(`Interchange ${before} to ${after}: a sum over ${index}, and ${symbol}.`);
    } else if (step.graph.length === 4) {
      this.lines.push(`A graph of 4 vertices is ${this.addSixJ(step.graph)}.`);
    } else {
      this.multiply(thetaSign(step.graph));
      this.lines.push(`Both sides have the coupling ${this.show(step.graph[0])}, which gives at most a phase.`);
    }
  }

  private multiply(sign: Sign): void {
    for (const edge of sign) raise(this.product.phase, this.labels[edge], 1);
  }

  private addSixJ(graph: Graph): string {
    const { sign, edges } = tetrahedron(graph);
    const images = sixJImages(edges.map((edge) => this.labels[edge]));
    const symbol = firstImage(images, [...this.variables, ...this.product.indices]);
    this.multiply(sign);
    this.product.sixJs.push(symbol);
    return `{${symbol.slice(0, 3).join(" ")}; ${symbol.slice(3).join(" ")}}`;
  }

  private show(vertex: Vertex): string {
    return `(${vertex.map((end) => this.labels[edgeOf(end)]).join(", ")})`;
  }
}

/** The recoupling coefficient as sums over products of 6j symbols. The same input always gives the same formula. */
export function reduceCoupling(coupling: Coupling, { effort = DEFAULT_EFFORT }: ReduceOptions = {}): RecouplingFormula {
  if (!Number.isInteger(effort) || effort < 1 || effort > MAX_EFFORT) {
    throw new WignerError(`The effort must be a whole number from 1 to ${MAX_EFFORT}, not ${String(effort)}.`);
  }
  const variables = variablesOf(coupling);
  const joined = joinTrees(coupling);
  const { factor: product } = joined;
  const recorder = new Recorder(product, [...joined.labels], variables);
  for (const graph of joined.graphs) {
    for (const step of shortestReduction(graph, recorder.labels.length, effort)) recorder.record(step);
  }
  const deltas = distinct(joined.deltas);
  const fromCuts = triadsOf(product).filter((triad) => triad.every((label) => variables.includes(label)));
  const triads = distinct([...joined.triads, ...fromCuts]);
  return {
    variables,
    deltas,
    triads,
    expression: arrange(product, variables, triads),
    sums: product.indices.length,
    sixJs: product.sixJs.length,
    steps: [...deltas.map(([a, b]) => `${a} and ${b} couple the same momenta: δ(${a}, ${b}).`), ...recorder.lines],
  };
}
