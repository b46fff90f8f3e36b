// A block is what is left of a diagram without its single symbols and the factors that stand outside its sums.
import { Radical } from "../../numeric/exact/radical.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { type Constraint, nonNegative } from "../../symbolic/domain/domain.js";
import { namesInOpaque } from "../../symbolic/terms/term-names.js";
import type { Diagram } from "../diagrams/diagram.js";

/** Takes the block out of a diagram, if it has one. The whole phase goes with it, since a part need not be an integer. */
export function splitOffBlock(diagram: Diagram): Diagram | undefined {
  if (diagram.vertices.length + diagram.indices.length === 0) return undefined;
  const block = diagram.copy();
  const { term, limits } = diagram;
  for (const own of [block, diagram]) {
    const belongs = (names: readonly string[]) => diagram.hasIndex({ names }) === (own === block);
    own.limits = limits.filter(({ form }) => belongs(form.names));
    own.term = {
      ...term,
      ...(own === block ? { coefficient: Radical.ONE } : { phase: LinearForm.ZERO }),
      linears: term.linears.filter(({ base }) => belongs(base.names)),
      opaque: term.opaque.filter(({ base }) => belongs(namesInOpaque(base))),
    };
  }
  block.equations = [];
  return block;
}

/** What must hold of the variables for a block to have a term. It does not say all that could be said. */
export function blockSupport(block: Diagram): Constraint[] {
  const momenta = block.vertices.flatMap((node) => block.triad(node)).map(nonNegative);
  // No lower bound of an index passes an upper one.
  const bounds = block.limits.flatMap(({ is, form }) => (is === "nonNegative" ? [form] : []));
  const spans = bounds.flatMap((low, i) => bounds.slice(i + 1).map((high) => nonNegative(low.plus(high))));
  return [...block.rules, ...momenta, ...spans].filter(({ form }) => !block.hasIndex(form));
}
