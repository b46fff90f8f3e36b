// Finds printed symbols and brackets in a line that has not been cut into tokens, and may have other text in it.
const BRA_KET = /[<⟨〈][^<>⟨⟩|="]{3,200}\|[^<>⟨⟩|="]{2,200}[>⟩〉]/g;
/** Its first row has blanks, commas or letters, unlike a call that a spreadsheet cut at semicolons. */
const ARRAY = /(?:\{|(?<!\w)[WCX]?\()[^;{}"]{3,200};[^;{}"]{2,200}[;)}]/;

const LATEX = /\\(?:begin\{(?:[pB]matrix|smallmatrix|array)\}|langle|braket|p?matrix\{)|\bC[_^]\{/;

/** Whether there is a symbol as books print it. Its semicolons and bars separate no cells. */
export const hasPrintedSymbol = (text: string): boolean =>
  ARRAY.test(text) || LATEX.test(text) || text.search(BRA_KET) >= 0 || /\([^()|"]{3,200}\|[^()|"]{2,200}\)/.test(text);

/** The places of some characters where they stand outside all brackets. */
export function outermost(typed: string, characters: string): number[] {
  const text = typed
    .replace(BRA_KET, (found) => `(${found.slice(1, -1)})`)
    // LaTeX's angles are brackets too, and its spaces \, and \; part nothing.
    .replace(/\\(?:[lr]angle|[,;\\])/g, (found) => (({ l: "(", r: ")" })[found[1]] ?? "").padEnd(found.length));
  const places: number[] = [];
  for (let i = 0, depth = 0; i < text.length; i++) {
    if ("([{".includes(text[i])) depth++;
    else if (")]}".includes(text[i])) depth--;
    else if (depth <= 0 && characters.includes(text[i])) places.push(i);
  }
  return places;
}
