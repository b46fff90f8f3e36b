import { expect, it } from "vitest";
import { planTable } from "../../src/tables/read-table.js";
import { writeTable } from "../../src/tables/write-table.js";

/** The table, or as much of it as comes before an error. */
function written(plan, format, options) {
  const pieces = [];
  try {
    for (const piece of writeTable(plan, format, options)) pieces.push(piece);
  } catch (error) {
    pieces.push(error.message);
  }
  return pieces.join("");
}

it.each([
  ["cg(j1,m1,j2,m2,J,M)", "j1=0..1:1/2,j2=1/2..3/2:1/2,J,M,m1,m2"],
  ["cg(3/2,m1,1,m2,J,M)", "M,m2,J,m1"],
  ["w3f(a,b,c,0,0,0)", "a=0..6:2,b=0..a,c"],
  ["w3f(n/2,j,j+k,1/2,-1/2,0)", "n=0..5,j=1/2..5/2,k"],
  ["w3f(j,j,2,m,-m,0)", "m=999999999998..999999999999,j=m..m+1"],
  ["w6f(a,b,c,d,e,f)", "a=0..1:1/2,b=1..3/2:1/2,d=1..2,c,e,f"],
  ["w6f(a,a,200,130,130,b)", "a=128..130,b=126..128"],
  ["w9f(a,b,c,d,e,f,g,h,1)", "a=1/2..1:1/2,b=1,d=0..1:1/2,e=1,c,f,g,h"],
  ["gaunt(a,b,2,m,-m,0)", "a=0..3,b,m"],
  ["realGaunt(a,2,b,-1,-2,1)", "a=0..4,b"],
  ["(2J+1)*w6f(a,1,J,2,3/2,2)^2", "a=0..3:1/2,J"],
  ["(-1)^(j-m)*sqrt(2j+1)*w3f(j,j,1,m,-m,0)/(j+1)", "j=0..2:1/2,m"],
  ["g*w3f(j,j,0,0,0,0)", "g=-0.2..0.3:0.1,j=0..1"],
  ["w3f(j,j,0,0,0,0)+w3f(j,j,2,0,0,0)", "j=0..4"],
  ["sum(cg(j,m,1,-m,J,0)^2,m)", "j=0..2,J=0..3"],
  ["w3f(j,j,1,m,-m,0)/m", "j=1..2,m"],
  ["w3f(j,j,0,0,0,0)/(j-2)", "j=0..3"],
  ["w3f(j,j,0,0,0,0)*sqrt(2-j)", "j=0..3"],
  ["w3f(j,j,0,j,-j,0)*(-1)^j", "j=0..1:1/2"],
  ["w6f(j,j,j,j,j,j)", "j=100000000"],
])("%s over %s is the table that formulas would give", (template, over) => {
  const plan = planTable(template, { over });
  expect(plan.values).toBeDefined();
  for (const [format, options] of [
    ["text", {}],
    ["text", { digits: 5 }],
    ["json", {}],
  ])
    expect(written(plan, format, options)).toBe(written({ ...plan, values: undefined }, format, options));
});
