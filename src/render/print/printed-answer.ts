import { shortestDecimal, toDecimal, toDouble } from "../../numeric/exact/decimal.js";
import type { Radical } from "../../numeric/exact/radical.js";
import { type Display, display, subjectOf } from "../layout/display.js";
import { type Answer, causeOfZero, type ZeroCause } from "../../symbolic/expression/answer.js";
import { PLAIN, writeComparisons, writeInfix } from "./infix.js";
import { latexConditions, latexName, writeLatex } from "./latex.js";
import type { Style } from "../format-list.js";
import { textName, writeText, writeTextConditions } from "./text.js";
import { type Abbreviation, abbreviationsIn, type Condition, linear, type Node } from "../layout/display-tree.js";

export interface FormatOptions {
  /** `radicals` unless given. `factorials` keeps ratios of factorials; `primes` factors exact values. */
  readonly style?: Style;
  /** Significant digits of an exact value's decimal. */
  readonly digits?: number;
  /** False leaves the conditions out of text, plain syntax and LaTeX. */
  readonly conditions?: boolean;
  /** True puts the expression itself, and an equals sign, before the result in text, plain syntax and LaTeX. */
  readonly equation?: boolean;
}

/** The fields of `--format json`, less `call`. */
export interface Fields {
  readonly kind: "exact" | "formula" | "cases" | "sum";
  readonly text?: string;
  readonly latex: string;
  readonly conditions: readonly string[];
  readonly value?: number;
  readonly decimal?: string;
  readonly cases?: readonly { readonly when: readonly string[]; readonly text: string }[];
  readonly reason?: string;
  /** The expression has no value where all the conditions of any one list hold. Left out if it always has one. */
  readonly undefinedWhere?: readonly (readonly string[])[];
}

const SMALLEST_NORMAL = 2 ** -1022;
/** More conditions than this on where there is no value would bury the formula. JSON always has them all. */
const MAX_UNDEFINED_CONDITIONS = 8;

/** The shortest decimal that reads back as the nearest double; 17 digits where a double cannot hold the value. */
export function decimalOf(value: readonly Radical[], digits?: number): string {
  if (digits !== undefined) return toDecimal(value, digits);
  const double = toDouble(value);
  return value.length === 0 || (Math.abs(double) >= SMALLEST_NORMAL && Number.isFinite(double))
    ? shortestDecimal(double)
    : toDecimal(value, 17);
}

/** Why a symbol is 0, in words. */
export function reasonForZero(answer: Answer): string | undefined {
  const cause = answer.kind === "exact" && answer.value.length === 0 ? causeOfZero(answer.source) : undefined;
  return cause && causeInWords(cause);
}

export function causeInWords(cause: ZeroCause): string {
  if (cause.type === "unknown") return "every selection rule holds";
  if (cause.type === "accident") return "an accidental zero: every selection rule holds";
  if (cause.type !== "rule")
    return "by symmetry: an odd permutation leaves the symbol as it is, and the sum of its momenta is odd";
  const rule = cause.rule.describe((form) => writeText(linear(form)));
  return `by a selection rule: ${rule}${cause.isAlone ? "" : ", and with the other rules that is impossible"}`;
}

function shown(
  answer: Answer,
  { style = "radicals", conditions = true }: FormatOptions,
  target: "print" | "plain",
): Display {
  return display(answer, style, target, conditions);
}

/** Each formula once, with the conditions of all the cases that have it. */
function byFormula({ branches }: Display, write: (node: Node) => string): [string, (readonly Condition[])[]][] {
  const groups = new Map<string, (readonly Condition[])[]>();
  for (const { when, value } of branches) {
    const formula = write(value);
    groups.set(formula, [...(groups.get(formula) ?? []), when]);
  }
  return [...groups];
}

/** What stands before the formula: nothing, unless an equation is asked for. */
function leftSide(
  answer: Answer,
  { equation }: FormatOptions,
  target: "print" | "plain",
  write: (node: Node) => string,
) {
  return equation ? `${write(subjectOf(answer, target)).trimEnd()} = ` : "";
}

const textAlternatives = (lists: Display["undefinedWhere"]): string =>
  lists.map((when) => `if ${writeTextConditions(when)}`).join(", or ");

/** The formula, or a line for each formula of the cases. */
export function textBranches(whole: Display): string[] {
  return byFormula(whole, writeText).map(
    ([formula, when]) => (whole.isCases ? `${textAlternatives(when)}:  ` : "") + formula,
  );
}

/** What holds outside the conditions: no value in the `listed` places, and `rest` in all others. */
export function outside(
  answer: Answer,
  { undefinedWhere }: Display,
): { listed: Display["undefinedWhere"]; rest: string } {
  if (!answer.undefinedness) return { listed: [], rest: "otherwise 0" };
  if (answer.undefinedness.isAllTheRest) return { listed: [], rest: "no value elsewhere" };
  return undefinedWhere.flat().length > MAX_UNDEFINED_CONDITIONS
    ? { listed: [], rest: "0 or no value elsewhere" }
    : { listed: undefinedWhere, rest: "0 elsewhere" };
}

/** The abbreviations in the formulas and in the conditions that are printed with them. */
export function abbreviationsOf({ branches, conditions }: Display, listed: Display["undefinedWhere"]): Abbreviation[] {
  const sides = [...branches.flatMap(({ when }) => when), ...conditions, ...listed.flat()].flatMap((condition) =>
    condition.type === "comparison" ? condition.sides : [],
  );
  return abbreviationsIn([...branches.map(({ value }) => value), ...sides]);
}

