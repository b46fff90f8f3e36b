// Lai (1994), Appendix A: the 3j symbols with small momentum 2.
import { w3f } from "wigner-algebra";

for (const first of ["j+2", "j+1", "j"]) {
  for (const i of [0, 1, 2]) {
    const args = [first, "j", 2, "m", i === 0 ? "-m" : `-m-${i}`, i];
    console.log(`w3f(${args}) = ${w3f(...args)}\n`);
  }
}
