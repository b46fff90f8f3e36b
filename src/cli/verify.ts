import { existsSync } from "node:fs";
import { jsonError } from "../api/choices.js";
import { WignerError } from "../api/errors.js";
import { type Claim, claimReader, MAX_CLAIMS_LINE_LENGTH, type Row } from "../api/files.js";
import { asDocument, describeVerdict, isLatex, readTolerance, type Verdict, verify } from "../api/verification.js";
import { type BadRow, FileRun, raiseExitStatus } from "./files.js";
import { EXIT, print, warn } from "./output.js";
import { reportingInJson } from "./results.js";

export interface VerifyFlags {
  readonly format?: "text" | "json";
  readonly where?: readonly string[];
  readonly assume?: readonly string[];
  readonly tolerance?: string;
  readonly symbol?: string;
  readonly published?: boolean;
  readonly doubled?: boolean;
  readonly reading?: string;
  readonly macros?: readonly string[];
  readonly output?: string;
}

function verifyPair(
  call: string,
  formula: string,
  { where = [], assume, tolerance, doubled, reading }: VerifyFlags,
): Verdict {
  return verify(call, formula, { where: where.join(";"), assume, tolerance, doubled, reading });
}

function summary(counts: Readonly<Record<string, number>>): string {
  return Object.entries(counts)
    .flatMap(([verdict, number]) => (number > 0 || verdict === "proved" ? [`${number} ${verdict}`] : []))
    .join(", ");
}

const sectionOf = (source: string): string =>
  source.replace(/Eq\. (?:([\d.]+)\(|\((\d+\.\d+)\.).*/, "section $1$2").replace(/^(DLMF \d+\.\d+)\..*/, "$1");

/** The tables or sections of one work stand together, in the order of their numbers. */
function sortedBySource<Count>(counts: ReadonlyMap<string, Count>): [string, Count][] {
  const series = (source: string) => source.replace(/[\d.]+$/, "");
  const order = [...counts.keys()].map(series);
  const rank = (source: string) => order.indexOf(series(source));
  return [...counts].sort(([a], [b]) => rank(a) - rank(b) || a.localeCompare(b, "en", { numeric: true }));
}

/** Prints a count for each table, and for each section of equations. Returns whether nothing differed. */
async function runPublished({ format }: VerifyFlags): Promise<boolean> {
  const { verifyPublished } = await import("../api/library/published.js");
  const total = { proved: 0, sampled: 0, different: 0 };
  const counts = new Map<string, typeof total & { repaired: number }>();
  for (const { result, ...entry } of verifyPublished()) {
    const source = sectionOf(entry.source);
    const count = counts.get(source) ?? { proved: 0, sampled: 0, different: 0, repaired: 0 };
    counts.set(source, count);
    count[result.verdict]++;
    total[result.verdict]++;
    if (entry.isRepaired) count.repaired++;
    if (format === "json") print(`${JSON.stringify({ ...entry, ...result })}\n`);
    else if (result.verdict !== "proved")
      print(`${entry.source}, ${entry.call}: ${describeVerdict(result).join("; ")}\n`);
  }
  if (format !== "json") {
    for (const [source, { repaired, ...verdicts }] of sortedBySource(counts)) {
      print(`${source}: ${summary(verdicts)}${repaired ? ` (${repaired} repaired)` : ""}\n`);
    }
    print(`In all: ${summary(total)}\n`);
  }
  return total.different === 0;
}

/** Prints a verdict for each row, and then counts. */
async function runFile(path: string, flags: VerifyFlags): Promise<void> {
  if (/[([]/.test(path) && !/\.\w+$/.test(path) && !existsSync(path)) {
    const problem = path.includes("=") ? "The call and the formula are two operands" : "The formula is missing";
    throw new WignerError(`${problem}. Write wigner verify "CALL" "FORMULA", or give the name of a file.`);
  }
  const isJson = flags.format === "json";
  const counts = { proved: 0, "agree as decimals": 0, sampled: 0, different: 0, bad: 0 };
  const result = ({ line, call, formula, where, assume = [] }: Row<Claim> & Claim) => {
    const verdict = verifyPair(call, formula, {
      ...flags,
      where: [...(flags.where ?? []), ...where],
      assume: [...(flags.assume ?? []), ...assume],
    });
    counts["within" in verdict ? "agree as decimals" : verdict.verdict]++;
    file.noteReading(line, () => verdict.notes ?? []);
    if (verdict.verdict === "different") raiseExitStatus(EXIT.different);
    if (isJson) return JSON.stringify({ call, formula, ...verdict, line });
    const words = describeVerdict({ ...verdict, conditions: [] }).join("; ");
    return `line ${line}: ${call}: ${words}`.replace(/\s+/g, " ");
  };
  const error = (row: BadRow) => {
    counts.bad++;
    return isJson ? jsonError(row) : `line ${row.line}: error: ${row.problem}`;
  };
  const file = new FileRun();
  const rows = await file.run(path, claimReader(file.notify, flags), { result, error }, MAX_CLAIMS_LINE_LENGTH);
  if (rows === 0) throw new WignerError("The file has no formula to check.");
  (isJson ? warn : print)(`In all: ${summary(counts)}\n`);
}

function runPair(call: string, formula: string, flags: VerifyFlags): Promise<void> {
  const verdict = verifyPair(call, formula, flags);
  for (const note of verdict.notes ?? []) warn(`wigner: ${note}\n`);
  print(
    `${flags.format === "json" ? JSON.stringify({ call, formula, ...verdict }) : describeVerdict(verdict).join("\n")}\n`,
  );
  if (verdict.verdict === "different") process.exitCode = EXIT.different;
  return Promise.resolve();
}

/** A document's file, or an equation in LaTeX. */
function documentIn(operand: string): { path: string } | { text: string } | undefined {
  if (/\.(tex|latex|ltx|md|markdown|[qR]md)$/i.test(operand)) return { path: operand };
  if (!isLatex(operand) || !/=|\\equiv/.test(operand) || existsSync(operand)) return undefined;
  return { text: asDocument(operand) };
}

export async function runVerify(
  call: string | undefined,
  formula: string | undefined,
  flags: VerifyFlags,
): Promise<void> {
  if (flags.published ? call !== undefined : call === undefined) {
    throw new WignerError("verify takes a call and a formula, or a file of them, or --published.");
  }
  if (flags.symbol !== undefined && (call === undefined || formula !== undefined))
    throw new WignerError("--symbol takes one file, with columns of arguments and a value.");
  // A mistake in the tolerance is reported once, and not for each row.
  readTolerance(flags.tolerance);
  const document =
    call === undefined || formula !== undefined || flags.symbol !== undefined ? undefined : documentIn(call);
  if (document) return (await import("./document.js")).runDocument(document, flags);
  if (flags.macros || flags.output !== undefined) throw new WignerError("--macros and -o are for a .tex or .md file.");
  if (call === undefined) {
    if (!(await runPublished(flags))) process.exitCode = EXIT.different;
  } else if (formula === undefined) await runFile(call, flags);
  else await reportingInJson(call, flags.format, () => runPair(call, formula, flags));
}
