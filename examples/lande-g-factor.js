// The Landé g factor: the mean of gL·Lz + gS·Sz in the state |L S J M⟩ is gJ·M.
import { simplify, verify } from "wigner-algebra";

const moment = "sum((gL*m + gS*(M-m)) * cg(L,m,S,M-m,J,M)^2, m)";
const lande = "(gL + gS)/2 + (gL - gS)*(L(L+1) - S(S+1))/(2J(J+1))";

console.log(verify(moment, `M*(${lande})`, { assume: "J > 0" }).verdict);
console.log(simplify(`${moment}/M`).evaluate("gL=1, gS=2, S=1/2, J=L+1/2").text);
console.log(simplify(moment).evaluate("gL=1, gS=2.0023, L=1, S=1/2, J=3/2, M=3/2").value);
