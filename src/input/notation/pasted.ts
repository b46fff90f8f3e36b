/** The prompts of Maple, Python, IPython, Sage, Julia and Mathematica, and Mathematica's label for a result. */
const PROMPT = /^\s*(?:>{1,3}|julia>|sage:|(?:In|Out) ?\[\d+\](?::=|[:=]))/;
/** SymPy's and Mathematica's words for how to evaluate or show a value, which do not change it. */
const EVALUATION =
  /,\s*prec\s*=\s*(?:None|\d+)(?=\s*\))|(?<=\))\.(?:doit|n|evalf|simplify)\(\d*\)|\/\/\s*(?:N|(?:Full)?Simplify|TeXForm)\b/g;
/** C++'s namespaces, the type that Julia's symbols take first, and the kind of a Fortran number. */
const TYPES =
  /(?:\b[A-Za-z_]\w{0,63})?::(?=\w{1,64}(?:::| ?\())|(?<=\()(?:Float(?:32|64)|BigFloat),|(?<=\b\d{1,9}\.\d{0,20})_\w+/g;
/** After a slash, Julia's fraction would bind more tightly than a quotient does. */
const JULIA_FRACTION = /(?<![\w.]|\/[ +-]{0,9})(\d+ ?)\/\/(?= ?\d)/g;
const QUOTED_ARGUMENT = /([(,]\s*)(?:["“„][^"“”„,]*["”“]|['‘][^'‘’,]*['’])(?=\s*[,)])/g;
const QUOTED_WHOLE = /^(\s*)(?:["“„][^"“”„]*["”“]|['‘`].*['’`]|«.*»)$/s;

/** White space, and the characters without width that web pages and word processors put into formulas. */
export const SPACE = /[\s\u200b-\u200f\u202a-\u202e\u2060-\u2063]/;

const blank = (text: string): string => " ".repeat(text.length);

/** A pattern anchored at the end would take quadratic time on a long run in the middle. */
export function trimEnd(text: string, unwanted: RegExp): string {
  let end = text.length;
  while (end > 0 && unwanted.test(text[end - 1])) end--;
  return text.slice(0, end);
}

const TERMINATOR = new RegExp(`${SPACE.source}|[;:]`);

/**
 * The text without what came along when it was copied: a prompt, quotes, Maple's terminator, a comment.
 * Everything else keeps its position.
 */
export function withoutWrapping(text: string): string {
  const bare = trimEnd(text.split(/#|; *\/\//, 1)[0].replace(PROMPT, blank), TERMINATOR);
  const opening = QUOTED_WHOLE.exec(bare)?.[1].length;
  const inner =
    opening === undefined ? bare : trimEnd(" ".repeat(opening + 1) + bare.slice(opening + 1, -1), TERMINATOR);
  return inner
    .replace(EVALUATION, blank)
    .replace(TYPES, blank)
    .replace(JULIA_FRACTION, "$1/ ")
    .replace(QUOTED_ARGUMENT, (found, before: string) => `${before}(${found.slice(before.length + 1, -1)})`);
}
