const GREEK_NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega".split(
    " ",
  );

export const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

/** Each Greek letter by its name, and back. */
const GREEK = GREEK_NAMES.flatMap((name, i) => {
  const small = String.fromCharCode(0x3b1 + i);
  return name === "varsigma"
    ? [[name, small]]
    : [
        [name, small],
        [capitalised(name), small.toUpperCase()],
      ];
});
const LETTER_BY_NAME = new Map(GREEK.map(([name, letter]) => [name, letter]));
const NAME_BY_LETTER = new Map(GREEK.map(([name, letter]) => [letter, name]));

export const greekLetter = (name: string): string | undefined => LETTER_BY_NAME.get(name);
export const greekName = (letter: string): string | undefined => NAME_BY_LETTER.get(letter);

/** j1 and j_1 both have the stem j and the subscript 1. */
export function partsOfName(name: string): { stem: string; subscript: string; primes: string } {
  const [, body, primes] = /^(.*?)('*)$/su.exec(name) ?? ["", name, ""];
  const [, stem, subscript] = /^([^_]+)_(.+)$/su.exec(body) ?? /^(\D+)(\d+)$/u.exec(body) ?? ["", body, ""];
  return { stem, subscript, primes };
}

/** The Greek letters that look like Latin ones, and so have no command in TeX. */
export const LATIN_LOOKALIKES = new Map([..."ΑΒΕΖΗΙΚΜΝΟΡΤΧο"].map((letter, i) => [letter, "ABEZHIKMNOPTXo"[i]]));

/** The same for names that are printed alike, as x1 and x_1, lambda and λ, or Chi and X are. */
export function lookOf(name: string): string {
  if (name.length === 1 && name <= "z") return name;
  const { stem, subscript, primes } = partsOfName(name);
  const letters = (word: string) =>
    [...(greekLetter(word) ?? word)].map((letter) => LATIN_LOOKALIKES.get(letter) ?? letter).join("");
  return letters(stem) + (subscript && `_${letters(subscript)}`) + primes;
}

/** No name that is read can start with this. */
const VERBATIM = '"';

/** A name that is printed just as `name` is typed. */
export const verbatim = (name: string): string => VERBATIM + name;
export const typedName = (name: string): string | undefined => (name[0] === VERBATIM ? name.slice(1) : undefined);

/** The name in ASCII letters, digits and underscores, for programming languages. */
export function asciiName(name: string): string {
  const spelled = [...name].map((character) => {
    if (/\w/.test(character)) return character;
    return character === "'" ? "p" : (greekName(character) ?? `u${(character.codePointAt(0) ?? 0).toString(16)}`);
  });
  return spelled.join("");
}
