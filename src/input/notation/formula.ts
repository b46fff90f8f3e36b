import { WignerError } from "../../numeric/errors.js";
import type { Expression } from "../../symbolic/expression/expression.js";
import { checkVariableCount } from "./call.js";
import {
  checkLength,
  MAX_ABBREVIATION_DEPTH,
  MAX_FORMULA_LENGTH,
  MAX_NAMES,
  quoted,
  tooManyVariables,
} from "../input-limits.js";
import { CATALOG } from "./catalog.js";
import { nameAt } from "./names.js";
import { Parser } from "./parser.js";
import { KnownNames } from "./printed/known-names.js";

/** Abbreviations as an object, or as text such as "s=a+b+c, X=b(b+1)+c(c+1)-a(a+1)". */
export type Abbreviations = Readonly<Record<string, string>> | string;

function entriesOf(where: Abbreviations): (readonly unknown[])[] {
  if (typeof where === "object" && where !== null) return Object.entries(where);
  if (typeof where !== "string") {
    throw new WignerError('Abbreviations must be an object such as { s: "a+b+c" }, or a text such as "s=a+b+c".');
  }
  checkLength(where);
  const parts = where.split(/[;\n]|(?:,|\sand\s)(?=[^,=()]{1,100}=)/);
  return parts.filter((part) => part.trim() !== "").map((part) => part.split(/:?=/));
}

export function definitionsOf(where: Abbreviations): Map<string, string> {
  const definitions = new Map<string, string>();
  for (const entry of entriesOf(where)) {
    const [typed, meaning] = [String(entry[0]).trim(), entry[1]];
    const found = nameAt(typed, 0);
    if (entry.length !== 2 || found?.text !== typed || typeof meaning !== "string") {
      const text = entry.filter((part) => typeof part === "string").join("=");
      throw new WignerError(`An abbreviation is written as s=a+b+c, not as ${quoted(text.trim())}.`);
    }
    if (definitions.has(found.name)) throw new WignerError(`The abbreviation ${typed} is defined twice.`);
    definitions.set(found.name, meaning);
  }
  return definitions;
}

/** Reads a formula, and each abbreviation at the place where it is used. */
class FormulaReader {
  private length = 0;
  private readonly variables = new Set<string>();
  /** The abbreviations that are being written out. */
  private readonly open: string[] = [];
  private readonly names: KnownNames;

  constructor(
    private readonly definitions: ReadonlyMap<string, string>,
    private readonly known: readonly string[],
    private readonly isDoubled: boolean,
  ) {
    this.names = new KnownNames([...known, ...definitions.keys()]);
  }

  read(text: string, depth = 0): Expression {
    const abbreviation = (name: string, inner: number) => this.abbreviation(name, inner);
    const reading = { catalog: CATALOG, isDoubled: this.isDoubled, variables: this.known, abbreviation };
    const parser = new Parser(text, { ...reading, names: this.names }, depth);
    if ((this.length += text.length) > MAX_FORMULA_LENGTH) {
      throw new WignerError(`With its abbreviations written out, a formula may have ${MAX_FORMULA_LENGTH} characters.`);
    }
    if (parser.isAtEnd) throw new WignerError("The formula is empty.", 0);
    return parser.expression();
  }

  private abbreviation(name: string, depth: number): Expression | undefined {
    const meaning = this.definitions.get(name);
    if (meaning === undefined) {
      if (this.variables.add(name).size > MAX_NAMES) throw tooManyVariables();
      return undefined;
    }
    if (this.open.includes(name)) throw new WignerError(`The abbreviation ${name} is defined through itself.`);
    if (this.open.push(name) > MAX_ABBREVIATION_DEPTH) {
      throw new WignerError(`The abbreviations are nested more than ${MAX_ABBREVIATION_DEPTH} deep.`);
    }
    try {
      return this.read(meaning, depth);
    } catch (error) {
      // The position is in the abbreviation's text, and would point at the wrong place of the formula.
      if (!(error instanceof WignerError) || error.position === undefined) throw error;
      throw new WignerError(`In the abbreviation ${name}: ${error.message}`);
    } finally {
      this.open.pop();
    }
  }
}

/** `variables` are those of the call. */
export function parseFormula(
  text: string,
  where: Abbreviations,
  variables: readonly string[],
  isDoubled = false,
): Expression {
  const definitions = definitionsOf(where);
  const clash = variables.find((name) => definitions.has(name));
  if (clash) throw new WignerError(`${clash} is a variable of the call, so it cannot be an abbreviation.`);
  return checkVariableCount(new FormulaReader(definitions, variables, isDoubled).read(text));
}
