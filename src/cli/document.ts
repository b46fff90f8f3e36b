import { readFileSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import { WignerError } from "../api/errors.js";
import { LineSplitter } from "../api/files.js";
import {
  type CheckedEquality,
  describeCounts,
  describeFinding,
  describePlace,
  MAX_DOCUMENT_LENGTH,
  prepareDocument,
} from "../api/latex/documents.js";
import { raiseExitStatus } from "./files.js";
import { EXIT, fileError, print, warn } from "./output.js";
import type { VerifyFlags } from "./verify.js";

/** A character takes at most four bytes. */
const MAX_BYTES = 4 * MAX_DOCUMENT_LENGTH;

/** In any encoding that the other files may have. */
function readText(path: string): string {
  try {
    if (statSync(path).size > MAX_BYTES)
      throw new WignerError(`${path} is too long; the limit is ${MAX_DOCUMENT_LENGTH} characters.`);
    const splitter = new LineSplitter(MAX_BYTES);
    return [...splitter.push(readFileSync(path)), ...splitter.end()].map((line) => line.text).join("\n");
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

/** A link that leads out of the folder is not followed. */
function readWithin(folder: string, name: string): string | undefined {
  let path;
  try {
    path = realpathSync(resolve(folder, name));
  } catch {
    return undefined;
  }
  const root = realpathSync(folder);
  return path.startsWith(root.endsWith(sep) ? root : root + sep) && statSync(path).isFile()
    ? readText(path)
    : undefined;
}

/** A document's text must not steer the terminal. */
const printable = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]/gu, " ");

/** How a notation is read is said once. */
function described({ result }: CheckedEquality, said: Set<string>): string {
  const notes = result.notes?.filter((note) => !note.startsWith("Read ") || said.size < said.add(note).size);
  const [headline, ...details] = describeFinding({ ...result, notes });
  const asRead = result.verdict === "different" ? [`read as: ${result.call} = ${result.formula}`] : [];
  return [`${describePlace(result)}: ${headline}`, ...asRead, ...details].map(printable).join("\n    ");
}

/** Checks a file, or without one the `text` itself. Prints a verdict for each equality, and then counts. */
export async function runDocument(given: { path: string } | { text: string }, flags: VerifyFlags): Promise<void> {
  const { format, output, macros = [], where = [], assume, tolerance, reading } = flags;
  if (flags.doubled) throw new WignerError("--doubled is not for a document.");
  if (output !== undefined && !/\.html?$/i.test(output))
    throw new WignerError("The report is a web page: give -o a name that ends in .html.");
  const path = "path" in given ? given.path : undefined;
  const { steps, remarks } = prepareDocument("path" in given ? readText(given.path) : given.text, {
    markdown: path !== undefined && !/\.(la)?tex$|\.ltx$/i.test(path),
    macros: macros.map(readText).join("\n"),
    readFile: path === undefined ? undefined : (name) => readWithin(dirname(path), name),
    where: where.join(";"),
    assume,
    tolerance,
    reading,
  });
  const said = new Set<string>();
  const equalities = steps.map((step, i) => {
    if (process.stderr.isTTY) warn(`Checking ${i + 1} of ${steps.length}`);
    const equality = step();
    if (process.stderr.isTTY) warn("\r\x1b[K");
    if (equality.result.verdict === "different") raiseExitStatus(EXIT.different);
    print(`${format === "json" ? JSON.stringify(equality.result) : described(equality, said)}\n`);
    return equality;
  });
  for (const remark of remarks) warn(`wigner: ${printable(remark)}\n`);
  if (steps.length === 0) warn("wigner: The document has no equation with a symbol in it.\n");
  (format === "json" ? warn : print)(`In all: ${describeCounts(equalities.map(({ result }) => result))}\n`);
  if (output === undefined) return;
  const { reportOn } = await import("../api/latex/report.js");
  try {
    writeFileSync(output, [...reportOn(basename(path ?? "Equation"), equalities, remarks)].join(""));
  } catch (error) {
    throw fileError(error, "write", output);
  }
}
