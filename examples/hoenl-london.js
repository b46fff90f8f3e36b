// Hönl-London factors of a parallel band of singlet states: the line strengths from |J Λ⟩ to |J' Λ⟩.
import { calculate, simplify } from "wigner-algebra";

const strength = "(2J'+1)(2J+1) w3f(J',1,J,-Λ,0,Λ)^2";

for (const [branch, upper] of Object.entries({ P: "J-1", Q: "J", R: "J+1" }))
  console.log(`${branch}: ${calculate(strength).evaluate({ "J'": upper }).text}`);
console.log(simplify(`sum(${strength}, J')`).text);
