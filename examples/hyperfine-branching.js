// The share of the electric dipole decays of a hyperfine level |J' I F'⟩ that ends in |J I F⟩.
import { calculate, simplify } from "wigner-algebra";

const share = "(2F+1)(2J'+1) w6f(J',F',I,F,J,1)^2";

console.log(simplify(`sum(${share}, F)`).text);
// Rubidium-87, D2 line, from F' = 1.
for (const F of [1, 2]) console.log(calculate(share).evaluate({ "J'": 1.5, "F'": 1, I: 1.5, J: 0.5, F }).text);
