// Decides whether two diagrams are the same up to a phase: the same labelled graphs, in any order and direction, with
// the same weights and limits, once the indices of one are written in those of the other.
import { LinearForm, type Substitution } from "../../symbolic/algebra/linear-form.js";
import { permutations } from "../../symbolic/symbols/symmetries.js";
import { stepOf } from "../../symbolic/symbols/theorems.js";
import { termKey } from "../../symbolic/terms/term.js";
import { isHead } from "../graph/graph.js";
import { integerForms, withoutIndices } from "../sums/factors.js";
import type { Diagram } from "./diagram.js";
import { isUnitStep } from "./draw.js";

/** Pairs of vertices that are tried. Only equal labels leave a choice. */
const MAX_TRIES = 20_000;
const ORDERS = permutations(3);

/** The values with one more, such that the form is 0; undefined if no unknown can make it so. */
function solved(gap: LinearForm, unknowns: readonly string[], values: Substitution): Substitution | undefined {
  const rest = gap.substitute(values);
  if (rest.isZero) return values;
  const unknown = unknowns.find((name) => isUnitStep(rest, name));
  if (unknown === undefined) return undefined;
  const value = new Map([[unknown, LinearForm.variable(unknown).plus(rest, -stepOf(rest, unknown))]]);
  return new Map([...[...values].map(([name, known]) => [name, known.substitute(value)] as const), ...value]);
}

interface Partial {
  /** The other diagram's end for each of the model's. */
  readonly ends: ReadonlyMap<number, number>;
  readonly values: Substitution;
  /** One end of each graph whose projections change sign. */
  readonly flipped: readonly number[];
}

class Matcher {
  private readonly order;
  private tries = 0;

  constructor(
    private readonly model: Diagram,
    private readonly other: Diagram,
  ) {
    this.order = model
      .graphs()
      .flatMap((graph) =>
        graph.map((node, i) => ({ node, signs: i > 0 ? [] : model.legsOf(graph).length > 0 ? [1, -1] : [1] })),
      );
  }

  /** The phase of the first full match that goes on from this one. `sign` is that of the current graph's projections. */
  search(partial: Partial, position = 0, sign = 1): LinearForm | undefined {
    if (position === this.order.length) return this.phaseOf(partial);
    const { node, signs } = this.order[position];
    const used = new Set(partial.ends.values());
    const reached = node.flatMap((end) => partial.ends.get(end ^ 1) ?? []).at(0);
    const candidates = this.other.vertices.filter((own) =>
      reached === undefined ? !used.has(own[0]) : own.includes(reached ^ 1) && !used.has(own[0]),
    );
    for (const candidate of candidates) {
      for (const own of signs.length > 0 ? signs : [sign]) {
        const flipped = signs.length > 0 && own < 0 ? [...partial.flipped, candidate[0]] : partial.flipped;
        for (const order of ORDERS) {
          const next =
            this.tries++ < MAX_TRIES &&
            this.extended(
              { ...partial, flipped },
              node,
              order.map((i) => candidate[i]),
              own,
            );
          const phase = next && this.search(next, position + 1, own);
          if (phase) return phase;
        }
      }
    }
    return undefined;
  }

  private extended(
    partial: Partial,
    node: readonly number[],
    images: readonly number[],
    sign: number,
  ): Partial | undefined {
    const { model, other } = this;
    const ends = new Map(partial.ends);
    let values: Substitution | undefined = partial.values;
    for (const [i, end] of node.entries()) {
      const image = images[i];
      const mate = ends.get(end ^ 1);
      if (model.legs.has(end) !== other.legs.has(image) || (mate !== undefined && mate !== (image ^ 1)))
        return undefined;
      ends.set(end, image);
      values = solved(other.momentum(image).minus(model.momentum(end)), other.indices, values);
      values &&= solved(other.projection(image).plus(model.projection(end), -sign), other.indices, values);
      if (!values) return undefined;
    }
    return { ...partial, ends, values };
  }

  /** The values, with indices that stand on no line taken in order, if they rename the indices one to one. */
  private renaming(partial: Substitution): Substitution | undefined {
    const { model, other } = this;
    const spare = model.indices.filter((index) => ![...partial.values()].some(({ names }) => names.includes(index)));
    const open = other.indices.filter((index) => !partial.has(index));
    if (spare.length !== open.length) return undefined;
    const rest = new Map(open.map((index, i) => [index, LinearForm.variable(spare[i])]));
    const values = new Map([
      ...[...partial].map(([index, value]) => [index, value.substitute(rest)] as const),
      ...rest,
    ]);
    const inverse = [...values].reduce<Substitution | undefined>(
      (known, [index, value]) => known && solved(value.minus(LinearForm.variable(index)), model.indices, known),
      new Map(),
    );
    return inverse?.size === model.indices.length ? values : undefined;
  }

  private phaseOf({ ends, values: partial, flipped }: Partial): LinearForm | undefined {
    const values = this.renaming(partial);
    if (!values) return undefined;
    const { model } = this;
    const diagram = this.other.copy();
    const imageOf = (end: number) => ends.get(end) ?? end;
    for (const end of flipped) diagram.flip(diagram.reach(diagram.holder(end) ?? []));
    for (const node of model.vertices) diagram.reorder(diagram.holder(imageOf(node[0])) ?? [], node.map(imageOf));
    for (const [end, image] of ends) if (isHead(end) && !isHead(image)) diagram.sign(diagram.momentum(image).scaled(2));
    diagram.substitute(values);
    const keyOf = ({ term, limits }: Diagram) =>
      termKey({ ...term, phase: LinearForm.ZERO }) +
      String([...new Set(limits.map(({ is, form }) => is + form.key))].sort());
    if (keyOf(diagram) !== keyOf(model)) return undefined;
    const half = diagram.term.phase.minus(model.term.phase).scaled(1, 2);
    return withoutIndices(half, integerForms([...model.rules, ...model.limits]), model.indices)?.scaled(2);
  }
}

/** The exponent of -1 by which the second diagram is a multiple of the first, if their graphs show that it is one. */
export function phaseBetween(model: Diagram, original: Diagram): LinearForm | undefined {
  const sizes = ({ vertices, indices, legs }: Diagram) => String([vertices.length, indices.length, legs.size]);
  if (sizes(model) !== sizes(original)) return undefined;
  const other = original.copy();
  // No variable of a user's can have such a name.
  other.indices = original.indices.map((index) => `#${index}`);
  other.substitute(new Map(original.indices.map((index, i) => [index, LinearForm.variable(other.indices[i])])));
  return new Matcher(model, other).search({ ends: new Map(), values: new Map(), flipped: [] });
}
