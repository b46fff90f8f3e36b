// Draws a sum's symbols as graphs, and takes the phases and the powers of 2j+1 out of its written factors.
import { Radical } from "../../numeric/exact/radical.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { type Constraint, Domain, integer } from "../../symbolic/domain/domain.js";
import { constraintsOf, halfIntegerRules } from "../../symbolic/symbols/symbol-rules.js";
import { stepOf } from "../../symbolic/symbols/theorems.js";
import type { SymbolFactor } from "../../symbolic/terms/term.js";
import { constraintsOfSum, rulesOf, type SymbolSum, symbolsOf } from "../formula/symbol-sum.js";
import { edgeOf, type Graph, mirror, tailOf } from "../graph/graph.js";
import { nineJGraph, sixJGraph } from "../graph/signs.js";
import { sortedFactors, withoutIndices } from "../sums/factors.js";
import { Diagram } from "./diagram.js";

function closedGraph(name: SymbolFactor["name"], edges: readonly number[]): Graph {
  if (name === "w6f") return sixJGraph(edges);
  if (name === "w9f") return nineJGraph(edges);
  const [a, b, c] = edges.map(tailOf);
  return [[a, b, c], mirror([a, b, c])];
}

/** Multiplies the diagram by a symbol. Gives the form that a 3j symbol or a delta needs to be 0. */
export function addSymbol(diagram: Diagram, name: SymbolFactor["name"], args: readonly LinearForm[]): LinearForm {
  diagram.limits = [...diagram.limits, ...constraintsOf(halfIntegerRules(args))];
  if (name === "delta") return args[0].minus(args[1]);
  if (name === "w3f") {
    diagram.vertices.push([0, 1, 2].map((i) => diagram.newLeg(args[i], args[i + 3])));
    return LinearForm.sum(args.slice(3));
  }
  const edges = args.map((j) => edgeOf(diagram.newEdge(j)));
  diagram.vertices.push(...closedGraph(name, edges).map((vertex) => [...vertex]));
  return LinearForm.ZERO;
}

/**
 * The limits less those on indices that the rules and the limits on variables imply. What must be an integer is first
 * freed of the indices, where the rules fix their parity.
 */
export function neededLimits({ indices, limits }: SymbolSum, rules: readonly Constraint[]): Constraint[] {
  const hasIndex = ({ form }: Constraint) => form.names.some((name) => indices.includes(name));
  if (!limits.some(hasIndex)) return [...limits];
  const known = new Set(rules.map(({ is, form }) => `${is} ${form.key}`));
  const integers = rules.flatMap(({ is, form }) => (is === "integer" ? [form] : []));
  const freed = limits.flatMap((limit) => {
    if (known.has(`${limit.is} ${limit.form.key}`)) return [];
    const rest = limit.is === "integer" ? withoutIndices(limit.form, integers, indices) : undefined;
    return [rest ? integer(rest) : limit];
  });
  const outer = freed.filter((limit) => !hasIndex(limit));
  if (outer.length === freed.length) return outer;
  const domain = Domain.of([...rules, ...outer]);
  // Rules that contradict each other imply anything, but bound nothing.
  if (!domain) return [...limits];
  const inner = freed.filter((limit) => hasIndex(limit) && !domain.implies(limit));
  // A lower bound that is needed also says where the steps start.
  const starts = limits.filter(
    ({ is, form }) =>
      is === "integer" && inner.some((other) => other.is === "nonNegative" && other.form.key === form.key),
  );
  const isSaid = (limit: Constraint) =>
    starts.some(({ form }) => limit.is === "integer" && limit.form.key === form.key);
  return [...outer, ...starts, ...inner.filter((limit) => !isSaid(limit))];
}

/** Whether a form is a half-integer that rises or falls by 1 with an index. */
export const isUnitStep = (form: LinearForm, index: string): boolean =>
  Math.abs(stepOf(form, index)) === 1 && Domain.ALL.isInteger(form.scaled(2));

/** `reserved` are names that no new index may take. */
export function draw(sum: SymbolSum, reserved: readonly string[]): Diagram {
  const limits = neededLimits(sum, rulesOf(sum.term));
  const sorted = sortedFactors({ ...sum, limits }, constraintsOfSum(sum));
  const opaque = sorted.opaque.filter(({ base }) => base.type !== "symbol");
  const diagram = new Diagram({ indices: sum.indices, term: { ...sorted, opaque }, limits }, reserved);
  // The equations wait among the limits, so that each is rewritten by those before it.
  const equations = symbolsOf(sorted).map(({ name, args }) => addSymbol(diagram, name, args));
  diagram.limits = [...diagram.limits, ...equations.map((form): Constraint => ({ is: "zero", form }))];
  for (let next; (next = diagram.limits.find(({ is }) => is === "zero"));) {
    const { form } = next;
    diagram.limits = diagram.limits.toSpliced(diagram.limits.indexOf(next), 1);
    const before = diagram.indices;
    diagram.equate(form);
    const gone = before.find((index) => !diagram.indices.includes(index));
    if (
      gone !== undefined &&
      symbolsOf(sorted).some(({ name, args }) => name === "delta" && args.some(({ names }) => names.includes(gone)))
    )
      diagram.note((write) => `A delta leaves one term of the sum over ${write(LinearForm.variable(gone))}.`);
  }
  if (sum.term.coefficient.isZero) diagram.multiply({ coefficient: Radical.ZERO });
  return diagram;
}
