import { parseCall } from "../input/call.js";
import { parseFormula } from "../input/formula.js";
import { WignerError } from "../numeric/errors.js";
import { variablesOf } from "../symbolic/expression.js";
import { verifyPublished } from "../tables/published.js";
import { describeVerdict, type Verdict, verifyExpressions } from "../tables/verify.js";
import { EXIT, print, reading } from "./output.js";

export interface VerifyFlags {
  readonly format?: "text" | "json";
  readonly where?: readonly string[];
  readonly published?: boolean;
  readonly doubled?: boolean;
}

function verifyPair(call: string, formula: string, { where = [], doubled }: VerifyFlags): Verdict {
  const symbol = reading(call, (text) => parseCall(text, doubled));
  return verifyExpressions(
    symbol,
    reading(formula, (text) => parseFormula(text, where.join(";"), variablesOf(symbol))),
  );
}

/** Prints a count for each table, and for each section of equations. Returns whether nothing differed. */
function runPublished({ format }: VerifyFlags): boolean {
  const total = { proved: 0, sampled: 0, different: 0 };
  const counts = new Map<string, typeof total>();
  for (const { result, ...entry } of verifyPublished()) {
    const source = entry.source.replace(/Eq\. ([\d.]+)\(.*/, "section $1").replace(/^(DLMF \d+\.\d+)\..*/, "$1");
    const count = counts.get(source) ?? { proved: 0, sampled: 0, different: 0 };
    counts.set(source, count);
    count[result.verdict]++;
    total[result.verdict]++;
    if (format === "json") print(`${JSON.stringify({ ...entry, ...result })}\n`);
    else if (result.verdict !== "proved")
      print(`${entry.source}, ${entry.call}: ${describeVerdict(result).join("; ")}\n`);
  }
  const summary = (count: typeof total) =>
    Object.entries(count)
      .flatMap(([verdict, number]) => (number > 0 || verdict === "proved" ? [`${number} ${verdict}`] : []))
      .join(", ");
  if (format !== "json")
    print([...counts, ["In all", total] as const].map(([source, count]) => `${source}: ${summary(count)}\n`).join(""));
  return total.different === 0;
}

export async function runVerify(
  call: string | undefined,
  formula: string | undefined,
  flags: VerifyFlags,
): Promise<void> {
  if (flags.published ? call !== undefined : call === undefined) {
    throw new WignerError("verify takes a call and a formula, or a file of them, or --published.");
  }
  if (call === undefined) {
    if (!runPublished(flags)) process.exitCode = EXIT.different;
  } else if (formula !== undefined) {
    const verdict = verifyPair(call, formula, flags);
    print(
      `${flags.format === "json" ? JSON.stringify({ call, formula, ...verdict }) : describeVerdict(verdict).join("\n")}\n`,
    );
    if (verdict.verdict === "different") process.exitCode = EXIT.different;
  }
}
