import fc from "fast-check";

const words = (text) => fc.constantFrom(...text.split(" "));

const FRAGMENTS = [
  ...`w3f w6f cg sqrt Sqrt factorial sum min abs Rational S N ThreeJSymbol Subscript pi j m a λ j' j₁ j_{1} \\[Mu] \\[
    ( ( ) ) [ ] { } , , + - − * ** / ^ ! √ ² ⁻ = := ; : . ' " “ ” # | \\ 0 1 2 1/2 ½ 1.5 .5 1e3 1.5D0 e d > prec=None
    .doit() where S.Half constructor __proto__`.split(/\s+/),
  ..." \t\n\u00a0\u200b\0",
  "\ud800",
];

/** Any string at all, and strings of the pieces that the parsers know. */
export const noise = fc.oneof(fc.string({ unit: "binary" }), fc.string(), {
  weight: 6,
  arbitrary: fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 16 }).map((parts) => parts.join("")),
});

const momentum = words("0 1 2 1/2 3/2 j j j+1 j-1/2 m -m m+1 2j -1 1/3 j/2");
const callOf = (name, count) =>
  fc.array(momentum, { minLength: count, maxLength: count }).map((args) => `${name}(${args.join(",")})`);

export const symbol = fc.oneof(
  words("w3f(j,j,0,m,-m,0) w3f(j,1,j,-m,0,m) w6f(j,j,1,1,1,j) cg(j,m,1/2,1/2,j+1/2,m+1/2) w6f(1,1,1,1,1,1)"),
  ...["w3f", "w6f", "cg", "racahW", "gaunt", "realGaunt"].map((name) => callOf(name, 6)),
  callOf("reducedC", 3),
);

/** Well-formed arithmetic on the leaves. */
function arithmetic(leaf) {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3, depthSize: "small" },
      leaf,
      fc.tuple(tie("value"), words("+ - * / ^"), tie("value")).map(([a, operator, b]) => `(${a})${operator}(${b})`),
      fc.tuple(tie("value"), words("+ - * /"), tie("value")).map((parts) => parts.join("")),
      fc.tuple(words("sqrt √ factorial abs - (-1)^ 2"), tie("value")).map(([before, x]) => `${before}(${x})`),
      fc.tuple(words("min max Rational"), tie("value"), tie("value")).map(([name, x, y]) => `${name}(${x},${y})`),
      fc.tuple(tie("value"), words("! ^2 ² ^-1 ^(1/2)")).map(([x, after]) => `(${x})${after}`),
      fc.tuple(tie("value"), momentum).map(([term, high]) => `sum(${term},m,0,${high})`),
    ),
  })).value;
}

export const formula = arithmetic(fc.oneof(momentum, words("pi 2j+1 j(j+1) 3")));
export const expression = fc.oneof(
  arithmetic(fc.oneof(symbol, momentum)),
  fc.tuple(formula, symbol).map(([factor, call]) => `(${factor})*${call}`),
);

/** The text with a piece cut out of it and another put in. */
export function damaged(text) {
  return fc.tuple(text, fc.nat(), fc.nat(3), fc.constantFrom("", ...FRAGMENTS)).map(([whole, place, cut, piece]) => {
    const at = place % (whole.length + 1);
    return whole.slice(0, at) + piece + whole.slice(at + cut);
  });
}
