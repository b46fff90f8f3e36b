import { parseWithSymbols } from "../../src/input/notation/call.js";
import { variablesOf } from "../../src/symbolic/expression/expression.js";
import { scopeOfComparison } from "../../src/verify/comparison-domain.js";
import { PointFinder } from "../../src/verify/points.js";

/** Some of the smallest points, all below 3, at which the selection rules may allow a term of an expression. */
export function allowedPoints(text, count) {
  const value = parseWithSymbols(text);
  const points = [...new PointFinder(scopeOfComparison(value, [], []).domain, variablesOf(value)).points(10 * count)]
    .map((point) => Object.fromEntries([...point].map(([name, form]) => [name, form.value])))
    .filter((point) => Object.values(point).every((x) => Math.abs(x) < 3));
  return points.filter((_, i) => i % Math.ceil(points.length / count) === 0);
}
