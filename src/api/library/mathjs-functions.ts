// The symbols as functions of a user's mathjs instance.
import { factory } from "mathjs";
import { symbolNamed } from "../../input/notation/catalog.js";
import { fromMathjs } from "../../input/notation/mathjs-text.js";
import { callWith } from "../../input/notation/values.js";
import { toDecimal, toDouble } from "../../numeric/exact/decimal.js";
import { solve } from "../../symbolic/expression/answer.js";
import { WignerError } from "../errors.js";
import type * as symbols from "./symbols.js";

type SymbolName = Exclude<keyof typeof symbols, "calculate">;

interface Instance {
  readonly typed: (name: string, signatures: Record<string, (args: unknown[]) => unknown>) => unknown;
  /** The instance's settings as they are now. */
  readonly config: { readonly number: string; readonly precision: number };
  /** mathjs/number has none. */
  readonly BigNumber?: { new (digits: string): object; isDecimal(value: unknown): boolean };
}

function symbolFactory(name: SymbolName): (instance: object) => unknown {
  return factory(name, ["typed", "config", "?BigNumber"] as never[], (instance) => {
    const { typed, config, BigNumber } = instance as unknown as Instance;
    const definition = symbolNamed(name);
    return typed(name, {
      "...number | bigint | BigNumber | Fraction": (args) => {
        const answer = solve(callWith(definition, args.map(fromMathjs)));
        if (answer.kind !== "exact") throw new WignerError(`${name} has no value at these arguments.`);
        const { value } = answer;
        const isBig = BigNumber && (config.number === "BigNumber" || args.some((each) => BigNumber.isDecimal(each)));
        return isBig ? new BigNumber(toDecimal(value, config.precision)) : toDouble(value);
      },
    });
  });
}

/** For `math.import(wigner)`: a factory for each symbol. */
export const wigner: Readonly<Record<SymbolName, (instance: object) => unknown>> = {
  w3f: symbolFactory("w3f"),
  w6f: symbolFactory("w6f"),
  w9f: symbolFactory("w9f"),
  cg: symbolFactory("cg"),
  racahW: symbolFactory("racahW"),
  gaunt: symbolFactory("gaunt"),
  realGaunt: symbolFactory("realGaunt"),
  reducedC: symbolFactory("reducedC"),
  lsjj: symbolFactory("lsjj"),
  w12f1: symbolFactory("w12f1"),
  w12f2: symbolFactory("w12f2"),
};
