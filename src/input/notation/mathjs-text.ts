// mathjs's nodes and numbers as text for the one parser. mathjs writes the tree, with every product explicit; here its
// leaves are checked and kept exact. math.parse("(-1)^j 2j") becomes "(-1) ^ j * 2 * j".
import { WignerError } from "../../numeric/errors.js";
import { quoted, tooDeep } from "../input-limits.js";
import { nameAt } from "./names.js";

/** A node of any mathjs instance, such as `math.parse("j+1")`. */
export interface ExpressionNode {
  readonly type: string;
  toTex(): string;
}

/** The fields of mathjs's nodes that matter here. */
interface Node {
  readonly type: string;
  readonly name?: string;
  readonly op?: string;
  readonly value?: unknown;
  readonly args?: readonly Node[];
  toString(options: object): string;
}

const OPERATORS = ["+", "-", "*", "/", "^", "!"];
/** mathjs's names for its operators. */
const OPERATOR_FUNCTIONS = new Map(Object.entries({ add: "+", subtract: "-", multiply: "*", divide: "/", pow: "^" }));
const WRITING = { implicit: "show", parenthesis: "keep", handler: written };

const is = (value: unknown, flag: string): value is object =>
  typeof value === "object" && value !== null && Reflect.get(value, flag) === true;

/** The exact value of a number, a bigint, a BigNumber or a Fraction. */
function numberText(value: unknown): string | undefined {
  if (is(value, "isFraction")) return (value as { toFraction(): string }).toFraction();
  if (typeof value !== "number" && typeof value !== "bigint" && !is(value, "isBigNumber")) return undefined;
  // The parser would take 1e-7 for a difference as well, but not 1e-07.
  const text = String(value).replace(/(?<=e[+-])/, "0");
  return /\d$/.test(text) ? text : undefined;
}

/** A node's text, or nothing where mathjs's own will do. */
function written(node: Node): string | undefined {
  const { type, name = "", op = "", args = [] } = node;
  const number = type === "ConstantNode" ? numberText(node.value) : undefined;
  if (number !== undefined) return /^\d+$/.test(number) ? number : `(${number})`;
  if (type === "SymbolNode" && nameAt(name, 0)?.text === name) return name;
  const operator = type === "FunctionNode" ? OPERATOR_FUNCTIONS.get(name) : undefined;
  if (operator && args.length === 2) return `(${args.map((each) => `(${each.toString(WRITING)})`).join(operator)})`;
  if (["FunctionNode", "ParenthesisNode", "ArrayNode"].includes(type) || OPERATORS.includes(op)) return undefined;
  throw new WignerError(
    `The mathjs ${type} ${quoted(node.toString({}))} cannot be read. Expected numbers, names, functions and ${OPERATORS.join(" ")}.`,
  );
}

/** The text of a mathjs node, BigNumber or Fraction. Any other value is left as it is. */
export function fromMathjs<Other>(value: Other | ExpressionNode): Other | string {
  if (typeof value !== "object") return value;
  if (!is(value, "isNode")) return numberText(value) ?? (value as Other);
  try {
    return (value as Node).toString(WRITING);
  } catch (error) {
    // mathjs ran out of stack; Firefox has its own name for that.
    if (error instanceof RangeError || (error instanceof Error && error.name === "InternalError")) throw tooDeep();
    throw error;
  }
}

/** The same for each value of an object. A text is left as it is. */
export function eachFromMathjs<Other>(
  values: Readonly<Record<string, Other | ExpressionNode>> | string,
): Readonly<Record<string, Other | string>> | string {
  if (typeof values !== "object" || values === null) return values;
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, fromMathjs(value)]));
}
