// Sums over projections become edges. Two legs of one momentum with opposite projections are joined, if the indices
// then run over just the projections of the new edges, and the phase is (-1)^(j-m) for each, up to a constant:
//   Σ_m (-1)^m (j j k; m -m 0)   is   (-1)^j times a vertex whose first two ends are joined in a loop.
import { LinearForm, type Substitution } from "../../symbolic/algebra/linear-form.js";
import { stepOf } from "../../symbolic/symbols/theorems.js";
import { namesInTerm } from "../../symbolic/terms/term-names.js";
import { listed } from "./cutting.js";
import type { Diagram } from "./diagram.js";
import { isUnitStep } from "./draw.js";

/** Ways to pair the legs that are tried for one set of indices, and sets of indices that are tried. */
const [MAX_PAIRINGS, MAX_SUBSETS] = [300, 200];

type Pair = readonly [number, number];

const dependsOn = ({ names }: LinearForm, indices: readonly string[]) => names.some((name) => indices.includes(name));

function arePartners(diagram: Diagram, first: number, second: number): boolean {
  const [m, n] = [first, second].map((leg) => diagram.projection(leg));
  return diagram.momentum(first).key === diagram.momentum(second).key && [m.key, m.negated().key].includes(n.key);
}

function* pairings(diagram: Diagram, legs: readonly number[]): Generator<Pair[]> {
  if (legs.length === 0) return yield [];
  const [first, ...others] = legs;
  const isApart = (leg: number) => Number(diagram.holder(leg) !== diagram.holder(first));
  for (const second of others
    .filter((leg) => arePartners(diagram, first, leg))
    .sort((a, b) => isApart(b) - isApart(a))) {
    for (const rest of pairings(
      diagram,
      others.filter((leg) => leg !== second),
    ))
      yield [[first, second], ...rest];
  }
}

/**
 * Values of the indices at which some of the legs have their largest projection. They exist if the indices and those
 * projections determine each other in whole steps.
 */
function topValues(diagram: Diagram, legs: readonly number[], indices: readonly string[]): Substitution | undefined {
  const values = new Map<string, LinearForm>();
  for (let before = -1; values.size > before;) {
    before = values.size;
    for (const leg of legs) {
      const gap = diagram.projection(leg).minus(diagram.momentum(leg)).substitute(values);
      const index = indices.find((name) => isUnitStep(gap, name));
      if (index === undefined) continue;
      const value = new Map([[index, LinearForm.variable(index).plus(gap, -stepOf(gap, index))]]);
      for (const [name, known] of values) values.set(name, known.substitute(value));
      values.set(index, value.get(index) ?? gap);
    }
  }
  return values.size === indices.length ? values : undefined;
}

function joined(
  original: Diagram,
  pairs: readonly Pair[],
  indices: readonly string[],
  top: Substitution,
): Diagram | undefined {
  const diagram = original.copy();
  let loops = 0;
  for (const [tail, head] of pairs) {
    const graph = diagram.reach(diagram.holder(head) ?? []);
    const isLoop = graph.some((node) => node.includes(tail));
    const isOpposite = diagram.projection(tail).plus(diagram.projection(head)).isZero;
    if (isLoop && !isOpposite) return undefined;
    if (!isOpposite) diagram.flip(graph);
    diagram.joinLegs(tail, head);
    loops += Number(isLoop);
  }
  // The indices are a whole number of steps from their top values, so an even multiple of one can be taken there.
  const { phase } = diagram.term;
  if (loops !== indices.length || indices.some((index) => stepOf(phase, index) % 2 !== 0)) return undefined;
  diagram.term = { ...diagram.term, phase: phase.substitute(top) };
  diagram.indices = diagram.indices.filter((index) => !indices.includes(index));
  return diagram;
}

/** The diagram with its sums over just these projections as edges, if they are. */
export function withEdgesFor(diagram: Diagram, indices: readonly string[]): Diagram | undefined {
  const legs = diagram.legsOf(diagram.vertices).filter((leg) => dependsOn(diagram.projection(leg), indices));
  const top = topValues(diagram, legs, indices);
  if (!top) return undefined;
  let tried = 0;
  for (const pairs of pairings(diagram, legs)) {
    const result = joined(diagram, pairs, indices, top);
    const momenta = pairs.map(([leg]) => diagram.momentum(leg));
    result?.note(
      (write) => `The sums over projections join the lines ${listed(momenta, write)}, each with the phase (-1)^(j-m).`,
    );
    if (result || ++tried === MAX_PAIRINGS) return result;
  }
  return undefined;
}

/** The indices that stand only in the phase, in legs that can be paired, and in `besides`. */
export function pairableIndices(
  diagram: Diagram,
  besides = namesInTerm({ ...diagram.term, phase: LinearForm.ZERO }),
): string[] {
  const legs = diagram.legsOf(diagram.vertices);
  const single = legs.filter((leg) => legs.filter((other) => arePartners(diagram, leg, other)).length % 2 === 1);
  const barred = [
    ...diagram.vertices.flatMap((node) => diagram.triad(node)),
    ...diagram.limits.map(({ form }) => form),
    ...single.map((leg) => diagram.projection(leg)),
  ].flatMap(({ names }) => names);
  const inLegs = legs.flatMap((leg) => diagram.projection(leg).names);
  return diagram.indices.filter(
    (index) => inLegs.includes(index) && !barred.includes(index) && !besides.includes(index),
  );
}

/** The diagram with as many sums over projections turned into edges as can be, unless that is none. */
export function sumProjections(diagram: Diagram): Diagram | undefined {
  const queue = [pairableIndices(diagram)];
  const seen = new Set<string>();
  for (const indices of queue) {
    const result = indices.length > 0 && withEdgesFor(diagram, indices);
    if (result) return result;
    for (const fewer of indices.map((_, i) => indices.toSpliced(i, 1)))
      if (seen.size < MAX_SUBSETS && seen.size < seen.add(fewer.join()).size) queue.push(fewer);
  }
  return undefined;
}
