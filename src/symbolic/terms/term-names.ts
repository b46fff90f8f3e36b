import { namesIn } from "../algebra/linear-form.js";
import { variablesOf } from "../expression/expression.js";
import type { Opaque, Term } from "./term.js";

export function namesInOpaque(factor: Opaque): string[] {
  if (factor.type === "written") return variablesOf(factor.expression);
  if (factor.type === "bracket") return factor.terms.flatMap(namesInTerm);
  if (factor.type !== "summation") return namesIn(factor.args);
  const inner = namesInTerm(factor.body).filter((name) => name !== factor.index);
  return [...namesIn([...factor.lower, ...factor.upper]), ...inner];
}

/** The variables that a term depends on, each once. The indices of its own sums are not among them. */
export function namesInTerm({ phase, factorials, linears, polynomials, opaque }: Term): string[] {
  const bases = [...factorials, ...linears, ...polynomials].flatMap(({ base }) => base.names);
  return [...new Set([...phase.names, ...bases, ...opaque.flatMap(({ base }) => namesInOpaque(base))])];
}

/** The name, or else its stem with the first number that is free. k_1 takes k1 too, since both are printed alike. */
export function freshName(wanted: string, taken: Iterable<string>): string {
  const printed = new Set([...taken].map((name) => name.replaceAll("_", "")));
  const stem = wanted.replace(/[\d_']+$/, "");
  let name = wanted;
  for (let number = 1; printed.has(name.replaceAll("_", "")); number++) name = `${stem}${number}`;
  return name;
}
