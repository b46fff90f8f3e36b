// A symbol at many sets of numbers, as in a file or a table: its value, and why that is 0 where it is.
import { WignerError } from "../../numeric/errors.js";
import { Radical } from "../../numeric/exact/radical.js";
import { small3j, small6j, small9j } from "../../numeric/exact/small-symbols.js";
import { metered } from "../../numeric/work-limits.js";
import { LinearForm } from "../algebra/linear-form.js";
import type { Constraint } from "../domain/domain.js";
import type { Answer, ZeroCause } from "../expression/answer.js";
import type { Expression, SymbolDefinition } from "../expression/expression.js";
import { symmetriesOf3j, symmetriesOf9j, type Symmetry } from "./symmetries.js";

type Twice = readonly number[];

const MAX_EXPONENT = 1000;

function smallValue(name: string, j: Twice): Radical | undefined {
  if (name === "w3f") return small3j(j[0], j[1], j[2], j[3], j[4], j[5], false);
  if (name === "cg") return small3j(j[0], j[2], j[4], j[1], j[3], 0 - j[5], true);
  if (name === "w6f") return small6j(j[0], j[1], j[2], j[3], j[4], j[5]);
  return name === "w9f" ? small9j(j) : undefined;
}

export function valueAt(symbol: SymbolDefinition, twice: Twice): Radical {
  return smallValue(symbol.name, twice) ?? metered(() => symbol.exact(twice));
}

/** The value of a product of small powers of symbols and numbers; undefined for anything else. */
function productValue(value: Expression): Radical | undefined {
  if (value.type === "number") return value.value;
  if (value.type === "linear") return Radical.of(BigInt(value.form.constant), BigInt(value.form.denominator));
  if (value.type === "symbol") {
    const twice = value.args.map((form) => 2 * form.value);
    const isPlain = twice.every(Number.isInteger) && !value.definition.isDerivedOnly;
    return isPlain ? valueAt(value.definition, twice) : undefined;
  }
  if (value.type === "product") {
    let total = Radical.ONE;
    for (const operand of value.operands) {
      const factor = productValue(operand);
      if (!factor) return undefined;
      total = total.times(factor);
    }
    return total;
  }
  if (value.type !== "power" || value.operands[1].type !== "linear") return undefined;
  const { constant, denominator } = value.operands[1].form;
  const base = productValue(value.operands[0]);
  if (!base || base.isZero) return constant > 0 && denominator <= 2 ? base : undefined;
  if (Math.abs(constant) > MAX_EXPONENT || denominator > 2) return undefined;
  return (denominator === 2 ? base.root() : base)?.pow(constant);
}

/** For an expression without variables: what `solve` gives, where there is a quicker way to it. */
export function quickAnswer(source: Expression): Answer | undefined {
  try {
    const value = metered(() => productValue(source));
    return value && { source, kind: "exact", value: value.isZero ? [] : [value] };
  } catch (error) {
    // A factor that is too large may stand beside one that is 0.
    if (error instanceof WignerError && source.type !== "symbol") return undefined;
    throw error;
  }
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
