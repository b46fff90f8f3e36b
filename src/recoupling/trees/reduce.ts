import { WignerError } from "../../numeric/errors.js";
import { arrange } from "../formula/arrange.js";
import type { RecouplingFormula } from "../formula/formula.js";
import { edgeOf, type Graph, type Vertex } from "../graph/graph.js";
import { distinct, raise, triadsOf, type Product } from "../formula/product.js";
import { searchReductions, type Step } from "../graph/search.js";
import { factorOf } from "../graph/signs.js";
import { firstImage, sixJImages } from "../formula/symbol-images.js";
import { variablesOf, type Coupling } from "./coupling-tree.js";
import { joinTrees } from "./join-trees.js";

/** The width of the search at each effort from 1 up. */
const WIDTHS = [1, 8, 32, 128, 512];
const MAX_EFFORT = WIDTHS.length;
const DEFAULT_EFFORT = 3;

interface ReduceOptions {
  /** From 1 to 5. Each step up takes about four times as long, and never gives a longer formula. */
  readonly effort?: number;
  /**
   * Variables that will be small numbers while others stay symbolic or large. If the search finds a way, every sum then
   * has a range (a, b) in which a or b is one of these, or an index that such numbers bound. This may take more sums.
   */
  readonly small?: readonly string[];
}

function assess(steps: Step[]) {
  const factors = steps.map(factorOf);
  const indices = steps.flatMap((step) => (step.kind === "interchange" ? [step.newEdge] : []));
  // A sum over three 6j symbols is a 9j symbol, or else the search would have done without it.
  const nineJs = indices.filter((edge) => factors.filter(({ sixJ }) => sixJ?.includes(edge)).length === 3).length;
  // No triad can take an edge with an odd coefficient out of the phase.
  const odd = new Set<number>();
  for (const edge of factors.flatMap(({ sign }) => sign)) if (!odd.delete(edge)) odd.add(edge);
  return { steps, sums: indices.length, nineJs, phaseLength: odd.size };
}

function shortestReduction(graph: Graph, firstNewEdge: number, effort: number, smallEdges: number[]): Step[] {
  // A wider beam can miss what a narrower one finds, so all are tried.
  const search = (small?: number[]) =>
    WIDTHS.slice(0, effort).flatMap((width) => searchReductions(graph, firstNewEdge, width, small));
  const withShortSums = search(smallEdges);
  const [best] = (withShortSums.length > 0 ? withShortSums : search())
    .map(assess)
    .sort((a, b) => a.sums - b.sums || b.nineJs - a.nineJs || a.phaseLength - b.phaseLength);
  return best.steps;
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
    if (step.kind === "interchange") this.addIndex(step.newEdge);
    const { sign, sixJ } = factorOf(step);
    for (const edge of sign) raise(this.product.phase, this.labels[edge], 1);
    this.lines.push(this.describe(step, sixJ && this.addSixJ(sixJ)));
  }

  private addIndex(edge: number): void {
    const index = freshIndex([...this.variables, ...this.product.indices]);
    this.labels[edge] = index;
    this.product.indices.push(index);
    raise(this.product.weights, index, 1);
  }

  private addSixJ(edges: readonly number[]): string {
    const images = sixJImages(edges.map((edge) => this.labels[edge]));
    const symbol = firstImage(images, [...this.variables, ...this.product.indices]);
    this.product.sixJs.push(symbol);
    return `{${symbol.slice(0, 3).join(" ")}; ${symbol.slice(3).join(" ")}}`;
  }

  private describe(step: Step, symbol: string | undefined): string {
    if (step.kind === "interchange") {
      const [before, after] = [step.before, step.after].map((pair) => pair.map((each) => this.show(each)).join(" "));
      return `Interchange ${before} to ${after}: a sum over ${this.labels[step.newEdge]}, and ${symbol}.`;
    }
    if (step.kind === "cut") {
      const sizes = step.sides.map((side) => side.length).sort((a, b) => a - b);
      return `Cut the edges ${this.show(step.vertex)}, leaving graphs of ${sizes.join(" and ")} vertices.`;
    }
    if (symbol !== undefined) return `A graph of 4 vertices gives ${symbol}.`;
    return `Both sides have the coupling ${this.show(step.graph[0])}, which gives at most a phase.`;
  }

  private show(vertex: Vertex): string {
    return `(${vertex.map((end) => this.labels[edgeOf(end)]).join(", ")})`;
  }
}

/** The recoupling coefficient as sums over products of 6j symbols. The same input always gives the same formula. */
export function reduceCoupling(coupling: Coupling, options: ReduceOptions = {}): RecouplingFormula {
  const { effort = DEFAULT_EFFORT, small = [] } = options;
  if (!Number.isInteger(effort) || effort < 1 || effort > MAX_EFFORT) {
    throw new WignerError(`The effort must be a whole number from 1 to ${MAX_EFFORT}, not ${String(effort)}.`);
  }
  const variables = variablesOf(coupling);
  const joined = joinTrees(coupling);
  const { factor: product } = joined;
  const recorder = new Recorder(product, [...joined.labels], variables);
  const smallEdges = joined.labels.flatMap((label, edge) => (small.includes(label) ? [edge] : []));
  for (const graph of joined.graphs) {
    for (const step of shortestReduction(graph, recorder.labels.length, effort, smallEdges)) recorder.record(step);
  }
  const deltas = distinct(joined.deltas);
  const fromCuts = triadsOf(product).filter((triad) => triad.every((label) => variables.includes(label)));
  const triads = distinct([...joined.triads, ...fromCuts]);
  return {
    variables,
    deltas,
    triads,
    expression: arrange(product, variables, triads, small),
    sums: product.indices.length,
    sixJs: product.sixJs.length,
    steps: [...deltas.map(([a, b]) => `${a} and ${b} couple the same momenta: δ(${a}, ${b}).`), ...recorder.lines],
  };
}
