import { expect, test } from "vitest";
import { exact3j, exact6j, exact9j } from "../../src/numeric/exact/exact-symbols.js";
import { clebschGordan, wigner3j, wigner6j, wigner9j } from "../../src/numeric/index.js";
import { isNearestDouble } from "./reference.js";
import { doubled } from "./samples.js";

const DOUBLE = { "3j": wigner3j, "6j": wigner6j, "9j": wigner9j, cg: clebschGordan };
const EXACT = { "3j": exact3j, "6j": exact6j, "9j": exact9j };
const numbers = (text) => text.split(" ").map(Number);

test.each([
  // Lai 1994
  ["3j", "16 16 16 0 0 0", 1287n, 303182598730n, 19293438101n],
  ["6j", "6 7 3 6.5 6.5 4.5", 333n, 57n, 68068n],
  ["9j", "2 4 6 4 6 8 6 8 10", -37903n, 1n, 97274034n],
  // Baer and Redlich 1964
  ["3j", "16.5 17.5 30 9.5 17.5 -27", 7n, 813672717n, 2900794n],
  ["3j", "25 25 25 5 10 -15", -2801n, 1047735777106781503077155n, 186613395489385958n],
  ["3j", "62.5 52.5 100 43.5 51.5 -95", -38n, 96559005331483431823966740406n, 746378514378228977n],
  ["6j", "16 16 16 16 16 17", -60974698475n, 1n, 8913568402662n],
  ["6j", "26 24 24 24 24 30", 141115614639n, 218038965n, 4572028189489955971n],
  ["6j", "41 42 43 40 40 40", 39418162858865339149n, 1965402978n, 1665042319820780874141972210n],
  ["9j", "7.5 7.5 14 7.5 7.5 13 15 12 20", 719n, 12964479n, 230708796750n],
  ["9j", "8 8 8 8 8 8 15 13 16", -143n, 20977898214n, 72964480675n],
  // Johansson and Forssén 2016
  ["6j", "2 2 2 2 2 2", -3n, 1n, 70n],
  // Inputs on which other libraries have failed
  ["9j", "0.5 0.5 0 0.5 1.5 1 0 1 1", 1n, 1n, 6n],
  ["9j", "1.5 1.5 1 2 2 2 0.5 0.5 1", 1n, 210n, 300n],
  ["6j", "3 1 2 2 2 1", 1n, 21n, 105n],
  ["6j", "5 5 5 5 5 5", 1n, 1n, 52n],
  ["6j", "0.5 0.5 1 2 1 1.5", 1n, 3n, 6n],
  ["3j", "0 0.5 0.5 0 0.5 -0.5", 1n, 2n, 2n],
  ["3j", "2 6 4 0 0 0", 1n, 715n, 143n],
  ["3j", "0.5 0 0.5 0 0 0", 0n, 1n, 1n],
  ["3j", "2 0 0 0 0 0", 0n, 1n, 1n],
  ["3j", "1 1 1 -1 1 0", -1n, 6n, 6n],
  ["3j", "0.5 1.5 1 -0.5 -0.5 1", -1n, 3n, 6n],
  ["3j", "50 0.5 49.5 50 -0.5 -49.5", -1n, 101n, 101n],
  ["cg", "15 0 15 0 30 0", 120060n, 7391536347803839n, 22884013460693n],
])("%s %s is %s√%s/%s", (kind, text, numerator, radicand, denominator) => {
  const square = { n: numerator * (numerator < 0n ? -numerator : numerator) * radicand, q: denominator ** 2n };
  expect(isNearestDouble(DOUBLE[kind](...numbers(text)), square)).toBe(true);
  if (kind in EXACT) expect(EXACT[kind](...doubled(numbers(text)))).toMatchObject({ numerator, radicand, denominator });
});

// Johansson and Forssén print 16 digits of values that are good to 6.7e-16.
test.each([
  // Johansson and Forssén 2016
  ["3j", "15 30 40 2 2 -4", "-0.01908157979919155"],
  ["3j", "200 200 200 -10 60 -50", "0.0007493927313989515"],
  ["6j", "8 8 8 8 8 8", "-0.01265208072315355"],
  ["6j", "200 200 200 200 200 200", "0.0001559032124132416"],
  ["6j", "600 600 600 600 600 600", "-1.03981778344144e-07"],
  ["9j", "8.5 9.5 7 12.5 8 8.5 8 10.5 9.5", "0.0002812983019125448"],
  ["9j", "100 80 50 50 100 70 60 50 100", "1.055977980657612e-07"],
  ["9j", "200 200 200 200 200 200 200 200 200", "1.278335300545066e-07"],
  ["3j", "50000 50000 50000 1000 -6000 5000", "-1.116843916927519e-05"],
  ["6j", "10000 10000 10000 10000 10000 10000", "2.770313640470537e-08"],
  ["6j", "50000 50000 50000 50000 50000 50000", "3.997351841910046e-08"],
  ["9j", "1000 1000 1000 1000 1000 1000 1000 1000 1000", "1.749851385596156e-09"],
  ["9j", "2000 2000 2000 2000 2000 2000 2000 2000 2000", "2.755181565857189e-10"],
  // Inputs on which other libraries have failed
  ["3j", "100 300 285 2 -2 0", "0.0019791657089819534"],
  ["3j", "905 919 1670 869 -594 -275", "-3.4851630985809318e-195"],
])("%s %s is %s", (kind, text, expected) => {
  expect(Math.abs(DOUBLE[kind](...numbers(text)) / Number(expected) - 1)).toBeLessThan(1.2e-15);
});
