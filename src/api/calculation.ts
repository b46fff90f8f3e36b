import { parseCall } from "../input/notation/call.js";
import { notesOn } from "../input/notation/notes.js";
import { assign, readValues, requireText, type Values } from "../input/notation/values.js";
import { answerTo } from "../recoupling/simplify/simplify.js";
import { type FormatOptions, fieldsOf } from "../render/print/printed-answer.js";
import type { Answer } from "../symbolic/expression/answer.js";
import { type Expression, variablesOf } from "../symbolic/expression/expression.js";
import { blaming } from "./errors.js";
import type { DoublingOptions } from "./options.js";

/** An expression that a user has asked for. Its answer is worked out when it is first needed. */
export class Calculation {
  /** With `isDoubled`, the variables stand for 2j and 2m already. */
  constructor(
    readonly source: Expression,
    readonly isDoubled: boolean,
    private known: Answer | undefined,
    readonly solver: (source: Expression) => Answer,
    /** The expression before any values were put in. */
    private readonly asRead = source,
  ) {}

  get answer(): Answer {
    return (this.known ??= this.solver(this.source));
  }

  get variables(): string[] {
    return variablesOf(this.source);
  }

  /** How the text was read, where it could be read in more than one way. */
  get notes(): string[] {
    return notesOn(this.asRead);
  }

  /** With values for some or all of the variables. */
  at(values: Values, { doubled = false }: DoublingOptions = {}): Calculation {
    const work = () => assign(this.source, readValues(values), { isDoubled: doubled && !this.isDoubled });
    const source = blaming("at", work, typeof values === "string" ? values : undefined);
    return new Calculation(source, this.isDoubled, undefined, this.solver, this.asRead);
  }

  /** One line of JSON: the call, the answer's own fields, and then the others. */
  json({ call, ...others }: { readonly call?: string }, options: FormatOptions): string {
    const { notes } = this;
    return JSON.stringify({ call, ...fieldsOf(this.answer, options), ...(notes.length > 0 && { notes }), ...others });
  }
}

export { needsTranslation } from "../input/latex/detection.js";

/** Reads a call, or an expression with calls in it. `readCall` does the same, and knows LaTeX too. */
export function readPlainCall(text: string, { doubled = false }: DoublingOptions = {}, parse = parseCall): Calculation {
  const source = blaming("call", () => parse(requireText(text, "The call"), doubled), text);
  return new Calculation(source, doubled, undefined, answerTo);
}
