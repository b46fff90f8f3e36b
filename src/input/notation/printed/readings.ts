// The orders in which people write a Clebsch-Gordan coefficient and a 3j symbol.
import { WignerError } from "../../../numeric/errors.js";
import { allows3j } from "../../../numeric/selection-rules.js";
import { call, type SymbolCall } from "../../../symbolic/expression/expression.js";
import { CG } from "../../../symbolic/symbols/related-coefficients.js";
import { W3F } from "../../../symbolic/symbols/wigner-symbols.js";
import { checkArity, toMomentum } from "../arguments.js";
import { type Application, bareName } from "../functions.js";
import { areEqual, type Argument, hintAtOrder, inSettledOrder, type Reading } from "./orders.js";

const BRA_KET = "The bra-ket";

/** `places` gives, for each parameter, the position at which it is typed. */
const reading = (order: string, args: readonly Argument[], places: readonly number[]): Reading => ({
  order,
  args: places.map((place) => args[place]),
});

function argumentsOf({ args }: Application, subject: string, isDoubled: boolean): Argument[] {
  return args.map((typed, i) => ({
    form: toMomentum(typed, `Argument ${i + 1} of ${subject}`, isDoubled),
    text: typed.text,
  }));
}

/** Four uncoupled quantum numbers, and then J and M. */
const uncoupledOrders = (args: readonly Argument[]): Reading[] => [
  reading("j m j m", args, [0, 1, 2, 3, 4, 5]),
  reading("j j m m", args, [0, 2, 1, 3, 4, 5]),
];

/** The readings in which the coupled side is j1 j2 J M or J M j1 j2, with the momenta of the other side. */
function withRepeatedMomenta(uncoupled: readonly Argument[], [a, b, c, d]: readonly Argument[]): Reading[] {
  const matching = (j1: Argument, j2: Argument, total: readonly Argument[]) =>
    uncoupledOrders([...uncoupled, ...total]).filter(({ args }) => areEqual(args[0], j1) && areEqual(args[2], j2));
  return [...matching(a, b, [c, d]), ...matching(c, d, [a, b])];
}

/** Six arguments with J and M last, or four on each side of the bar. */
export function braKet(application: Application, isDoubled: boolean): SymbolCall {
  const { position } = application;
  const args = argumentsOf(application, "the bra-ket", isDoubled);
  if (args.length === 6) return inSettledOrder(CG, uncoupledOrders(args), BRA_KET, position);
  const [bra, ket] = [args.slice(0, 4), args.slice(4)];
  const readings = [...withRepeatedMomenta(bra, ket), ...withRepeatedMomenta(ket, bra)];
  if (readings.length > 0) return inSettledOrder(CG, readings, BRA_KET, position);
  throw new WignerError("With four entries on each side, both must have j1 and j2: <j1 m1 j2 m2|j1 j2 J M>.", position);
}

/** Libraries of this name differ in their order. Julia's lets m3 be left out. */
export function wigner3j(application: Application, isDoubled: boolean): SymbolCall {
  const name = bareName(application.name);
  if (application.lists) throw new WignerError(`${name} takes no lists in braces.`, application.position);
  const args = argumentsOf(application, name, isDoubled);
  if (args.length === 5) {
    const forms = args.map(({ form }) => form);
    return call(W3F, [...forms, forms[3].plus(forms[4]).scaled(-1)]);
  }
  checkArity(name, W3F.parameters, args.length, application.position);
  const readings = [reading("j j j m m m", args, [0, 1, 2, 3, 4, 5]), reading("j m j m j m", args, [0, 2, 4, 1, 3, 5])];
  return inSettledOrder(W3F, readings, name, application.position);
}

const CG_ORDERS: readonly (readonly [order: string, places: readonly number[]])[] = [
  ["j1, m1, j2, m2, J, M", [0, 1, 2, 3, 4, 5]],
  ["j1, j2, J, m1, m2, M", [0, 3, 1, 4, 2, 5]],
  ["j1, j2, m1, m2, J, M", [0, 2, 1, 3, 4, 5]],
];

/** Whether `hintForCg` has something to say of a call of cg with these doubled numbers. */
export function hasHintForCg(twice: readonly number[]): boolean {
  const fits = ([, at]: (typeof CG_ORDERS)[number]) =>
    allows3j(twice[at[0]], twice[at[2]], twice[at[4]], twice[at[1]], twice[at[3]], 0 - twice[at[5]]);
  return CG_ORDERS.findIndex(fits) > 0;
}

/** `places` are those by which the coefficient was read. */
export function hintForCg({ args: forms }: SymbolCall, { args: typed }: Application, places = CG_ORDERS[0][1]) {
  const args = typed.map(({ text }, place) => ({ text, form: forms[places.indexOf(place)] }));
  const readings = CG_ORDERS.map(([order, own]) => reading(order, args, own));
  const own = readings[CG_ORDERS.findIndex(([, other]) => other.join() === places.join())];
  return hintAtOrder(CG, own, readings);
}
