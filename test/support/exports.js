// Results that between them use every construct of the exported code, each with points inside and outside its domain.
import { calculate, recouple } from "../../src/index.js";
import { resultFunction } from "./plain.js";
import { randomPoints, SYMBOLS } from "./promise.js";

const CALLS = [
  "w3f(j+1,j,2,m,-m-1,1)",
  "w3f(j+3/2,j,3/2,m,-m-1/2,1/2)",
  "w6f(a,b,c,2,c,b)",
  "w9f(a+1/2,b-1/2,c,a,b,c,3/2,1/2,1)",
  "w3f(a,b,1,m,-m,0)",
  "w3f(a,b,c,1,-1,0)",
  "w6f(a,b,a+b,a,b,f)",
  "w6f(a,b,c,a,b,c)",
  "w3f(j,j,j,m,-m,0)",
  "w9f(a,b,c,a,b,c,a,b,c)",
  "gaunt(l,1,l+1,m,0,-m)",
  "w3f(j,j,1,m,n,0)",
  "w6f(6,7,3,13/2,13/2,9/2)",
  "w6f(2,2,2,2,2,2)",
  "w3f(j+3,j,2,m,-m,0)",
  "w3f(j,j,0,m,-m,0)/w3f(j,j,1,m,-m,0)",
  "w3f(j,j,0,m,-m,0)+w3f(j,j,1,m,-m,0)",
  "1/w6f(j,j,j,j,j,j)",
  "w6f(lambda,I,E,1,E+1,I)",
  "w6f(λ,lambda,lambda_,1,lambda_,lambda)",
  "w6f(j',S,N,1/2,N+1/2,S-1/2)",
  "w6f(double,new,in,double,new,in)",
  "w6f(math,total,phase,math,total,phase)",
  "w6f(z,k,gamma,z,k,gamma)",
];

function withPoints(name, result) {
  const valueAt = resultFunction(result, SYMBOLS);
  const rows = [...randomPoints(result.variables, 1500)].map((point) => ({
    args: Object.values(point),
    value: valueAt(point),
  }));
  const some = (isZero, count) => rows.filter(({ value }) => (value === 0) === isZero).slice(0, count);
  return { name, result, rows: [...some(false, 10), ...some(true, 6)] };
}

/** The expected values are those of the plain syntax, which test/symbolic holds to the numeric path. */
export function exportCases() {
  const coupling = "<((a,b)c,(a2,b2)c)a|((a,a2)c,(b,b2)c)a>";
  const sum = recouple(coupling).evaluate({ a2: "a", b2: "b" });
  return [...CALLS.map((call) => withPoints(call, calculate(call))), withPoints(coupling, sum)];
}

export function mismatches(rows, found, tolerance = 1e-10) {
  return rows
    .map((row, i) => ({ ...row, found: found[i] }))
    .filter(({ value, found: own }) => !(Math.abs(own - value) <= tolerance * Math.abs(value) + 1e-13));
}
