// Reads conditions such as "0 < k <= 2j, |M| <= j, a != 0, a+b+c even" as linear constraints.
// Each side of a comparison becomes a maximum of minima of linear forms. So j - |M| is min(j - M, j + M), two
// constraints, while |M| - 1 is max(M - 1, -M - 1), a choice between two.
import { WignerError } from "../../numeric/errors.js";
import { LinearForm, namesIn } from "../../symbolic/algebra/linear-form.js";
import { type Constraint, integer, nonNegative, positive, zero } from "../../symbolic/domain/domain.js";
import { linearFormOf, supportOf } from "../../symbolic/expression/evaluator.js";
import { difference, type Expression, hasSymbol } from "../../symbolic/expression/expression.js";
import { checkLength, quoted } from "../input-limits.js";

/** Linear forms in one comparison, and ways to meet all the conditions together. */
const MAX_WAYS = 64;

/** One condition. It holds where all the constraints of any one of its options do. */
export interface Assumption {
  readonly text: string;
  readonly options: readonly (readonly Constraint[])[];
}

type MaxOfMins = readonly (readonly LinearForm[])[];

/** Every way to take one option from each list, joined. */
function combinations<T>(lists: readonly (readonly (readonly T[])[])[]): (readonly T[])[] {
  return lists.reduce<(readonly T[])[]>(
    (ways, options) => {
      if (ways.length * options.length > MAX_WAYS)
        throw new WignerError(`The conditions split into more than ${MAX_WAYS} cases.`);
      return ways.flatMap((way) => options.map((option) => [...way, ...option]));
    },
    [[]],
  );
}

/** The ways to meet all the conditions together. */
export const waysOf = (assumptions: readonly Assumption[]): (readonly Constraint[])[] =>
  combinations(assumptions.map(({ options }) => options));

/** The constraints of the conditions that leave no choice. */
export const certainIn = (assumptions: readonly Assumption[]): Constraint[] =>
  assumptions.flatMap(({ options }) => (options.length === 1 ? options[0] : []));

/** `owner` says what has the variables, as in "the call". */
export function checkNames(assumptions: readonly Assumption[], variables: readonly string[], owner: string): void {
  for (const { text, options } of assumptions) {
    const stranger = namesIn(options.flat().map(({ form }) => form)).find((name) => !variables.includes(name));
    if (stranger) throw new WignerError(`The condition ${text} has ${stranger} in it, and ${owner} does not.`);
  }
}

const negated = (value: MaxOfMins): MaxOfMins => combinations(value.map((min) => min.map((form) => [form.negated()])));

function added(a: MaxOfMins, b: MaxOfMins): MaxOfMins {
  if (a.flat().length * b.flat().length > MAX_WAYS)
    throw new WignerError(`The conditions split into more than ${MAX_WAYS} cases.`);
  return a.flatMap((left) => b.map((right) => left.flatMap((x) => right.map((y) => x.plus(y)))));
}

function piecewise(value: Expression): MaxOfMins {
  if (value.type === "sum") return value.operands.map(piecewise).reduce(added);
  if (value.type === "max") return value.operands.flatMap(piecewise);
  if (value.type === "min") return combinations(value.operands.map(piecewise));
  if (value.type === "abs") return [...piecewise(value.operands[0]), ...negated(piecewise(value.operands[0]))];
  if (value.type === "product" && value.operands.length === 2) {
    const place = value.operands.findIndex((factor) => factor.type === "linear" && factor.form.isConstant);
    const factor = value.operands[place];
    if (place >= 0 && factor.type === "linear") {
      const { constant, denominator } = factor.form;
      const scaled = piecewise(value.operands[1 - place]).map((min) =>
        min.map((form) => form.scaled(Math.abs(constant), denominator)),
      );
      return constant < 0 ? negated(scaled) : scaled;
    }
  }
  const form = hasSymbol(value) ? undefined : linearFormOf(value);
  if (form) return [[form]];
  throw new WignerError("It must be linear in its variables.");
}

