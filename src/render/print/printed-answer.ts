import { toDecimal, toDouble } from "../../numeric/exact/decimal.js";
import type { Radical } from "../../numeric/exact/radical.js";
import { type Answer, causeOfZero } from "../../symbolic/expression/answer.js";
import { type Display, display } from "../layout/display.js";
import { PLAIN, writeComparisons, writeInfix } from "./infix.js";
import { latexConditions, latexName, writeLatex } from "./latex.js";
import type { Style } from "../format-list.js";
import { textName, writeText, writeTextConditions } from "./text.js";
import { type Abbreviation, abbreviationsIn, linear } from "../layout/display-tree.js";

export interface FormatOptions {
  /** `radicals` unless given. `factorials` keeps ratios of factorials; `primes` factors exact values. */
  readonly style?: Style;
  /** Significant digits of an exact value's decimal. */
  readonly digits?: number;
  /** False leaves the conditions out of text, plain syntax and LaTeX. */
  readonly conditions?: boolean;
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
}

const SMALLEST_NORMAL = 2 ** -1022;

/** The shortest decimal that reads back as the nearest double; 17 digits where a double cannot hold the value. */
export function decimalOf(value: readonly Radical[], digits?: number): string {
  if (digits !== undefined) return toDecimal(value, digits);
  const double = toDouble(value);
  return value.length === 0 || (Math.abs(double) >= SMALLEST_NORMAL && Number.isFinite(double))
    ? String(double)
    : toDecimal(value, 17);
}

/** Why a symbol is 0, in words. */
export function reasonForZero(answer: Answer): string | undefined {
  const cause = answer.kind === "exact" && answer.value.length === 0 ? causeOfZero(answer.source) : undefined;
  if (!cause) return undefined;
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

/** The formula, or a line for each case. */
export function textBranches({ branches, isCases }: Display): string[] {
  return branches.map(({ when, value }) => (isCases ? `if ${writeTextConditions(when)}:  ` : "") + writeText(value));
}

export const textDefinition = ({ name, meaning }: Abbreviation): string => `${textName(name)} = ${writeText(meaning)}`;
export const latexDefinition = ({ name, meaning }: Abbreviation): string =>
  `${latexName(name)} = ${writeLatex(meaning)}`;
export const latexDecimal = (decimal: string): string => decimal.replace(/e\+?(-?\d+)/, "\\times 10^{$1}");

export function textLines(answer: Answer, options: FormatOptions): string[] {
  const whole = shown(answer, options, "print");
  const lines = textBranches(whole);
  if (answer.kind === "exact") {
    const reason = reasonForZero(answer);
    const decimal = decimalOf(answer.value, options.digits);
    return [reason ? `0 (${reason})` : decimal === lines[0] ? decimal : `${lines[0]} ≈ ${decimal}`];
  }
  const definitions = abbreviationsIn(whole.branches.map(({ value }) => value));
  if (definitions.length > 0) lines.push(`where ${definitions.map(textDefinition).join(", ")}`);
  if (whole.conditions.length > 0) lines.push(`for ${writeTextConditions(whole.conditions)}; otherwise 0`);
  else if (whole.isCases) lines.push("otherwise 0");
  return lines;
}

function plainParts(answer: Answer, options: FormatOptions) {
  const { branches, conditions } = shown(answer, options, "plain");
  return {
    conditions: writeComparisons(conditions, PLAIN),
    cases: branches.map(({ when, value }) => ({ when: writeComparisons(when, PLAIN), text: writeInfix(value, PLAIN) })),
  };
}

/** The formula, or a line for each case, and then the conditions as a comment. */
export function plainLines(answer: Answer, options: FormatOptions): string[] {
  if (answer.kind === "exact" && options.digits !== undefined) return [decimalOf(answer.value, options.digits)];
  const { cases, conditions } = plainParts(answer, options);
  const lines = cases.map(({ when, text }) => (answer.kind === "cases" ? `${text} if ${when.join(" and ")}` : text));
  return conditions.length > 0 ? [...lines, `# for ${conditions.join(" and ")}; otherwise 0`] : lines;
}

/** The formula, or a brace with its cases. */
export function latexBranches({ branches, isCases }: Display): string {
  if (!isCases) return writeLatex(branches[0].value).trimEnd();
  const rows = branches.map(
    ({ when, value }) => `\\displaystyle ${writeLatex(value)} & ${latexConditions(when).join(",\\ ")}`,
  );
  return `\\begin{cases} ${rows.join(" \\\\[2ex] ")} \\end{cases}`;
}

/** The formula, the definitions of its abbreviations, and its conditions, each for mathematics mode. */
export function latexParts(
  answer: Answer,
  options: FormatOptions,
): { formula: string; definitions: string[]; conditions: string[] } {
  const whole = shown(answer, options, "print");
  const decimal =
    answer.kind === "exact" && options.digits !== undefined ? decimalOf(answer.value, options.digits) : undefined;
  return {
    formula: latexBranches(whole) + (decimal ? ` \\approx ${latexDecimal(decimal)}` : ""),
    definitions: abbreviationsIn(whole.branches.map(({ value }) => value)).map(latexDefinition),
    conditions: latexConditions(whole.conditions),
  };
}

export function latexLine(answer: Answer, options: FormatOptions): string {
  const { formula, definitions, conditions } = latexParts(answer, options);
  const clause = (word: string, items: readonly string[]) =>
    items.length > 0 ? ` \\quad\\text{${word} } ${items.join(",\\ ")}` : "";
  return (formula + clause("where", definitions) + clause("for", conditions)).trimEnd();
}

export function fieldsOf(answer: Answer, { style, digits }: FormatOptions): Fields {
  const { cases, conditions } = plainParts(answer, { style });
  const latex = latexLine(answer, { style });
  if (answer.kind === "cases") return { kind: answer.kind, latex, conditions, cases };
  const fields = { kind: answer.kind, text: cases[0].text, latex, conditions };
  if (answer.kind !== "exact") return fields;
  const reason = reasonForZero(answer);
  return {
    ...fields,
    value: toDouble(answer.value),
    ...(digits !== undefined && { decimal: decimalOf(answer.value, digits) }),
    ...(reason !== undefined && { reason }),
  };
}
