// The layouts and formats of a table. The command line's flags and the page's menus are built from these lists.

export const LAYOUTS = ["edmonds", "varshalovich"] as const;
export type LayoutName = (typeof LAYOUTS)[number];

/** The formats that need no KaTeX. */
export type TableFormat = "text" | "markdown" | "csv" | "json" | "latex";

/** A file with any of a format's endings is written in it. A download gets the first. */
export const TABLE_FORMATS: Readonly<
  Record<TableFormat | "html", { readonly title: string; readonly endings: readonly string[] }>
> = {
  latex: { title: "LaTeX document", endings: ["tex"] },
  html: { title: "HTML page", endings: ["html", "htm"] },
  markdown: { title: "Markdown", endings: ["md"] },
  csv: { title: "CSV", endings: ["csv"] },
  json: { title: "JSON lines", endings: ["jsonl", "json"] },
  text: { title: "Unicode text", endings: ["txt"] },
};
