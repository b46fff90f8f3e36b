// Lai (1994), Appendix B: 6j symbols with small momentum 3/2.
import { w6f } from "wigner-algebra";

for (const p of ["1/2", "3/2"]) {
  const args = ["a", "b", "c", "3/2", `c-${p}`, `b-${p}`];
  console.log(`w6f(${args}) = ${w6f(...args)}\n`);
}
