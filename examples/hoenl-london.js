// Hönl-London factors of a parallel band of singlet states: the line strengths from |J Λ⟩ to |J' Λ⟩.
import { calculate, format, simplify } from "wigner-algebra";

const strength = "(2J'+1)(2J+1) w3f(J',1,J,-Λ,0,Λ)^2";
const branch = (upper = "J") => format(calculate(strength).evaluate({ "J'": upper }), "plain", { conditions: false });

console.log(branch("J-1")); // (J + Λ)*(J - Λ)/J
console.log(branch("J")); // Λ^2*(2*J + 1)/(J*(J + 1))
console.log(branch("J+1")); // (J + Λ + 1)*(J - Λ + 1)/(J + 1)
console.log(format(simplify(`sum(${strength}, J')`), "plain", { conditions: false })); // 2*J + 1