function compared(left: Expression, relation: string, right: Expression): (readonly Constraint[])[] {
  const excess = piecewise(difference(left, right));
  const where = (value: MaxOfMins, is: typeof positive) => value.map((min) => min.map(is));
  if (relation === "!=") return [...where(excess, positive), ...where(negated(excess), positive)];
  if (relation[0] !== "=")
    return where(relation[0] === ">" ? excess : negated(excess), relation.length > 1 ? nonNegative : positive);
  if (excess.flat().length === 1) return [[zero(excess[0][0])]];
  return combinations([where(excess, nonNegative), where(negated(excess), nonNegative)]);
}

/** The parts of a text between the separators that stand in no bracket. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const parts = [""];
  let depth = 0;
  text.split(new RegExp(`(${separator.source})`, "u")).forEach((part, i) => {
    if (i % 2 === 1 && depth === 0) return void parts.push("");
    parts[parts.length - 1] += part;
    depth += part.replace(/[^([{]/g, "").length - part.replace(/[^)\]}]/g, "").length;
  });
  return parts;
}

const KIND = /(?:\s(?:(?:is|are)\s+(?:an?\s+)?)?(half[- ]?(?:odd[- ])?integer|integer|even|odd)s?|∈\s*[ℤZ])$/;
const REMAINDER = /^mod\((.*),\s*(\d+)\)\s*==?([^=]*)$/;
const RELATION = /(<=|>=|!=|==|[<>=])/;

function optionsOf(text: string, read: (text: string) => Expression): (readonly Constraint[])[] {
  const formOf = (typed: string) => {
    const forms = piecewise(read(typed)).flat();
    if (forms.length === 1) return forms[0];
    throw new WignerError("It must be linear in its variables.");
  };
  const kind = KIND.exec(text);
  if (kind) {
    const shift = LinearForm.number(/^(half|odd)/.test(kind[1]) ? 1 : 0, 2);
    const form = formOf(text.slice(0, kind.index)).scaled(1, kind[1] === "even" || kind[1] === "odd" ? 2 : 1);
    return [[integer(form.minus(shift))]];
  }
  const remainder = REMAINDER.exec(text);
  if (remainder && /^[1-9]\d?$/.test(remainder[2]))
    return [[integer(formOf(remainder[1]).minus(formOf(remainder[3])).scaled(1, Number(remainder[2])))]];
  const parts = text.replace(/\|([^|]*)\|/g, " abs($1) ").split(RELATION);
  if (parts.length === 1) {
    const value = /^\w+\(/.test(text) ? read(text) : undefined;
    if (value?.type === "symbol" && value.definition.name === "triangle") return [supportOf(value)];
    throw new WignerError("Expected a comparison such as a >= b, or words such as j integer or a+b+c even.");
  }
  const sides = parts.filter((_, i) => i % 2 === 0).map(read);
  return combinations(sides.slice(1).map((right, i) => compared(sides[i], parts[2 * i + 1], right)));
}

/** `read` reads one side of a comparison. */
export function parseAssumptions(typed: string, read: (text: string) => Expression): Assumption[] {
  checkLength(typed);
  const plain = typed.replace(/[≤⩽≦]/g, "<=").replace(/[≥⩾≧]/g, ">=").replace(/≠|<>/g, "!=");
  const texts = splitOutside(plain, /[,;\n]|\sand\s|&&/)
    .map((text) => text.trim())
    .filter((text) => text !== "");
  // In "a, b integer" the word is for both.
  for (let i = texts.length - 2; i >= 0; i--) {
    if (!RELATION.test(texts[i]) && !KIND.test(texts[i]) && !texts[i].startsWith("triangle("))
      texts[i] += KIND.exec(texts[i + 1])?.[0] ?? "";
  }
  return texts.map((text) => {
    try {
      return { text, options: splitOutside(text, /\sor\s/).flatMap((part) => optionsOf(part.trim(), read)) };
    } catch (error) {
      if (!(error instanceof WignerError)) throw error;
      throw new WignerError(`The condition ${quoted(text)} cannot be used. ${error.message}`);
    }
  });
}
