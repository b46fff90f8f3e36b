// Books put momenta before projections, whatever the alphabet says: S+M and S-M, not M+S and M-S.
import type { LinearForm } from "../../symbolic/algebra/linear-form.js";
import type { Expression } from "../../symbolic/expression/expression.js";
import { childrenOf, linear, type Node, type Signed } from "./display-tree.js";

export type Projections = ReadonlySet<string>;

/** The variables that stand in projections of symbols, and in none of their momenta. */
export function projectionsOf(source: Expression): Projections {
  const [projections, momenta] = [new Set<string>(), new Set<string>()];
  const visit = (node: Expression): void => {
    if ("operands" in node) node.operands.forEach(visit);
    else if (node.type === "symbol") {
      node.args.forEach(({ names }, i) => {
        for (const name of names) (/^(m\d|M)$/.test(node.definition.parameters[i]) ? projections : momenta).add(name);
      });
    }
  };
  visit(source);
  return new Set([...projections].filter((name) => !momenta.has(name)));
}

/** Whether a form takes all its momenta away from a projection, as M-S does. */
export function isBackward({ names, coefficients }: LinearForm, projections: Projections): boolean {
  const ofMomenta = coefficients.filter((_, i) => !projections.has(names[i]));
  return ofMomenta.length > 0 && ofMomenta.length < names.length && ofMomenta.every((value) => value < 0);
}

/** The form, led by a momentum if it adds one. */
export function momentumFirst(form: LinearForm, projections: Projections): Node {
  const node = linear(form);
  const added = form.names.filter((_, i) => form.coefficients[i] > 0);
  const place = added.findIndex((name) => !projections.has(name));
  if (place <= 0 || node.type !== "sum") return node;
  const terms: Signed[] = [node.terms[place], ...node.terms.toSpliced(place, 1)];
  return { type: "sum", terms };
}

/** Whether the terms of a sum that have a projection are just those that it takes away, as in S(S+1) - 3M². */
export function subtractsProjection(node: Node, projections: Projections): boolean {
  const has = (own: Node): boolean => (own.type === "variable" ? projections.has(own.name) : childrenOf(own).some(has));
  return node.type === "sum" && node.terms.every((term) => term.isNegative === has(term.node));
}
