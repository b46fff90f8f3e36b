import { WignerError } from "../../../numeric/errors.js";
import { checkLength } from "../../input-limits.js";
import { trimEnd } from "../../notation/pasted.js";
import { outermost } from "../../notation/printed/brackets.js";
import { cellsAround, restored } from "./call-cells.js";
import { CallColumns, isProse } from "./call-rows.js";
import { Dialect, outsideQuotes, SEPARATORS, withoutPadding } from "../dialect.js";
import type { Header } from "../headings.js";
import { JsonReader } from "./json-rows.js";
import { withoutComment } from "../rows.js";

/** That a call equals a formula. */
export interface Claim {
  readonly call: string;
  readonly formula: string;
  /** Abbreviations, as "s=a+b+c". */
  readonly where: readonly string[];
  /** Conditions, as "a >= b". */
  readonly assume?: readonly string[];
}

function abbreviationsIn(where: unknown): string[] {
  const isMap = typeof where === "object" && where !== null && !Array.isArray(where);
  const entries: [string, unknown][] = isMap
    ? Object.entries(where).map(([name, meaning]) => [`${name}=`, meaning])
    : [where ?? []].flat().map((text) => ["", text]);
  return entries.map(([start, text]) => {
    if (typeof text === "string" || (isMap && Number.isSafeInteger(text))) return `${start}${String(text)}`;
    throw new WignerError('"where" must be a text such as "s=a+b+c", a list of such texts, or an object of texts.');
  });
}

/** Other fields, such as a source, are passed over. */
function claimOf(record: object): Claim {
  const fields = new Map(Object.entries(record).map(([name, value]) => [name.trim().toLowerCase(), value as unknown]));
  const [call, formula] = ["call", "formula"].map((name) => {
    const value = fields.get(name) ?? "";
    // JSON.parse rounds other numbers.
    if (typeof value !== "string" && !Number.isSafeInteger(value)) throw new WignerError(`"${name}" must be a text.`);
    if (String(value).trim() === "") throw new WignerError(`The row has no ${name}.`);
    return String(value).trim();
  });
  const assume = [fields.get("assume") ?? []].flat().filter((text) => text !== "");
  if (!assume.every((text) => typeof text === "string"))
    throw new WignerError('"assume" must be a text such as "a >= b", or a list of such texts.');
  return { call, formula, where: abbreviationsIn(fields.get("where")), ...(assume.length > 0 && { assume }) };
}

/** `CALL = FORMULA where s = a+b+c assume a >= b` */
function equationIn(line: string): Claim {
  const [text, ...assume] = line.split(/(?<=[\s,;)\]])assum(?:e|ing)(?=\s)/i);
  const sign = outermost(text, "=≈").find((place) => text[place - 1] !== ":");
  if (sign === undefined) {
    throw new WignerError("Expected CALL = FORMULA, a JSON object, or a call and a formula in two columns.");
  }
  const [formula, ...where] = text.slice(sign + (text[sign + 1] === "=" ? 2 : 1)).split(/(?<=[\s,;)\]])where(?=\s)/i);
  return claimOf({
    call: text.slice(0, sign),
    formula: trimEnd(formula, /[\s,;]/),
    where: where.map((part) => part.trim()),
    assume: assume.map((part) => part.trim()),
  });
}

/** A row of a file without a header: an equation, or the cells call, formula and where. */
function bareClaimIn(typed: string): Claim {
  const text = restored(typed);
  const line = outsideQuotes(text);
  const first = outermost(line, `${SEPARATORS.join("")}=≈`).find((place) => line[place - 1] !== ":");
  if (first === undefined || /^[\s;]*[=≈]/.test(line.slice(first))) return equationIn(text);
  const cells = withoutPadding(cellsAround(text, new Dialect(line[first])));
  const [call, formula, ...where] = cells;
  if (where.every((cell) => cell === "" || cell.includes("="))) return claimOf({ call, formula, where });
  throw new WignerError("With other columns than call, formula and where, a header must name them.");
}

/** A file of calls and formulas: as JSON, as equations, or in columns. */
export class Claims extends CallColumns<Claim> {
  readonly embedded = new JsonReader(claimOf);

  constructor() {
    super(["call", "formula", "where", "assume"], 2);
  }

  read(text: string, dialect: Dialect, header: Header | undefined): Claim {
    checkLength(text);
    if (!header) return bareClaimIn(withoutComment(text));
    const [call, formula, where, assume] = this.wantedIn(text, dialect, header);
    return claimOf({ call, formula, where, assume });
  }

  protected isTitle(text: string): boolean {
    return !text.includes("=") || isProse(text.slice(0, text.indexOf("=") + 1));
  }
}
