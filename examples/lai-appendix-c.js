// Lai (1994), Appendix C: two stretched 9j symbols.
import { w9f } from "wigner-algebra";

for (const [α, β, γ] of [
  ["3/2", "1/2", 1],
  [2, 2, 1],
]) {
  const args = [`a+${α}`, `b+${β}`, `c+${γ}`, "a", "b", "c", α, β, γ];
  console.log(`w9f(${args}) = ${w9f(...args)}\n`);
}
