import { WignerError } from "../../numeric/errors.js";
import { freshName } from "../../symbolic/terms/term-names.js";
import { multiplyTerms, type Term, term } from "../../symbolic/terms/term.js";
import { arrange } from "../formula/arrange.js";
import type { RecouplingFormula, SixJ } from "../formula/formula.js";
import { edgeOf, type Graph, type Vertex } from "../graph/graph.js";
import { distinct, phaseFrom, symbolIn, triadsOf, weightOf } from "../formula/labels.js";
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

/** Turns the steps of a reduction into the factors of a sum, and into words. */
class Recorder {
  readonly lines: string[] = [];
  readonly indices: string[] = [];
  private readonly signs: string[] = [];
  private readonly sixJs: SixJ[] = [];

  constructor(
    /** The label of each edge; an interchange adds one. */
    readonly labels: string[],
    private readonly variables: readonly string[],
  ) {}

  get product(): Term {
    return term({
      phase: phaseFrom(this.signs.map((label) => [label, 1])),
      linears: this.indices.map((index) => weightOf(index, 1)),
      opaque: this.sixJs.map(symbolIn),
    });
  }

  record(step: Step): void {
    if (step.kind === "interchange") this.addIndex(step.newEdge);
    const { sign, sixJ } = factorOf(step);
    this.signs.push(...sign.map((edge) => this.labels[edge]));
    this.lines.push(this.describe(step, sixJ && this.addSixJ(sixJ)));
  }

  private addIndex(edge: number): void {
    const index = freshName("k1", [...this.variables, ...this.indices]);
    this.labels[edge] = index;
    this.indices.push(index);
  }

  private addSixJ(edges: readonly number[]): string {
    const images = sixJImages(edges.map((edge) => this.labels[edge]));
    const symbol = firstImage(images, [...this.variables, ...this.indices]);
    this.sixJs.push(symbol);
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
  const recorder = new Recorder([...joined.labels], variables);
  const smallEdges = joined.labels.flatMap((label, edge) => (small.includes(label) ? [edge] : []));
  for (const graph of joined.graphs) {
    for (const step of shortestReduction(graph, recorder.labels.length, effort, smallEdges)) recorder.record(step);
  }
  const { indices } = recorder;
  const product = multiplyTerms(joined.factor, recorder.product);
  const deltas = distinct(joined.deltas);
  const fromCuts = triadsOf(product).filter((triad) => triad.every((label) => variables.includes(label)));
  const triads = distinct([...joined.triads, ...fromCuts]);
  return {
    variables,
    deltas,
    triads,
    expression: arrange({ indices, term: product, limits: [] }, variables, triads, small),
    sums: indices.length,
    sixJs: product.opaque.length,
    steps: [...deltas.map(([a, b]) => `${a} and ${b} couple the same momenta: δ(${a}, ${b}).`), ...recorder.lines],
  };
}
