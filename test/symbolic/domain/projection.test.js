import { expect, test } from "vitest";
import { LinearForm } from "../../../src/symbolic/algebra/linear-form.js";
import { Domain, integer, nonNegative, zero } from "../../../src/symbolic/domain/domain.js";
import { project } from "../../../src/symbolic/domain/projection.js";
import { latticePoints, seededRandom } from "../../support/promise.js";

const form = (a, b, x, constant, denominator = 1) => LinearForm.of(["a", "b", "x"], [a, b, x], constant, denominator);

const holds = (constraints, point) =>
  constraints.every(({ is, form: { names, coefficients, constant, denominator } }) => {
    const value = names.reduce((sum, name, i) => sum + coefficients[i] * point[name], constant) / denominator;
    return is === "zero" ? value === 0 : is === "integer" ? Number.isInteger(value) : value >= 0;
  });

test("a shadow holds every point under the domain, and no other if it is exact", () => {
  const random = seededRandom(5);
  const small = () => random(5) - 2;
  const counts = { exact: 0, loose: 0 };
  for (let i = 0; i < 300; i++) {
    const any = () => form(small(), small(), small(), small(), 1 + random(2));
    const kinds = [nonNegative, nonNegative, nonNegative, integer, random(5) ? integer : zero];
    const constraints = kinds.map((kind) => kind(any()));
    const domain = Domain.of(constraints);
    const shadow = domain && project(domain, ["x"]);
    if (shadow) counts[shadow.isExact ? "exact" : "loose"]++;
    for (const point of latticePoints(["a", "b"], -1.5, 1.5)) {
      const isUnder = [...latticePoints(["x"], -14, 14, point)].some((above) => holds(constraints, above));
      const isInside = shadow !== undefined && holds(shadow.domain.constraints, point);
      if (isUnder !== isInside)
        expect({ i, isUnder, isExact: shadow?.isExact }).toEqual({ i, isUnder: false, isExact: false });
    }
  }
  expect(counts.exact).toBeGreaterThan(100);
  expect(counts.loose).toBeGreaterThan(0);
});
