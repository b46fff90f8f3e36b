// A symbol at many sets of numbers, as in a file or a table: its value, and why that is 0 where it is.
import type { Radical } from "../../numeric/exact/radical.js";
import { small3j, small6j, small9j } from "../../numeric/exact/small-symbols.js";
import { metered } from "../../numeric/work-limits.js";
import { LinearForm } from "../algebra/linear-form.js";
import type { Constraint } from "../domain/domain.js";
import type { ZeroCause } from "../expression/answer.js";
import type { SymbolDefinition } from "../expression/expression.js";
import { symmetriesOf3j, symmetriesOf9j, type Symmetry } from "./symmetries.js";

type Twice = readonly number[];

function smallValue(name: string, j: Twice): Radical | undefined {
  if (name === "w3f") return small3j(j[0], j[1], j[2], j[3], j[4], j[5], false);
  if (name === "cg") return small3j(j[0], j[2], j[4], j[1], j[3], 0 - j[5], true);
  if (name === "w6f") return small6j(j[0], j[1], j[2], j[3], j[4], j[5]);
  return name === "w9f" ? small9j(j) : undefined;
}

export function valueAt(symbol: SymbolDefinition, twice: Twice): Radical {
  return smallValue(symbol.name, twice) ?? metered(() => symbol.exact(twice));
}

/** For each symbol that is covered: its symmetries with a phase, and the arguments on which those act. */
const SYMMETRIES: Readonly<Record<string, readonly [() => Symmetry[], (twice: Twice) => Twice] | undefined>> = {
  w3f: [symmetriesOf3j, (twice) => twice],
  cg: [symmetriesOf3j, ([a, x, b, y, c, z]) => [a, b, c, x, y, -z]],
  w6f: [() => [], (twice) => twice],
  w9f: [symmetriesOf9j, (twice) => twice],
};

/** Twice the numerator of a form, at doubled values of the named variables. */
export function evaluatorOf(form: LinearForm, names: readonly string[]): (twice: Twice) => number {
  const { coefficients, constant } = form;
  const places = form.names.map((name) => names.indexOf(name));
  return (twice) => {
    let sum = 2 * constant;
    for (let i = 0; i < places.length; i++) sum += coefficients[i] * twice[places[i]];
    return sum;
  };
}

export function testOf({ is, form }: Constraint, names: readonly string[]): (twice: Twice) => boolean {
  const at = evaluatorOf(form, names);
  if (is === "integer") return (twice) => Number.isInteger(at(twice) / (2 * form.denominator));
  if (is === "zero") return (twice) => at(twice) === 0;
  return is === "positive" ? (twice) => at(twice) > 0 : (twice) => at(twice) >= 0;
}

/**
 * What `causeOfZero` gives at doubled arguments, but the rules are set up once and then only evaluated. Undefined for
 * a symbol that is not covered.
 */
export function zeroCauses(symbol: SymbolDefinition): ((twice: Twice) => ZeroCause) | undefined {
  const { name, parameters } = symbol;
  const covered = SYMMETRIES[name];
  if (!covered) return undefined;
  const [symmetries, acted] = [covered[0](), covered[1]];
  const rules = symbol
    .rules(parameters.map((parameter) => LinearForm.variable(parameter)))
    .map((rule) => ({ rule, tests: rule.constraints.map((constraint) => testOf(constraint, parameters)) }));
  return (twice) => {
    const broken = rules.find(({ tests }) => !tests.every((holds) => holds(twice)))?.rule;
    if (broken) {
      const at = (form: LinearForm) => LinearForm.number(evaluatorOf(form, parameters)(twice), 2 * form.denominator);
      const describe: typeof broken.describe = (write) => broken.describe((form) => write(at(form)));
      return { type: "rule", rule: { constraints: broken.constraints, describe }, isAlone: true };
    }
    const args = acted(twice);
    const isOdd = symmetries.some(
      ({ image, phase }) => phase(args) % 4 !== 0 && image(args).every((value, i) => value === args[i]),
    );
    return { type: isOdd ? "symmetry" : "accident" };
  };
}
