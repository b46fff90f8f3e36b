import fc from "fast-check";
import { all, create } from "mathjs";
import * as numbersOnly from "mathjs/number";
import { describe, expect, it } from "vitest";
import * as algebra from "../../src/index.js";
import { wigner } from "../../src/mathjs.js";
import { refusal } from "../input/helpers.js";

const { calculate, multiply, power, table, verify, w3f, w6f } = algebra;

function instance(config, library = { all, create }) {
  const created = library.create(library.all, config);
  created.import(wigner);
  return created;
}

const math = instance();

describe("the symbols in a mathjs instance", () => {
  it("are those of the library", () => {
    const sizes = { reducedC: 3, w9f: 9, lsjj: 9, w12f1: 12, w12f2: 12 };
    for (const name of Object.keys(wigner)) {
      const zeros = Array(sizes[name] ?? 6).fill(0);
      expect(math[name](...zeros)).toBe(algebra[name](...zeros).value);
    }
    expect(Object.keys(wigner)).toHaveLength(11);
  });

  it("take numbers, bigints and Fractions", () => {
    expect(math.evaluate("w6f(1,1,1,1,1,1)")).toBe(1 / 6);
    expect(math.evaluate("2 w3f(j,j,0,m,-m,0)", { j: 1.5, m: 0.5 })).toBe(-1);
    expect(math.w3f(math.fraction(3, 2), 1.5, 0n, math.fraction(-3, 2), 1.5, 0)).toBe(-0.5);
    expect(instance({ number: "Fraction" }).evaluate("w3f(3/2,3/2,0,1/2,-1/2,0)")).toBe(-0.5);
    expect(instance({}, numbersOnly).evaluate("w6f(1,1,1,1,1,1) + w6f(1,1,3,1,1,1)")).toBe(1 / 6);
  });

  it("give BigNumbers to the instance's precision", () => {
    const big = instance({ number: "BigNumber", precision: 50 });
    // Lai's value, 333√57/68068, with guard digits.
    const Wide = big.BigNumber.clone({ precision: 90 });
    const exact = new Wide(57).sqrt().times(333).div(68068);
    const lai = () => big.evaluate("w6f(6,7,3,13/2,13/2,9/2)").toString();
    expect(lai()).toBe(exact.toSignificantDigits(50).toString());
    big.config({ precision: 70 });
    expect(lai()).toBe(exact.toSignificantDigits(70).toString());
    expect(big.evaluate("w6f(1,1,3,1,1,1)").isZero()).toBe(true);
    expect(math.w6f(math.bignumber(1), 1, 1, 1, 1, 1).toString()).toBe(`0.1${"6".repeat(62)}7`);
  });

  it("name a bad argument", () => {
    expect(refusal(() => math.evaluate("w6f(1,1)"))[0]).toMatch(/^w6f takes 6 arguments/);
    expect(refusal(() => math.evaluate("w6f(1,0.3,1,1,1,1)"))[0]).toMatch(
      /^Argument 2 \(j2\) of w6f must be an integer/,
    );
    const nearlyOne = math.bignumber("1.00000000000000000000001");
    expect(refusal(() => math.w6f(nearlyOne, 1, 1, 1, 1, 1))[0]).toMatch(
      /^Argument 1 \(j1\) of w6f must be an integer/,
    );
  });
});

describe("a mathjs node", () => {
  const { parse, ConstantNode, OperatorNode, SymbolNode } = math;

  it("stands wherever an expression does", () => {
    const f = w3f("j+1/2", "j", 0.5, "m", "-m-1/2", 0.5);
    expect(w3f(parse("j+1/2"), "j", parse("0.5"), "m", parse("-m-1/2"), 0.5).text).toBe(f.text);
    expect(calculate(parse("w3f(j+1/2,j,1/2,m,-m-1/2,1/2)")).text).toBe(f.text);
    expect(f.evaluate({ j: parse("3-2"), m: parse("1/2") }).text).toBe("sqrt(3)/6");
    expect(power(multiply(parse("sqrt(12)"), w6f(1, 1, 1, 1, 1, 1)), parse("2")).text).toBe("1/3");
    const where = { s: parse("a+b+c") };
    expect(verify(parse("w6f(a,b,c,0,c,b)"), parse("(-1)^s/sqrt((2b+1)(2c+1))"), { where }).verdict).toBe("proved");
    expect([...table(parse("w3f(j,j,0,0,0,0)"), { over: "j=0..2" })]).toHaveLength(3);
    expect(calculate(parse("sum(w3f(1,1,1,m,n,0)^2, [m, n])")).text).toBe("1/3");
  });

  it.each(["1/2 j", "6/j j", "-j^2", "2^-3 j", "1e-7 j", "1e21", "100000", "(50%) j", "add(j, pow(j, 2))^2", "(3!)!"])(
    "keeps mathjs's meaning of %s",
    (text) =>
      expect(multiply(parse(text)).evaluate(/j/.test(text) ? { j: 3 } : {}).value).toBe(math.evaluate(text, { j: 3 })),
  );

  it("keeps the shape of a tree that was built without brackets", () => {
    const constants = [2, -3, 0.25, math.bignumber(-2), math.fraction(-3, 2)].map((value) => new ConstantNode(value));
    const operators = Object.entries({ "+": "add", "-": "subtract", "*": "multiply", "/": "divide" });
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(...constants),
        fc
          .tuple(fc.constantFrom(...operators), tie("tree"), tie("tree"), fc.boolean())
          .map(([[op, name], a, b, isImplicit]) => new OperatorNode(op, name, [a, b], isImplicit && op === "*")),
        tie("tree").map((a) => new OperatorNode("-", "unaryMinus", [a])),
        tie("tree").map((a) => new OperatorNode("^", "pow", [a, constants[0]])),
      ),
    }));
    const inDoubles = (node) =>
      node.transform((each) => (each.isConstantNode ? new ConstantNode(math.number(each.value)) : each));
    const property = fc.property(tree, (node) => {
      const parts = inDoubles(node)
        .filter(() => true)
        .map((each) => each.evaluate());
      fc.pre(parts.every((value) => Math.abs(value) < 1e6));
      expect(multiply(node).value).toBeCloseTo(parts[0], 7);
    });
    fc.assert(property, { seed: 1994, numRuns: 300 });
  });

  it.each([
    [parse("j > 1 ? 1 : 0"), "ConditionalNode"],
    [parse("j mod 2"), "OperatorNode"],
    [parse("j'"), "OperatorNode"],
    [parse("j[1]"), "AccessorNode"],
    [parse('"1"'), "ConstantNode"],
    [parse("Infinity"), "ConstantNode"],
    [new SymbolNode("a+b"), "SymbolNode"],
  ])("is refused as %s", (node, type) => {
    expect(refusal(() => multiply(node))[0]).toMatch(new RegExp(`^The mathjs ${type} .* cannot be read`));
  });
});
