import { WignerError } from "../numeric/errors.js";
import { Radical } from "../numeric/radical.js";
import { type Expression, linear, number, quotient, rational, squareRoot } from "../symbolic/expression.js";
import { LinearForm } from "../symbolic/linear-form.js";
import { checkArity, toCall, type Typed } from "./arguments.js";
import { signatureOf, SYMBOL_NAMES } from "./catalog.js";
import { quoted } from "./limits.js";

interface Elementary {
  /** Left out for any number of arguments. */
  readonly parameters?: readonly string[];
  readonly apply: (args: readonly Expression[], position?: number) => Expression;
}

function summation([body, counter, from, to]: readonly Expression[], position?: number): Expression {
  const index = counter.type === "linear" ? counter.form.names.at(0) : undefined;
  if (counter.type === "linear" && index && counter.form.minus(LinearForm.variable(index)).isZero) {
    return { type: "summation", index, operands: [body, from, to] };
  }
  throw new WignerError("The second argument of sum must be the name of its index.", position);
}

const ELEMENTARY = new Map<string, Elementary>([
  ["sqrt", { parameters: ["x"], apply: ([x]) => squareRoot(x) }],
  ["factorial", { parameters: ["n"], apply: ([n]) => ({ type: "factorial", operands: [n] }) }],
  ["abs", { parameters: ["x"], apply: ([x]) => ({ type: "abs", operands: [x] }) }],
  ["min", { apply: (operands) => ({ type: "min", operands }) }],
  ["max", { apply: (operands) => ({ type: "max", operands }) }],
  ["sum", { parameters: ["term", "index", "low", "high"], apply: summation }],
  ["rational", { parameters: ["p", "q"], apply: ([p, q]) => quotient(p, q) }],
  ["fraction", { parameters: ["p", "q"], apply: ([p, q]) => quotient(p, q) }],
  ["integer", { parameters: ["n"], apply: ([n]) => n }],
]);

/** Python's module names are dropped: sympy.Rational is Rational. */
export const bareName = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

export function isFunction(name: string): boolean {
  return ELEMENTARY.has(bareName(name).toLowerCase()) || signatureOf(bareName(name)) !== undefined;
}

/** Whether `name(...)` can be read as a product, as in j(j+1). */
export function looksLikeVariable(name: string): boolean {
  return /^.(_.*|\d*)'*$/u.test(name);
}

/** A name that stands alone: a constant or a variable. */
export function valueOfName(name: string, position?: number): Expression {
  const bare = bareName(name);
  if (bare === "pi" || bare === "Pi" || bare === "π") return number(Radical.PI);
  if (/(^|\.)S\.Half$/.test(name)) return rational(1n, 2n);
  if (bare !== name)
    throw new WignerError(`${quoted(name)} is not a name: a variable has no full stop in it.`, position);
  return linear(LinearForm.variable(name));
}

export interface Application {
  readonly name: string;
  readonly args: readonly Typed[];
  /** The sizes of the braced lists that the arguments came in, if they did. */
  readonly lists?: readonly number[];
  readonly position?: number;
}

export function applyFunction({ name: typedName, args, lists, position }: Application, isDoubled: boolean): Expression {
  const name = bareName(typedName);
  const signature = signatureOf(name);
  if (lists && lists.join() !== signature?.lists?.join()) {
    const expected = signature?.lists
      ? `${signature.lists.length} lists of ${signature.lists[0]} arguments`
      : "no lists in braces";
    throw new WignerError(`${name} takes ${expected}.`, position);
  }
  if (signature) {
    const { definition, order } = signature;
    const typedParameters = definition.parameters.map(
      (_, typed) => definition.parameters[order?.indexOf(typed) ?? typed],
    );
    checkArity(name, typedParameters, args.length, position);
    return toCall(definition, name, args, isDoubled, order);
  }
  const elementary = ELEMENTARY.get(name.toLowerCase());
  if (elementary) {
    if (elementary.parameters || args.length === 0)
      checkArity(name, elementary.parameters ?? ["x", "y"], args.length, position);
    return elementary.apply(
      args.map(({ value }) => value),
      position,
    );
  }
  if (name.toLowerCase() === "wigner3j") {
    throw new WignerError(
      `${name} is ambiguous, as libraries differ in its order. Use w3f(j1,j2,j3,m1,m2,m3).`,
      position,
    );
  }
  throw new WignerError(`Unknown function ${quoted(name)}. The symbols are ${SYMBOL_NAMES}.`, position);
}
