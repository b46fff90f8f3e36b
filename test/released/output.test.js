import * as math from "mathjs/number";
import { expect, test } from "vitest";
import { calculate, format, toLatex, toMathjs } from "wigner-algebra";
import { toHtml, toMathml } from "wigner-algebra/html";
import { expectScalar, FORMAT_MARKS, LAI, MARKUP_MARKS, SCALAR } from "./meaning.js";

const scalar = calculate(SCALAR.call);
const exact = calculate(LAI.call);

test.each(Object.entries(FORMAT_MARKS))("format writes %s", (name, mark) => expect(format(scalar, name)).toMatch(mark));

test("the other writers agree with format, or give KaTeX's markup", () => {
  expect(toLatex(scalar)).toBe(format(scalar, "latex"));
  expect(String(scalar)).toBe(format(scalar, "text"));
  expect(JSON.parse(format(scalar, "json"))).toEqual(scalar.toJSON());
  expect(toHtml(scalar)).toMatch(MARKUP_MARKS.html);
  expect(toMathml(scalar)).toMatch(MARKUP_MARKS.mathml);
});

test.each([
  ["format", (result, options) => format(result, "text", options)],
  ["toLatex", toLatex],
  ["toHtml", toHtml],
  ["toMathml", toMathml],
])("%s takes style, digits and conditions", (_, write) => {
  const long = calculate("w3f(j+9,j,9,m,-m-1,1)");
  expect(write(long, { style: "factorials" })).toContain("!");
  expect(write(long, { style: "radicals" })).not.toContain("!");
  expect(write(exact, { style: "primes" })).not.toContain("68068");
  expect(write(exact, { digits: 30 })).toContain("0.0369350482891396786915998125509");
  expect(write(scalar, { conditions: false }).length).toBeLessThan(write(scalar, { conditions: true }).length);
});

test("the JavaScript function is 0 outside the conditions", () => {
  const wigner = new Function(`${format(scalar, "js")}\nreturn wigner;`)();
  expectScalar(({ j, m }) => wigner(j, m));
});

test("toMathjs gives a node of the built-in mathjs, or of the caller's", () => {
  const node = toMathjs(scalar);
  expectScalar((point) => node.evaluate(point));
  expectScalar((point) => node.compile().evaluate(point));
  expect([node.type, node.toString(), node.toTex()]).toEqual(Array(3).fill(expect.any(String)));
  const own = toMathjs(scalar, math);
  expect(own).toBeInstanceOf(math.Node);
  expectScalar((point) => own.evaluate(point));
});
