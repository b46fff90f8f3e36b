import { WignerError } from "../../numeric/errors.js";
import { cellsAround, NamedColumns, outermost, outsideQuotes, restored, SEPARATORS, withoutPadding } from "./cells.js";
import { JsonReader } from "./json-rows.js";
import { checkLength, quoted } from "../input-limits.js";
import type { Line } from "./lines.js";
import { trimEnd } from "../notation/pasted.js";
import {
  badRow,
  declaredSeparator,
  isBlank,
  isComment,
  type Notify,
  type Row,
  rowOf,
  type RowReader,
  withoutComment,
} from "./rows.js";

/** That a call equals a formula. */
export interface Claim {
  readonly call: string;
  readonly formula: string;
  /** Abbreviations, as "s=a+b+c". */
  readonly where: readonly string[];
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
  return { call, formula, where: abbreviationsIn(fields.get("where")) };
}

/** `CALL = FORMULA where s = a+b+c` */
function equationIn(text: string): Claim {
  const sign = outermost(text, "=").find((place) => text[place - 1] !== ":");
  if (sign === undefined) {
    throw new WignerError("Expected CALL = FORMULA, a JSON object, or a call and a formula in two columns.");
  }
  const [formula, ...where] = text.slice(sign + (text[sign + 1] === "=" ? 2 : 1)).split(/(?<=[\s,;)\]])where(?=\s)/i);
  return claimOf({
    call: text.slice(0, sign),
    formula: trimEnd(formula, /[\s,;]/),
    where: where.map((part) => part.trim()),
  });
}

/** A row of a file without a header: an equation, or the cells call, formula and where. */
function bareClaimIn(typed: string): Claim {
  const text = restored(typed);
  const line = outsideQuotes(text);
  const first = outermost(line, `${SEPARATORS}=`).find((place) => line[place - 1] !== ":");
  if (first === undefined || /^[\s;]*=/.test(line.slice(first))) return equationIn(text);
  const cells = withoutPadding(cellsAround(text, line[first]));
  const [call, formula, ...where] = cells;
  if (where.every((cell) => cell === "" || cell.includes("="))) return claimOf({ call, formula, where });
  throw new WignerError("With other columns than call, formula and where, a header must name them.");
}

/** A file of calls and formulas: as JSON, as equations, or in columns. */
export class ClaimReader implements RowReader<Claim> {
  private readonly json = new JsonReader(claimOf);
  private columns: NamedColumns | undefined;
  private hasStarted = false;

  constructor(private readonly notify: Notify) {}

  read(line: Line): Iterable<Row<Claim>> {
    const { text, problem } = line;
    if (isComment(text)) return [];
    if (problem) return [badRow(line, problem)];
    if (this.json.takes(text)) {
      this.hasStarted = true;
      return this.json.read(line);
    }
    if (isBlank(text) || declaredSeparator(text) || this.takeHeader(text)) return [];
    if (!this.hasStarted && !/=|\w[([]/.test(text)) {
      this.notify(line.number, `${quoted(text.trim())} is taken for a title.`);
      return [];
    }
    this.hasStarted = true;
    return rowOf(line, () => this.claimIn(text));
  }

  end(): Iterable<Row<Claim>> {
    return this.json.end();
  }

  private takeHeader(text: string): boolean {
    const header = NamedColumns.of(text, ["formula", "call"]);
    this.columns = header ?? this.columns;
    this.hasStarted ||= header !== undefined;
    return header !== undefined;
  }

  private claimIn(text: string): Claim {
    checkLength(text);
    if (!this.columns) return bareClaimIn(withoutComment(text));
    const [call, formula, where] = this.columns.read(text, ["call", "formula", "where"]);
    return claimOf({ call, formula, where });
  }
}
