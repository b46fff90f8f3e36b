// Reads back what the format "text" prints. Its few signs of its own become calls, and its lines become cases:
//   Σ_x (2x+1) δ_{x,a} {a, b, c}   is   sum((2x+1) delta(x,a) triangle(a, b, c), [x]).
import { splitOutside } from "../../conditions/assumptions.js";
import { checkLength, MAX_NESTING, tooDeep } from "../../input-limits.js";

/** A formula, or one of its cases, in plain syntax. */
export interface Branch {
  readonly text: string;
  /** It is meant where all the conditions of any one of these lists hold. */
  readonly when: readonly (readonly string[])[];
}

const SUM = /Σ(?:\[(?=[^=\][]{1,64} = )|_\{([^{}]{1,400})\} |_(\p{L}) )/gu;
const NAME = /\p{L}[\p{L}\p{N}_′]*/gu;

/** The first place from `start` at which the bracket around it closes, or at which `stop` stands outside all others. */
function endFrom(text: string, start: number, stop?: RegExp): number {
  let end = start;
  for (let depth = 0; end < text.length; end++) {
    if ("([{".includes(text[end])) depth++;
    else if (")]}".includes(text[end]) ? depth-- === 0 : depth === 0 && stop?.test(text.slice(end, end + 3))) break;
  }
  return end;
}

/** Σ is also a projection, and Σ_x may be its name. It is a sum only before a term with its indices. */
function withSums(typed: string): string {
  const found = [...typed.matchAll(SUM)];
  if (found.length > 10 * MAX_NESTING) throw tooDeep();
  return found.reduceRight((text, { 0: head, 1: list, 2: letter, index }) => {
    const indices = (list as string | undefined) ?? (letter as string | undefined);
    const start = indices ? index + head.length : endFrom(text, index + head.length) + 1;
    const end = endFrom(text, start, /^(?: [-+≈] |,)/);
    const term = text.slice(start, end);
    const bounds = text.slice(index + head.length, start - 1).split(/ = | … /);
    const names: readonly string[] = term.match(NAME) ?? [];
    if (indices ? !indices.split(",").every((name) => names.includes(name.trim())) : bounds.length !== 3) return text;
    return `${text.slice(0, index)}sum(${term}, ${indices ? `[${indices}]` : bounds.join(", ")})${text.slice(end)}`;
  }, typed);
}

/** The lists of Mathematica stand in a call. */
function withTriangles(text: string): string {
  if (/\w\s*[[(]\s*\{|\b[Ss]um\s*[[(]/.test(text)) return text;
  return text.replace(/(?<!_)\{([^{};,]+, [^{};,]+, [^{};,]+)\}/g, " triangle($1)");
}

/** Text without these signs stays as it is. */
export function withOwnSignsAsCalls(text: string): string {
  if (!/[Σδ|{]/.test(text)) return text;
  checkLength(text);
  const withoutBars = /[<>⟨⟩〈〉]/.test(text)
    ? text
    : text.replace(/\|([^|]{1,500})\|/g, (bars, inside: string) =>
        endFrom(inside, 0) < inside.length ? bars : ` abs(${inside})`,
      );
  return withSums(
    withTriangles(withoutBars)
      .replace(/δ_\{([^{},]+,[^{},]+)\}/g, " delta($1)")
      .replace(/δ_\{([^{},]+) integer\}/g, " delta(($1)/2, ($1)/2)")
      .replace(/δ_\{([^{},]+) ≥ 0\}/g, " triangle($1, $1, 0)"),
  );
}

function conditionsIn(text: string): string[] {
  return splitOutside(text, /,/).map((condition) =>
    withTriangles(condition.replace(/^\s*triads? /, ""))
      .replace(/^(.*) ≡ (\d+) \(mod (\d+)\)$/, "mod($1, $3) == $2")
      .trim(),
  );
}

/** The cases and the abbreviations of a result on several lines; undefined for any other text. */
export function printedResult(text: string): { branches: Branch[]; where: string } | undefined {
  if (!/^if .*: {2}|\n(?:where|for|no value|otherwise) /.test(text)) return undefined;
  checkLength(text);
  const lines = text.trim().split(/\r?\n/);
  const clause = (word: string) => lines.find((line) => line.startsWith(`${word} `))?.slice(word.length + 1);
  const scope = clause("for")?.split(";")[0];
  const common = scope === undefined ? [] : conditionsIn(scope);
  const formulas = lines.filter((line) => !/^(?:where|for|no value|otherwise|0 or no value) /.test(line));
  const branches = (formulas[0]?.startsWith("if ") ? formulas : [formulas.join(" ")]).map((line) => {
    const [, cases = "", formula = line] = /^if (.*?): {2}(.*)$/.exec(line) ?? [];
    const when = cases.split(", or if ").map((own) => [...(own ? conditionsIn(own) : []), ...common]);
    return { text: withOwnSignsAsCalls(formula), when };
  });
  return { branches, where: withOwnSignsAsCalls(clause("where") ?? "") };
}
