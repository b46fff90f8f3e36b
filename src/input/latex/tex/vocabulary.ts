// The commands of LaTeX that only change the looks of a formula, and those that are other names for a mark.
import { SEAM } from "./tokens.js";

const commands = (names: string): string[] => names.split(/\s+/).map((name) => `\\${name}`);

export const DROPPED = new Set([
  "$",
  ...commands(`! / ( ) [ ] displaystyle textstyle scriptstyle scriptscriptstyle limits nolimits ensuremath begingroup
    endgroup relax protect mathstrut strut allowbreak nobreak displaybreak rm it small footnotesize scriptsize tiny
    normalsize large Large boxed smash mathop mathord mathbin mathrel mathopen mathclose mathinner mathclap lefteqn
    shoveleft shoveright negthinspace negmedspace negthickspace hfill hfil xspace qedhere qty fi nonscript`),
]);

export const SIZES = /^\\(m?left|m?right|middle|[bB]igg?[lrm]?)$/;

/** With the number of their arguments. Those with none are followed by a length. */
export const DROPPED_WITH_ARGUMENTS = new Map([
  ...commands("arraycolsep kern mkern hskip mskip").map((name) => [name, 0] as const),
  ...commands(`hspace vspace mspace phantom hphantom vphantom tag color textcolor index noalign intertext
    shortintertext footnote cite ref eqref`).map((name) => [name, 1] as const),
  ...commands("setlength addtolength rule").map((name) => [name, 2] as const),
]);

export const TEXT_COMMANDS = new Set(commands("text mbox hbox textrm textit textnormal textup textsf emph"));

/** "space" and "seam" print as nothing. */
export function gapOf(token: string): "space" | "seam" | "thin" | "wide" | undefined {
  if (token === " " || token === "\\par") return "space";
  if (token === SEAM) return "seam";
  if (/^(~|\\([,;:> ]|(thin|med|thick|en)space|enskip))$/.test(token)) return "thin";
  return /^\\q?quad$/.test(token) ? "wide" : undefined;
}

/** In Unicode's order. */
const GREEK =
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau
  upsilon phi chi psi omega`.split(/\s+/);

/** Each mark, and then its other spellings. */
const SYNONYMS = String.raw`{ \{ \lbrace;} \} \rbrace;[ \lbrack;] \rbrack;( \lparen;) \rparen;⟨ \langle 〈;⟩ \rangle 〉;
  | \vert \mid \lvert \rvert ∣;* \times \cdot × · ⋅;- − –;/ \slash \div;± \pm;∓ \mp;' \prime ′ ’;≡ \equiv \coloneqq \triangleq;
  ≤ \le \leq \leqslant;≥ \ge \geq \geqslant;≠ \ne \neq;< \lt;> \gt;∈ \in;≈ \approx \simeq \sim \cong \propto;
  … \dots \ldots \cdots \dotsc \dotsb;\\ \cr;\nonumber \notag;\frac \tfrac \dfrac \cfrac \nicefrac \sfrac;
  \binom \tbinom \dbinom;\hat \widehat;\tilde \widetilde;\bar \overline;l \ell ℓ;j \jmath;i \imath;\sum ∑;\sqrt √`;

const MARKS = new Map([
  ...SYNONYMS.split(";").flatMap((line) => {
    const [mark, ...others] = line.trim().split(" ");
    return others.map((other) => [other, mark] as const);
  }),
  ...GREEK.flatMap((name, i) => {
    const letter = String.fromCharCode(0x3b1 + i);
    const capital = name[0].toUpperCase() + name.slice(1);
    return [
      ...[name, `var${name}`].map((own) => [`\\${own}`, letter] as const),
      ...[capital, `var${capital}`].map((own) => [`\\${own}`, letter.toUpperCase()] as const),
    ];
  }).filter(([name, letter]) => name !== "\\varsigma" || letter === "ς"),
]);

/** The marks that a token shows. */
export function markOf(token: string): string[] {
  // An arrow of implication starts another statement.
  if (/^\\(?:(?:R|Longr|Leftr|Longleftr)ightarrow|implies|iff|therefore)$/.test(token)) return [";"];
  return token === "\\|" || token === "\\Vert" ? ["|", "|"] : [MARKS.get(token) ?? token];
}
