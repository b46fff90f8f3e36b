// The formats and styles of a result. The command line's flags and the page's menus are built from these lists.

interface FormatFacts {
  readonly title: string;
  readonly ending: string;
  /** What stands for a bad line of a file. Markup and code get none of the user's text: that goes with the message. */
  readonly errorLine: (row: { readonly line: number; readonly call: string; readonly problem: string }) => string;
}

/** What stands in place of a result in JSON. Only a row of a file has a line. */
export function jsonError(row: { readonly call: string; readonly problem: string; readonly line?: number }): string {
  return JSON.stringify({ call: row.call, kind: "error", message: row.problem, line: row.line });
}

/** A format whose error lines have only the line's number, between two marks. */
const marked = /* @__NO_SIDE_EFFECTS__ */ (title: string, ending: string, before: string, after = ""): FormatFacts => ({
  title,
  ending,
  errorLine: ({ line }) => `${before}error in line ${line}${after}`,
});

export const FORMATS = [
  "text",
  "plain",
  "latex",
  "json",
  "double",
  "sympy",
  "mathematica",
  "maple",
  "js",
  "python",
  "c",
  "fortran",
] as const;
/** The formats that need no KaTeX. */
export type Format = (typeof FORMATS)[number];
export type ResultFormat = Format | "html" | "mathml";

export const RESULT_FORMATS: Readonly<Record<ResultFormat, FormatFacts>> = {
  latex: marked("LaTeX", "tex", "\\text{", "}"),
  text: { title: "Unicode text", ending: "txt", errorLine: ({ problem }) => `error: ${problem}` },
  plain: { title: "Plain syntax", ending: "txt", errorLine: ({ problem }) => `# error: ${problem}` },
  mathematica: marked("Mathematica", "wl", "$Failed (* ", " *)"),
  maple: marked("Maple", "mpl", "FAIL  # "),
  sympy: marked("SymPy", "py", "nan  # "),
  python: marked("Python", "py", "# "),
  js: marked("JavaScript", "js", "// "),
  c: marked("C", "c", "/* ", " */"),
  fortran: marked("Fortran", "f90", "! "),
  json: { title: "JSON", ending: "json", errorLine: jsonError },
  double: { title: "Nearest double", ending: "txt", errorLine: () => "NaN" },
  mathml: marked("MathML", "mml", "<math><merror><mtext>", "</mtext></merror></math>"),
  html: marked("HTML", "html", '<span class="error">', "</span>"),
};

export const STYLES = ["radicals", "factorials", "primes"] as const;
export type Style = (typeof STYLES)[number];
