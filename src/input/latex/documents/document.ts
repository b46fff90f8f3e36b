// Reads a document into its statements, each with its place. Nothing is translated to plain syntax yet.
import { WignerError } from "../../../numeric/errors.js";
import { quoted } from "../../input-limits.js";
import { hasSymbol } from "../math/symbol-shapes.js";
import { type Statement, statementsOf } from "../statements.js";
import { itemsOf } from "../tex/items.js";
import { Expander, type Include } from "../tex/macros.js";
import type { Place } from "../tex/tokens.js";
import { type Display, displaysOf } from "./displays.js";
import { latexOfMarkdown } from "./markdown.js";

/** Characters in one file. */
export const MAX_DOCUMENT_LENGTH = 5_000_000;
/** Tokens in one display. */
const MAX_DISPLAY_LENGTH = 30_000;

export interface Sources {
  /** The text is Markdown, with its mathematics between dollars. */
  readonly markdown?: boolean;
  /** LaTeX that defines macros, and is read before the document. */
  readonly macros?: string;
  /** Gives the text of a file that the document names, by its path within the document's folder. */
  readonly readFile?: (path: string) => string | undefined;
}

/** One piece of mathematics. */
export interface Passage extends Omit<Display, "tokens"> {
  readonly statements: readonly Statement[];
  readonly hasSymbol: boolean;
  /** Why it cannot be read at all. */
  readonly problem?: string;
}

interface Document {
  readonly passages: readonly Passage[];
  /** The files that it names and that were not read. */
  readonly remarks: readonly { readonly at: Place; readonly message: string }[];
  /** The lines of its files. The main one has no name. */
  readonly lines: ReadonlyMap<string | undefined, readonly string[]>;
}

function passageOf({ tokens, ...display }: Display): Passage {
  try {
    if (tokens.length > MAX_DISPLAY_LENGTH) throw new WignerError(`A display may have ${MAX_DISPLAY_LENGTH} tokens.`);
    const items = itemsOf(tokens);
    const own = { ...display, hasSymbol: hasSymbol(items) };
    if (display.kind !== "stray") return { ...own, statements: statementsOf(items) };
    const problem = "It stands in no known environment for mathematics. If a macro opens one, give its definition.";
    return { ...own, statements: [], ...(own.hasSymbol && { problem }) };
  } catch (error) {
    if (!(error instanceof WignerError)) throw error;
    return { ...display, statements: [], hasSymbol: true, problem: error.message };
  }
}

/** The path without its dots; undefined if it leaves the folder. */
function pathWithin(name: string): string | undefined {
  if (/^[/~]|[\\:|\0]/.test(name)) return undefined;
  const parts: string[] = [];
  for (const part of name.split("/")) {
    if (part === ".." && parts.pop() === undefined) return undefined;
    if (!/^\.{0,2}$/.test(part)) parts.push(part);
  }
  return parts.join("/");
}

function normalized(text: string): string {
  if (text.length <= MAX_DOCUMENT_LENGTH) return text.replace(/\r\n?/g, "\n");
  throw new WignerError(`The document has ${text.length} characters; the limit is ${MAX_DOCUMENT_LENGTH}.`);
}

export function readDocument(source: string, { markdown, macros = "", readFile }: Sources): Document {
  const main = normalized(source);
  const lines = new Map<string | undefined, string[]>([[undefined, main.split("\n")]]);
  const remarks: { at: Place; message: string }[] = [];
  const include: Include = (name, at, isPackage) => {
    const path = pathWithin(name.replaceAll('"', ""));
    for (const file of !path
      ? []
      : isPackage
        ? [`${path}.sty`]
        : path.endsWith(".tex")
          ? [path]
          : [`${path}.tex`, path]) {
      const found = readFile?.(file);
      if (typeof found !== "string") continue;
      const text = normalized(found);
      lines.set(file, text.split("\n"));
      return { file, text };
    }
    const reason = path === undefined ? "lies outside the document's folder" : "is not in the document's folder";
    if (!isPackage) remarks.push({ at, message: `The file ${quoted(name)} ${reason}, and is not read.` });
    return undefined;
  };
  // A whole book may be given for its preamble, and its chapters are then not wanted.
  const preamble = normalized(macros).replace(/^[^%\n]*\\begin\{document\}[^]*?(?:\\end\{document\}|(?![^]))/gm, "");
  const expander = new Expander(include);
  expander.expand(preamble, "macros");
  const passages = displaysOf(expander.expand(markdown ? latexOfMarkdown(main) : main)).map(passageOf);
  return { passages, remarks, lines };
}
