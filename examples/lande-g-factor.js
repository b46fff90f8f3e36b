// The Landé g factor: the mean of gL·Lz + gS·Sz in the state |L S J M⟩ is gJ·M.
import { format, simplify, verify } from "wigner-algebra";

const moment = "sum((gL*m + gS*(M-m)) * cg(L,m,S,M-m,J,M)^2, m)";
const lande = "(gL + gS)/2 + (gL - gS)*(L(L+1) - S(S+1))/(2J(J+1))";
const at = (values = "") => format(simplify(`${moment}/M`).evaluate(values), "plain", { conditions: false });

console.log(verify(moment, `M*(${lande})`, { assume: "J > 0" }).verdict); // proved
console.log(at("gL=1, gS=2, S=1/2, J=L+1/2")); // 2*(L + 1)/(2*L + 1)
console.log(at("gL=1, gS=2.0023, L=1, S=1/2, J=3/2, M=1/2")); // 13341/10000
