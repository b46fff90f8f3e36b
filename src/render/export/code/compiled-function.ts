// What C and Fortran share: a function for each symbol, and one for each part of a result that needs wide numbers.
import { integer, mapChildren, type Node, power, product, symbol, variable } from "../../layout/display-tree.js";
import { type Formula, mentions, type Naming, withSafeNames } from "../exported-formula.js";
import { definitionsFor } from "../symbol-definitions.js";
import { scopeOf } from "./doubles.js";
import { type Dialect, writeClauses, writeTests, type WrittenClause } from "./function-body.js";
import { clausesOf, forCode, rangeOf } from "./plan.js";
import { type Routine, routineFor } from "./statements.js";
import { widened, wideFormula } from "./wide-formula.js";

/** A function that gives a wide number. After its parameters it takes the number of digits to work with. */
export interface WideFunction extends Routine {
  readonly name: string;
  readonly parameters: readonly string[];
  /** Unless these hold, a selection rule makes it 0. */
  readonly rules: readonly string[];
}

interface CompiledFunction {
  readonly variables: readonly string[];
  readonly clauses: readonly WrittenClause[];
  readonly symbols: readonly WideFunction[];
  /** These take their parameters as one array. */
  readonly parts: readonly WideFunction[];
}

interface CompiledDialect extends Omit<Dialect, "wide"> {
  /** A call of the helper `evaluate` or `sign_of` on a part. */
  readonly rounding: (helper: string, part: string, parameters: readonly string[]) => string;
}

/** More decimal digits than the widest number holds. */
const MAX_DIGITS = 1300;

function withDecimals(node: Node): Node {
  if (node.type === "symbol") return node;
  if (node.type === "power") return { ...node, base: withDecimals(node.base) };
  if (node.type === "summation") return { ...node, body: withDecimals(node.body) };
  if (node.type !== "integer") return mapChildren(node, withDecimals);
  const dropped = Math.max(0, node.digits.length - MAX_DIGITS);
  return product([
    symbol("decimal", variable(`"${node.digits.slice(0, MAX_DIGITS)}"`)),
    power(widened(integer(10)), dropped),
  ]);
}

export function compiledFunction(source: Formula, naming: Naming, own: CompiledDialect): CompiledFunction {
  const formula = withSafeNames(forCode(source), naming);
  const parts: WideFunction[] = [];
  const dialect: Dialect = {
    ...own,
    wide: (node, scope, wanted) => {
      const name = `part${parts.length + 1}`;
      const parameters = formula.variables.filter((parameter) => mentions(node, parameter));
      parts.push({ name, parameters, rules: [], ...routineFor(withDecimals(wideFormula(node, scope))) });
      return own.rounding(wanted === "sign" ? "sign_of" : "evaluate", name, parameters);
    },
  };
  const clauses = writeClauses(formula, rangeOf(formula, true), dialect);
  const symbols = definitionsFor(formula).map((definition): WideFunction => {
    const scope = scopeOf(definition.variables, 1e13);
    return {
      name: definition.name,
      parameters: definition.variables,
      rules: writeTests(clausesOf(definition)[0], scope, dialect),
      ...routineFor(wideFormula(definition.branches[0].value, scope)),
    };
  });
  return { variables: formula.variables, clauses, symbols, parts };
}
