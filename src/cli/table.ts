import { closeSync, fchmodSync, openSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { extname } from "node:path";
import { setImmediate } from "node:timers/promises";
import { namesOf, TABLE_FORMATS, type TableFormat } from "../api/choices.js";
import { blaming } from "../api/errors.js";
import {
  formatTable,
  progressOf,
  type Table,
  table,
  type TableFormatOptions,
  type TableOptions,
} from "../api/table.js";
import { fileError, gathered, print, warn, writeAll } from "./output.js";

export interface TableFlags extends TableOptions, Pick<TableFormatOptions, "style" | "digits"> {
  readonly format?: TableFormat | "html";
  readonly output?: string;
}

function formatOfFile(path = ""): TableFlags["format"] {
  const ending = extname(path).slice(1).toLowerCase();
  return namesOf(TABLE_FORMATS).find((format) => TABLE_FORMATS[format].endings.includes(ending));
}

/** Milliseconds between reports of progress, and between chances for a signal to be handled. */
const PAUSE_INTERVAL = 200;

/** Writes beside the file and renames at the end, so that a failed or interrupted run leaves it as it was. */
async function writeFile(path: string, pieces: Iterable<string>): Promise<void> {
  const existing = statSync(path, { throwIfNoEntry: false });
  const isReplaced = existing?.isFile() ?? true;
  const target = existing?.isFile() ? realpathSync(path) : path;
  const draft = isReplaced ? `${target}.${process.pid}.tmp` : target;
  const descriptor = openSync(draft, isReplaced ? "wx" : "w");
  const discard = () => isReplaced && rmSync(draft, { force: true });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      discard();
      process.kill(process.pid, signal);
    });
  }
  try {
    if (existing?.isFile()) fchmodSync(descriptor, existing.mode);
    let nextPause = 0;
    for (const piece of pieces) {
      writeAll(descriptor, piece);
      if (Date.now() < nextPause) continue;
      await setImmediate();
      nextPause = Date.now() + PAUSE_INTERVAL;
    }
    closeSync(descriptor);
    if (isReplaced) renameSync(draft, target);
  } finally {
    discard();
  }
}

/** Shows a count on a terminal, unless the rows themselves are appearing there. */
function progressReporter(value: Table, isPrinting: boolean) {
  let next = Date.now() + 2 * PAUSE_INTERVAL;
  let isShown = false;
  return {
    report(done: number): void {
      if (Date.now() < next) return;
      next = Date.now() + PAUSE_INTERVAL;
      isShown = process.stderr.isTTY && !(isPrinting && process.stdout.isTTY);
      if (isShown) warn(`\r${progressOf(value, done)}`);
    },
    clear(): void {
      if (isShown) warn("\r\x1b[K");
    },
  };
}

export async function runTable(words: readonly string[], flags: TableFlags): Promise<void> {
  const { output, layout, over, style, digits, format = formatOfFile(output) ?? "text" } = flags;
  const text = words.join(" ");
  const value = blaming("call", () => table(text, { layout, over }), text);
  const isPrinting = output === undefined || output === "-";
  const progress = progressReporter(value, isPrinting);
  const options = { style, digits, document: output !== undefined, onProgress: progress.report };
  const pieces =
    format === "html"
      ? (await import("../api/markup/table-page.js")).tableToHtml(value, options)
      : formatTable(value, format, options);
  try {
    if (isPrinting) for (const piece of gathered(pieces)) print(piece);
    else await writeFile(output, gathered(pieces));
  } catch (error) {
    throw fileError(error, "write", isPrinting ? "the output" : output);
  } finally {
    progress.clear();
  }
}
