// Books and libraries differ in the order of a symbol's arguments. Of several readings, this takes the one that the
// variables' names or the selection rules single out. <j m 1 0|j m> is cg(j,m,1,0,j,m): as j j m m, it would have a
// momentum named m, and be 0 unless that is 1.
import { WignerError } from "../../../numeric/errors.js";
import { LinearForm, namesIn } from "../../../symbolic/algebra/linear-form.js";
import { Domain } from "../../../symbolic/domain/domain.js";
import { call, type SymbolCall, type SymbolDefinition } from "../../../symbolic/expression/expression.js";
import { constraintsOf } from "../../../symbolic/symbols/symbol-rules.js";
import { noted } from "../notes.js";

const PROJECTION = /^(?:[mqαβγμνσω]|alpha|beta|gamma|nu|sigma|omega)/i;
const MOMENTUM = /^[jls](?![a-z]{2})/i;

export interface Argument {
  readonly form: LinearForm;
  readonly text: string;
}

export interface Reading {
  /** The order in which it was typed, such as "j j m m". */
  readonly order: string;
  /** In the order of the symbol's parameters. */
  readonly args: readonly Argument[];
}

const formsOf = ({ args }: Reading): LinearForm[] => args.map(({ form }) => form);

export const areEqual = (a: Argument, b: Argument): boolean => a.form.minus(b.form).isZero;

const written = ({ name }: SymbolDefinition, { args }: Reading): string =>
  `${name}(${args.map(({ text }) => text.replace(/\s+/g, "")).join(",")})`;

/** The number of variables whose names speak against their places. A projection may well be j, or j-1. */
function misnamed({ parameters }: SymbolDefinition, reading: Reading): number {
  const forms = formsOf(reading);
  const momenta = namesIn(forms.filter((_, i) => !/^m/i.test(parameters[i])));
  return namesIn(forms).filter((name) => (momenta.includes(name) ? PROJECTION : MOMENTUM).test(name)).length;
}

/** The number of variables that the selection rules fix; infinite if they allow nothing. */
function fixed(definition: SymbolDefinition, reading: Reading): number {
  const forms = formsOf(reading);
  const domain = Domain.of(constraintsOf(definition.rules(forms)));
  if (!domain) return Infinity;
  const variables = namesIn(forms).map((name) => LinearForm.variable(name));
  return variables.filter((variable) => !domain.reduce(variable).minus(variable).isZero).length;
}

function onlyLeast(readings: readonly Reading[], counts: readonly number[]): Reading | undefined {
  const best = readings.filter((_, i) => counts[i] === Math.min(...counts));
  return best.length === 1 ? best[0] : undefined;
}

/** The symbol in the one order that fits, with a note that says which. Throws if that would be a guess. */
export function inSettledOrder(
  definition: SymbolDefinition,
  all: readonly Reading[],
  subject: string,
  position?: number,
): SymbolCall {
  const isSame = (a: Reading, b: Reading) => a.args.every((argument, i) => areEqual(argument, b.args[i]));
  const readings = all.filter((reading) => all.find((other) => isSame(reading, other)) === reading);
  const taken = (reading: Reading, reason: string) =>
    noted(call(definition, formsOf(reading)), () => `${subject} is read as ${written(definition, reading)}${reason}.`);
  if (readings.length === 1) return taken(readings[0], "");
  const losses = readings.map((reading) => fixed(definition, reading));
  const misfits = readings.map((reading) => misnamed(definition, reading));
  const [byRules, byNames] = [onlyLeast(readings, losses), onlyLeast(readings, misfits)];
  if (byNames && byNames === (byRules ?? byNames)) return taken(byNames, `: the names show the order ${byNames.order}`);
  if (byRules && !byNames) return taken(byRules, `: the selection rules show the order ${byRules.order}`);
  if (losses.every((loss) => loss === Infinity)) return taken(readings[0], "; it is 0 in the other order too");
  const choices = readings.map((reading) => `${written(definition, reading)} for the order ${reading.order}`);
  throw new WignerError(`${subject} is ambiguous: write ${choices.join(", or ")}.`, position);
}

/** For a call that breaks a selection rule, and would not if its arguments were meant in another order. */
export function hintAtOrder(
  definition: SymbolDefinition,
  own: Reading,
  others: readonly Reading[],
): string | undefined {
  if (fixed(definition, own) < Infinity) return undefined;
  const other = others.find((reading) => fixed(definition, reading) < Infinity);
  return (
    other &&
    `The arguments are read in the order ${own.order}, which gives 0. ` +
      `If you meant ${other.order}, write ${written(definition, other)}.`
  );
}
