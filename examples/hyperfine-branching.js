// The share of the electric dipole decays of a hyperfine level |J' I F'⟩ that ends in |J I F⟩.
import { calculate, format, simplify } from "wigner-algebra";

const share = "(2F+1)(2J'+1) w6f(J',F',I,F,J,1)^2";
const rubidium = calculate(share).evaluate("J'=3/2, F'=1, I=3/2, J=1/2");

console.log(format(simplify(`sum(${share}, F)`), "plain", { conditions: false })); // 1
console.log(format(rubidium.evaluate("F=1"), "plain")); // 5/6
console.log(format(rubidium.evaluate("F=2"), "plain")); // 1/6
