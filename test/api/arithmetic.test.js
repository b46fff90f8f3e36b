import { expect, test } from "vitest";
import { calculate, multiply } from "../../src/index.js";

// Orthogonality, Edmonds' (3.7.8).
test.each(["sum(w3f(j,j,0,m,-m,0)^2,m)", "sum(w3f(j,j,0,m,-m,0)^2,m,-j,j)"])("arithmetic takes %s", (text) => {
  expect([multiply(2, text).text, multiply(2, calculate(text)).text]).toEqual(["2", "2"]);
});
