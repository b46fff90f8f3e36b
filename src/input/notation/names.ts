import { WignerError } from "../../numeric/errors.js";
import { MAX_NAME_LENGTH, quoted } from "../input-limits.js";

/** In Unicode's order, as Mathematica names them. */
const GREEK = `Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho FinalSigma Sigma
  Tau Upsilon Phi Chi Psi Omega`.split(/\s+/);

/** A name that nothing after it can be part of; a square bracket after one letter may hold its index. */
const ASCII_NAME = /(?!Subscript\[|.\[)[A-Za-z]\w*(?=[ !(),*+\-/=[\]^}]|$)/y;

/** Compiled on demand: Unicode classes take a noticeable part of the start-up time. */
let patterns: Record<"typed" | "subscript" | "canonical", RegExp> | undefined;

function compile(): NonNullable<typeof patterns> {
  // Raised letters are left out: (-1)ʲ must not be read as a product.
  const letter = "(?:(?![ªº])[\\p{Lu}\\p{Ll}\\p{Lt}\\p{Lo}]|\\\\\\[[A-Z]\\w{1,20}\\])";
  const word = `${letter}(?:${letter}|[\\p{M}\\d_₀-₉ₐ-ₜᵢ-ᵪⱼ])*`;
  const index = String.raw`\s*(\d+|${letter}\d*)\s*`;
  const primes = "(['′’″‴´ʹʼ]*)";
  return {
    typed: new RegExp(String.raw`${word}(?:(?<=_)\{\w+\}|(?:\.${word})*)${primes}`, "uy"),
    subscript: new RegExp(String.raw`(?:Subscript\[\s*(${word})\s*,|(${letter})\[)${index}\]${primes}`, "uy"),
    canonical: new RegExp(String.raw`^\p{L}[\p{L}\p{M}\d_.]*'*$`, "u"),
  };
}

/** Mathematica's \[Lambda], \[CapitalLambda], \[CurlyPhi] and \[ScriptL]. */
function namedCharacter(typed: string, name: string): string {
  if (/^Script[A-Z]$/.test(name)) return name.slice(-1).toLowerCase();
  const place = GREEK.indexOf(name.replace(/^(Capital|Curly)/, ""));
  return place < 0 ? typed : String.fromCharCode((name.startsWith("Capital") ? 0x391 : 0x3b1) + place);
}

/** λ for lambda, and Λ for Lambda. Any other word stays. */
export function greekLetter(word: string): string {
  return namedCharacter(word, /^[A-Z]/.test(word) ? `Capital${word}` : word[0].toUpperCase() + word.slice(1));
}

/** A name with subscripts and typographic primes in ASCII, and Greek letters as themselves. */
export function canonicalName(typed: string): string {
  return typed
    .replace(/\\\[(\w+)\]/g, namedCharacter)
    .replace(/_\{(\w+)\}/, "_$1")
    .replace(/[´ʹʼ’]/g, "'")
    .normalize("NFKC")
    .replaceAll("′", "'");
}

export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

interface Name {
  readonly text: string;
  /** In canonical form. */
  readonly name: string;
}

function anyNameAt(source: string, position: number): Name | undefined {
  patterns ??= compile();
  const subscripted = matchAt(patterns.subscript, source, position);
  const text = (subscripted ?? matchAt(patterns.typed, source, position))?.[0];
  if (text === undefined) return undefined;
  const [, base = subscripted?.[2], , index, primes] = subscripted ?? [];
  const name = canonicalName(subscripted ? `${base}${/^\d/.test(index) ? "" : "_"}${index}${primes}` : text);
  if (patterns.canonical.test(name)) return { text, name };
  throw new WignerError(`${quoted(text)} cannot be used as a name.`, position);
}

/** The name that starts here, if one does. Maple's j[1] and Mathematica's Subscript[j, 1] are j1, as j₁ is. */
export function nameAt(source: string, position: number): Name | undefined {
  const text = matchAt(ASCII_NAME, source, position)?.[0];
  const found = text === undefined ? anyNameAt(source, position) : { text, name: text };
  if (!found || found.name.length <= MAX_NAME_LENGTH) return found;
  throw new WignerError(`A name may have at most ${MAX_NAME_LENGTH} characters.`, position);
}