export const textDefinition = ({ name, meaning }: Abbreviation): string => `${textName(name)} = ${writeText(meaning)}`;
export const latexDefinition = ({ name, meaning }: Abbreviation): string =>
  `${latexName(name)} = ${writeLatex(meaning)}`;
export const latexDecimal = (decimal: string): string => decimal.replace(/e\+?(-?\d+)/, "\\times 10^{$1}");

export function textLines(answer: Answer, options: FormatOptions): string[] {
  const whole = shown(answer, options, "print");
  const lines = textBranches(whole);
  const left = leftSide(answer, options, "print", writeText);
  if (answer.kind === "exact") {
    const reason = reasonForZero(answer);
    const decimal = decimalOf(answer.value, options.digits);
    return [left + (reason ? `0 (${reason})` : decimal === lines[0] ? decimal : `${lines[0]} ≈ ${decimal}`)];
  }
  if (!whole.isCases) lines[0] = left + lines[0];
  else if (left) lines.unshift(left.trimEnd());
  const { listed, rest } = outside(answer, whole);
  const definitions = abbreviationsOf(whole, listed);
  if (definitions.length > 0) lines.push(`where ${definitions.map(textDefinition).join(", ")}`);
  const scope = whole.conditions.length > 0 ? [`for ${writeTextConditions(whole.conditions)}`] : [];
  if (scope.length === 0 && !whole.isCases) return lines;
  return listed.length > 0
    ? [...lines, ...scope, `no value ${textAlternatives(listed)}; ${rest}`]
    : [...lines, [...scope, rest].join("; ")];
}

function plainParts(answer: Answer, options: FormatOptions) {
  const whole = shown(answer, options, "plain");
  const { branches, conditions } = whole;
  return {
    whole,
    conditions: writeComparisons(conditions, PLAIN),
    cases: branches.map(({ when, value }) => ({ when: writeComparisons(when, PLAIN), text: writeInfix(value, PLAIN) })),
  };
}

/** The formula, or a line for each case, and then the conditions as a comment. */
export function plainLines(answer: Answer, options: FormatOptions): string[] {
  const left = leftSide(answer, options, "plain", (node) => writeInfix(node, PLAIN));
  if (answer.kind === "exact" && options.digits !== undefined) return [left + decimalOf(answer.value, options.digits)];
  const { cases, conditions, whole } = plainParts(answer, options);
  const lines = cases.map(({ when, text }) => left + (whole.isCases ? `${text} if ${when.join(" and ")}` : text));
  if (conditions.length === 0 && (!answer.undefinedness || options.conditions === false)) return lines;
  const { listed, rest } = outside(answer, whole);
  const places = listed.map((when) => `if ${writeComparisons(when, PLAIN).join(" and ")}`);
  const clauses = [
    ...(conditions.length > 0 ? [`for ${conditions.join(" and ")}`] : []),
    ...(places.length > 0 ? [`no value ${places.join(", or ")}`] : []),
    rest,
  ];
  return [...lines, `# ${clauses.join("; ")}`];
}

/** The formula, or a brace with its cases. */
export function latexBranches(whole: Display): string {
  if (!whole.isCases) return writeLatex(whole.branches[0].value).trimEnd();
  const rows = byFormula(whole, writeLatex).map(
    ([formula, lists]) =>
      `\\displaystyle ${formula} & ${lists.map((when) => latexConditions(when).join(",\\ ")).join(";\\ \\text{or } ")}`,
  );
  return `\\begin{cases} ${rows.join(" \\\\[2ex] ")} \\end{cases}`;
}

/** The formula, the definitions of its abbreviations, and its conditions, each for mathematics mode; `elsewhere` is in words. */
export function latexParts(
  answer: Answer,
  options: FormatOptions,
): { formula: string; definitions: string[]; conditions: string[]; undefinedWhere: string[][]; elsewhere: string } {
  const whole = shown(answer, options, "print");
  const { listed, rest } = outside(answer, whole);
  const decimal =
    answer.kind === "exact" && options.digits !== undefined ? decimalOf(answer.value, options.digits) : undefined;
  return {
    formula: latexBranches(whole) + (decimal ? ` \\approx ${latexDecimal(decimal)}` : ""),
    definitions: abbreviationsOf(whole, listed).map(latexDefinition),
    conditions: latexConditions(whole.conditions),
    undefinedWhere: listed.map(latexConditions),
    elsewhere: rest,
  };
}

export function latexLine(answer: Answer, options: FormatOptions): string {
  const { formula, definitions, conditions } = latexParts(answer, options);
  const clause = (word: string, items: readonly string[]) =>
    items.length > 0 ? ` \\quad\\text{${word} } ${items.join(",\\ ")}` : "";
  const left = leftSide(answer, options, "print", writeLatex);
  return (left + formula + clause("where", definitions) + clause("for", conditions)).trimEnd();
}

export function fieldsOf(answer: Answer, { style, digits }: FormatOptions): Fields {
  const { cases, conditions, whole } = plainParts(answer, { style });
  const latex = latexLine(answer, { style });
  const holes = answer.undefinedness && {
    undefinedWhere: whole.undefinedWhere.map((when) => writeComparisons(when, PLAIN)),
  };
  if (answer.kind === "cases") return { kind: answer.kind, latex, conditions, cases, ...holes };
  const fields = { kind: answer.kind, text: cases[0].text, latex, conditions, ...holes };
  if (answer.kind !== "exact") return fields;
  const reason = reasonForZero(answer);
  return {
    ...fields,
    value: toDouble(answer.value),
    ...(digits !== undefined && { decimal: decimalOf(answer.value, digits) }),
    ...(reason !== undefined && { reason }),
  };
}
