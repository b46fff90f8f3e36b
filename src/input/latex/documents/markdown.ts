const FENCE = /^ {0,3}(`{3,}|~{3,})[ \t]*(?<language>\S*).*\n(?<code>[^]*?)(?:^ {0,3}\1.*$|(?![^]))/;
const PARAGRAPH = String.raw`(?:[^\n]|\n(?![ \t]*\n))`;
const PARTS = new RegExp(
  [
    FENCE.source,
    String.raw`\$\x60(?<quoted>[^\x60]{1,5000})\x60\$|\x60[^\x60\n]*\x60|<!--[^]*?(?:-->|(?![^]))|\\\$|^(?<heading>#{1,6})[ \t]`,
    String.raw`(?<math>\$\$[^]{1,50000}?\$\$|\$(?:(?!\$)${PARAGRAPH}){1,5000}\$(?!\d)|\\\[${PARAGRAPH}{1,5000}?\\\]|\\\(.{1,2000}?\\\)` +
      String.raw`|\\begin\{(?<name>[a-zA-Z]+\*?)\}[^]{1,50000}?\\end\{\k<name>\}|^\\(?:(?:re)?newcommand|def)\b.*)`,
    "[^\\n]",
  ].join("|"),
  "gm",
);

/** The mathematics and the headings of a Markdown text as LaTeX, on the same lines. Code and prose are blanked. */
export function latexOfMarkdown(text: string): string {
  let latex = "";
  let end = 0;
  for (const { 0: whole, index, groups = {} } of text.matchAll(PARTS)) {
    const { language, code, quoted, heading, math } = groups as Record<string, string | undefined>;
    // An empty line would end a formula.
    const joined = (formula: string) => formula.replace(/\n(?=[ \t]*\n)/g, "\n{}");
    latex += text.slice(end, index);
    end = index + whole.length;
    if (math) latex += `${joined(math)} `;
    else if (quoted) latex += `$${quoted}$ `;
    else if (language === "math") latex += `\\[${joined(`\n${code}`)}\\]`;
    else latex += heading ? "\\section{}" : whole.replace(/[^\n]+/g, "");
  }
  return latex;
}
