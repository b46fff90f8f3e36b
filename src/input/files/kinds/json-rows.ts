import { WignerError } from "../../../numeric/errors.js";
import { MAX_CLAIMS_LINE_LENGTH, quoted } from "../../input-limits.js";
import type { Line } from "../lines.js";
import { badRow, type Row, rowOf } from "../rows.js";

interface OpenObject {
  readonly line: number;
  readonly column: number;
  text: string;
  depth: number;
}

/** Cuts objects out of JSON lines or out of an array, however it is laid out, so that a bad one spoils no other. */
export class JsonReader<Content> {
  private object: OpenObject | undefined;
  private arrayStart: Line | undefined;

  constructor(private readonly convert: (fields: object) => Content & { call: string }) {}

  /** Whether the line starts JSON, or goes on with it. Under a header, a bracket may also start a label. */
  takes(text: string, isUnderHeader: boolean): boolean {
    if (this.object !== undefined || this.arrayStart !== undefined) return true;
    return (isUnderHeader ? /^\s*[[{][\s{]*(?:"[^"]*"\s*:|\]?$)/ : /^\s*(\{\s*(["'}]|$)|\[\s*([{\]]|$))/).test(text);
  }

  *read(line: Line): Generator<Row<Content>> {
    const { text } = line;
    const indent = text.search(/\S/);
    // An inner object is indented further, so this one follows an object that was cut short.
    if (this.object && text[indent] === "{" && indent <= this.object.column) yield this.finish(this.object);
    let start = 0;
    for (let i = 0, isInString = false; i < text.length; i++) {
      const character = text[i];
      if (isInString) {
        if (character === "\\") i++;
        else if (character === '"') isInString = false;
      } else if (this.object) {
        isInString = character === '"';
        if (character === "{") this.object.depth++;
        if (character !== "}" || --this.object.depth > 0) continue;
        this.object.text += text.slice(start, i + 1);
        yield this.finish(this.object);
      } else if (character === "{") {
        this.object = { line: line.number, column: i, text: "", depth: 1 };
        start = i;
      } else if (character === "[" || character === "]") this.arrayStart = character === "[" ? line : undefined;
      else if (/[^\s,]/.test(character)) {
        yield badRow(shortened(line), `Expected a JSON object, but found ${quoted(text.slice(i))}.`);
        if (text.trimEnd().endsWith("]")) this.arrayStart = undefined;
        return;
      }
    }
    if (!this.object) return;
    this.object.text += `${text.slice(start)}\n`;
    if (this.object.text.length > MAX_CLAIMS_LINE_LENGTH) yield this.finish(this.object);
  }

  *end(): Generator<Row<Content>> {
    if (this.object) yield this.finish(this.object);
    else if (this.arrayStart) yield badRow(shortened(this.arrayStart), 'The JSON array has no closing "]".');
  }

  private finish({ line, text }: OpenObject): Row<Content> {
    this.object = undefined;
    return rowOf(shortened({ number: line, text }), () => this.convert(parseObject(text)));
  }
}

/** The start of a piece of JSON, on one line, to show beside a message. */
function shortened({ number, text }: Line): Line {
  return { number, text: text.slice(0, 80).replace(/\s+/g, " ") + (text.length > 80 ? "..." : "") };
}

function parseObject(text: string): object {
  try {
    return JSON.parse(text) as object;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new WignerError("The object that starts here is not valid JSON.");
  }
}
