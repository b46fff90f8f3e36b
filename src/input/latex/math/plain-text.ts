// Builds plain syntax from parts, with no more brackets than it needs.

/** The text with the insides of its brackets left out. */
function outline(text: string): string {
  let depth = 0;
  return text.replace(/[()]|[^()]+/g, (part) => {
    if (part === "(") return depth++ === 0 ? part : "";
    return (part === ")" ? --depth : depth) === 0 ? part : "";
  });
}

/** As the base or the exponent of a power. */
export const tight = (text: string): string => (/[-+*/^!]/.test(outline(text)) ? `(${text})` : text);
/** As a factor of a product. */
export const asFactor = (text: string): string => (/[-+]/.test(outline(text)) ? `(${text})` : text);

export const quotient = (over: string, under: string): string => `${asFactor(over)}/${tight(under)}`;
export const factorial = (text: string): string => `${tight(text)}!`;
export const binomial = (n: string, k: string): string => `(${factorial(n)}/(${factorial(k)}*(${n}-${asFactor(k)})!))`;

/** The product of 2j+1 for each of the momenta, or its root. */
export function dimensions(momenta: readonly string[], isRoot: boolean): string {
  return tight(momenta.map((j) => `${isRoot ? "sqrt" : ""}(2*${asFactor(j)}+1)`).join("*"));
}

/** The square of Racah's Δ(abc). */
export function triangleCoefficient(momenta: readonly string[]): string {
  const [a, b, c] = momenta.map(asFactor);
  return `((${a}+${b}-${c})!*(${a}-${b}+${c})!*(${b}+${c}-${a})!/(${a}+${b}+${c}+1)!)`;
}
