import { parseCall } from "../input/notation/call.js";
import { CallReader } from "../input/files/call-rows.js";
import { symbolNamed } from "../input/notation/catalog.js";
import { ColumnReader } from "../input/files/column-rows.js";
import type { Row } from "../input/files/rows.js";
import { parseValues } from "../input/notation/values.js";
import { solve } from "../symbolic/expression/answer.js";
import { substitute, variablesOf } from "../symbolic/expression/expression.js";
import type { Substitution } from "../symbolic/algebra/linear-form.js";
import { FileRun } from "./files.js";
import { jsonError, reading, warn } from "./output.js";
import { type ResultFlags, writerFor } from "./results.js";

export interface BatchFlags extends ResultFlags {
  readonly symbol?: string;
}

/** What stands for a bad line's result. Markup and code get none of the user's text: that goes with the message. */
const ERROR_LINES: Readonly<Record<NonNullable<ResultFlags["format"]>, (row: Row<never>) => string>> = {
  json: jsonError,
  text: ({ problem }) => `error: ${problem}`,
  plain: ({ problem }) => `# error: ${problem}`,
  latex: ({ line }) => `\\text{error in line ${line}}`,
  html: ({ line }) => `<span class="error">error in line ${line}</span>`,
  mathml: ({ line }) => `<math><merror><mtext>error in line ${line}</mtext></merror></math>`,
  sympy: ({ line }) => `nan  # error in line ${line}`,
  mathematica: ({ line }) => `$Failed (* error in line ${line} *)`,
  maple: ({ line }) => `FAIL  # error in line ${line}`,
  js: ({ line }) => `// error in line ${line}`,
  python: ({ line }) => `# error in line ${line}`,
  c: ({ line }) => `/* error in line ${line} */`,
};

export async function runBatch(path: string, flags: BatchFlags): Promise<void> {
  const { format = "text", doubled = false, symbol, at } = flags;
  const values: Substitution = at === undefined ? new Map() : reading(at, (text) => parseValues(text));
  const unused = new Set(values.keys());
  const write = await writerFor(flags, true);
  const result = ({ call }: { readonly call: string }) => {
    const source = reading(call, (text) => parseCall(text, doubled));
    if (unused.size > 0) variablesOf(source).forEach((name) => unused.delete(name));
    return write(solve(values.size > 0 ? substitute(source, values) : source), { call });
  };
  const file = new FileRun();
  const reader = symbol === undefined ? new CallReader() : new ColumnReader(symbolNamed(symbol), doubled, file.notify);
  await file.run(path, reader, { result, error: ERROR_LINES[format] });
  if (unused.size > 0) warn(`wigner: No line has the variable ${[...unused].join(" or ")} of --at.\n`);
}
