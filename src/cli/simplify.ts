import { derivationOf, readSimplification } from "../api/simplification.js";
import { type DerivationFlags, printDerived } from "./derivation.js";

export async function runSimplify(call: string, { at, ...flags }: DerivationFlags): Promise<void> {
  const general = readSimplification(call, flags);
  const calculation = at === undefined ? general : general.at(at, flags);
  await printDerived(calculation, () => derivationOf(calculation), flags, { call });
}
