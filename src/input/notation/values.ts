import { WignerError } from "../../numeric/errors.js";
import { exactValue } from "../../symbolic/expression/evaluator.js";
import {
  constantsOf,
  type ConstantValues,
  type Expression,
  linear,
  substitute,
  type SymbolCall,
  type SymbolDefinition,
  variablesOf,
} from "../../symbolic/expression/expression.js";
import { LinearForm, type Substitution } from "../../symbolic/algebra/linear-form.js";
import { checkArity, toCall, toMomentum, type Typed } from "./arguments.js";
import { checkVariableCount, parseAssignments, parseExpression } from "./call.js";
import { MAX_FORMULA_LENGTH, quoted } from "../input-limits.js";
import { canonicalName } from "./names.js";
import { decimalValue } from "./tokens.js";

/** A momentum or projection: 1.5, "3/2" and "j+1" all are. */
export type Argument = number | bigint | string;

/** Values for variables, as an object or as text such as "j=3/2, m=1/2". */
export type Values = Readonly<Record<string, Argument>> | string;

/** Not every object can be turned into a string. */
function describe(value: unknown): string {
  return typeof value === "object" && value !== null ? Object.prototype.toString.call(value) : String(value);
}

/** What a program passed where a number or a text must stand. */
export function parseValue(value: unknown, subject: string): Typed {
  const text = describe(value);
  if (typeof value === "number" && Number.isSafeInteger(2 * value)) {
    return { value: linear(LinearForm.number(2 * value, 2)), text };
  }
  if (typeof value === "number" && Number.isFinite(value)) {
    const [digits, exponent] = text.split("e");
    return { value: decimalValue(digits, exponent), text };
  }
  if (typeof value !== "string" && typeof value !== "bigint") {
    throw new WignerError(`${subject} must be a finite number or a string, not ${quoted(text)}.`);
  }
  try {
    return { value: parseExpression(text), text };
  } catch (error) {
    if (!(error instanceof WignerError)) throw error;
    throw new WignerError(`${subject}, ${quoted(text)}, cannot be read. ${error.message}`, error.position);
  }
}

export function callWith(definition: SymbolDefinition, args: readonly unknown[], isDoubled = false): SymbolCall {
  const { name, parameters } = definition;
  checkArity(name, parameters, args.length);
  const typed = args.map((value, i) => parseValue(value, `Argument ${i + 1} (${parameters[i]}) of ${name}`));
  const result = toCall(definition, name, typed, isDoubled);
  checkVariableCount(result);
  return result;
}

/** Values as they were read, before they are held against an expression's variables. */
type Assignments = readonly (readonly [name: string, value: Typed])[];

export function readValues(values: Values): Assignments {
  if (typeof values !== "string" && (typeof values !== "object" || values === null)) {
    throw new WignerError('Values must be an object such as { j: 1.5 }, or a text such as "j=3/2".');
  }
  const assignments: Assignments =
    typeof values === "string"
      ? parseAssignments(values)
      : Object.entries(values).map(([name, value]) => [canonicalName(name), parseValue(value, `The value of ${name}`)]);
  const again = assignments.find(([name], i) => assignments.findIndex(([other]) => other === name) < i);
  if (again) throw new WignerError(`${again[0]} is given two values.`, again[1].position);
  return assignments;
}

/** A constant takes any expression that has a value. */
function toConstant({ value, text, position }: Typed, subject: string): Expression {
  try {
    if (variablesOf(value).length === 0) exactValue(value);
    return value;
  } catch (error) {
    if (!(error instanceof WignerError)) throw error;
    throw new WignerError(`${subject}, ${quoted(text)}, cannot be used. ${error.message}`, position);
  }
}

/**
 * The expression with values put in. Unless `allowsOthers`, each must be for a variable that it has.
 * `isDoubled` halves the values of momenta and projections, and leaves those of constants.
 */
export function assign(
  source: Expression,
  assignments: Assignments,
  { isDoubled = false, allowsOthers = false }: { readonly isDoubled?: boolean; readonly allowsOthers?: boolean },
): Expression {
  const variables = variablesOf(source);
  const free = constantsOf(source);
  const momenta = new Set(variables.filter((name) => !free.includes(name)));
  // What stands in the value of a momentum is a momentum.
  for (const name of momenta) {
    const typed = assignments.find(([own]) => own === name)?.[1];
    if (typed) variablesOf(typed.value).forEach((other) => momenta.add(other));
  }
  const forms = new Map<string, LinearForm>();
  const constants = new Map<string, Expression>();
  for (const [name, typed] of assignments) {
    if (!allowsOthers && !variables.includes(name)) {
      const known = variables.length > 0 ? `The variables are ${variables.join(", ")}.` : "It has no variables.";
      throw new WignerError(`The expression has no variable ${quoted(name)}. ${known}`, typed.position);
    }
    if (momenta.has(name)) forms.set(name, toMomentum(typed, `The value of ${name}`, isDoubled));
    else constants.set(name, toConstant(typed, `The value of ${name}`));
  }
  const substitution = isDoubled ? forms : resolved(forms);
  return checkVariableCount(checkSize(substitute(source, substitution, resolvedConstants(constants, substitution))));
}

/** Values that are defined through one another multiply in size. */
function checkSize(value: Expression): Expression {
  let parts = 0;
  const fits = (part: Expression): boolean =>
    ++parts <= MAX_FORMULA_LENGTH && (!("operands" in part) || part.operands.every(fits));
  if (fits(value)) return value;
  throw new WignerError(`With the values put in, an expression may have ${MAX_FORMULA_LENGTH} parts.`);
}

/** The same as `resolved`, for constants, whose values may hold momenta and other constants. */
function resolvedConstants(constants: ConstantValues, momenta: Substitution): ConstantValues {
  const final = new Map<string, Expression>();
  const isReady = (value: Expression) => variablesOf(value).every((name) => !constants.has(name) || final.has(name));
  for (let round = 0; round < constants.size; round++) {
    const ready = [...constants].filter(([name, value]) => !final.has(name) && isReady(value));
    for (const [name, value] of ready) final.set(name, checkSize(substitute(value, momenta, final)));
  }
  return new Map(
    [...constants].map(([name, value]) => [name, final.get(name) ?? checkSize(substitute(value, momenta, final))]),
  );
}

/** In J=l+1/2, l=1 the value of l goes into that of J. Values that refer to each other, as a=b, b=a do, act at once. */
function resolved(values: Substitution): Substitution {
  const isFinal = (form: LinearForm) => form.names.every((name) => !values.has(name));
  let current = values;
  for (let round = 1; round < values.size; round++) {
    const final = new Map([...current].filter(([, form]) => isFinal(form)));
    current = new Map([...current].map(([name, form]) => [name, form.substitute(final)]));
  }
  return current;
}

export function requireText(value: unknown, subject: string): string {
  if (typeof value === "string") return value;
  throw new WignerError(`${subject} must be a string, not ${value === null ? "null" : typeof value}.`);
}

/** An option's value, if it is one of the allowed words. */
export function requireChoice<Choice extends string>(
  value: unknown,
  choices: readonly Choice[],
  subject: string,
): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw new WignerError(`${subject} must be one of ${choices.join(", ")}, not ${quoted(describe(value))}.`);
}
