// Good LaTeX with pieces cut out of it and others put in.
import fc from "fast-check";

const { raw } = String;

const PIECES =
  raw`{ } ( ) [ ] \{ \} | & \\ ^ _ ' , ; . = - + / ! $ $$ % # #1 0 2 a m \pm \hat \frac \sqrt \sum \sum_ \delta \Delta
  \Pi \over \choose \left \right. \langle \rangle \begin \end \begin{cases} \end{array} \begin{align} \text{if} \text \quad
  \label \def \newcommand \let \input \binom \genfrac \le \in \pmod \equiv \approx \[ \] C W Σ_a Σ[ δ_{ \mathrm \iffalse é 𝒥`.split(
    /\s+/,
  );

const FORMULAS = [
  raw`(-)^{j-m}\hat{j}\begin{pmatrix} j & j & 0 \\ m & -m & 0 \end{pmatrix}`,
  raw`\sum_{x}[x]\left\{\begin{array}{ccc} a&b&x \\ a&b&{1\over2} \end{array}\right\}`,
  raw`\newcommand{\c}[2]{C_{#1\,1\,0}^{#2}} \frac{\delta_{ab}}{\Pi_{a}} \c{a\alpha}{b\alpha}`,
  raw`\langle j, m; 1, 0 | j, m \rangle W(abab;0c) \binom{2j}{j+m}`,
  "Σ_x (2x+1) δ_{x,a} {a, b, c} {a b x; c d e}",
];

const DOCUMENTS = [
  raw`\def\t#1{\begin{pmatrix} j&j&0 \\ #1&-#1&0 \end{pmatrix}} \section{$j \ge 0$}
\begin{align} \t{m} &= \frac{(-1)^s}{\hat j}, \quad (j \ge 1) \label{x} \\ \t{j} &= [j]^{-1/2} \end{align} where $s = j-m$.`,
  raw`$$C^{j0}_{j0\,00} = \begin{cases} 1 & \text{if } j = 2g \\ 1 & \text{otherwise} \end{cases}$$`,
  raw`\[ \langle 1,1;1,-1|0,0\rangle = 1/\sqrt3 \approx 0.577 \]`,
];

const damage = fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom("", "\n", "\n\n", ...PIECES));

function broken(texts) {
  return fc.tuple(fc.constantFrom(...texts), fc.array(damage, { maxLength: 3 })).map(([whole, changes]) =>
    changes.reduce((text, [place, cut, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + cut);
    }, whole),
  );
}

export const brokenFormulas = fc.oneof(
  broken(FORMULAS),
  fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(" ")),
);
export const brokenDocuments = broken(DOCUMENTS);
