// The Pandya transformation: a two-body element coupled as (a b)K, (c d)K, recoupled as particles and holes to J.
import { format, simplify } from "wigner-algebra";

const holes = "(-1)^(d-md+b-mb) cg(a,ma,d,-md,J,M) cg(c,mc,b,-mb,J,M)";
const particles = "cg(a,ma,b,mb,K,N) cg(c,mc,d,md,K,N)";
const weight = simplify(`sum(${holes} ${particles}, [ma,mb,mc,md,N])`);

console.log(format(weight, "plain", { conditions: false })); // (-1)^(2*K)*(2*K + 1)*w6f(a, b, K, c, d, J)
