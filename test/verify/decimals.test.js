import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { verify } from "../../src/index.js";
import { wigner3j } from "../../src/numeric/index.js";
import { refusal } from "../input/helpers.js";

const SIXTH = "w6f(1,1,1,1,1,1)";
/** 0.70710678118654752440084... */
const ROOT_HALF = "cg(1/2,1/2,1/2,-1/2,0,0)";
const HALF = "w3f(3/2,3/2,0,3/2,-3/2,0)";
const ZERO = "w3f(1,1,1,0,0,0)";

describe("a decimal", () => {
  test.each([
    [SIXTH, "0.1666666667", "1e-10"],
    [SIXTH, "0.1666666666", "1e-10"],
    [SIXTH, ".1667", "1e-4"],
    [SIXTH, "1.667D-1", "1e-4"],
    [SIXTH, "0.1667E+00", "1e-4"],
    [SIXTH, "1.667×10⁻¹", "1e-4"],
    [SIXTH, "1.667*10^(-1)", "1e-4"],
    [SIXTH, "Out[1]= 1.667`4.*^-1", "1e-4"],
    [SIXTH, "0.166 666 7", "1e-7"],
    [SIXTH, "0.1666…", "1e-4"],
    [SIXTH, 1 / 6, "1e-17"],
    [`-${SIXTH}`, "−0.17", "1e-2"],
    [HALF, "0.4999999999999999", "1e-16"],
    [ROOT_HALF, "0.70710678118654752440", "1e-20"],
    [ROOT_HALF, Math.SQRT1_2.toFixed(20), "the rounding to double"],
    [`${SIXTH}/10^7`, "-0.000000", "1e-6"],
    [`${SIXTH}/10^400`, "1.667e-401", "1e-404"],
  ])("%s agrees with %s", (call, decimal, within) =>
    expect(verify(call, decimal)).toMatchObject({ verdict: "sampled", within: expect.stringContaining(within) }),
  );

  test.each([
    [HALF, "0.5"],
    [HALF, "0.5000D+00"],
    [ZERO, "-0.000000"],
    ["w6f(1,1,5,1,1,1)", "0.0000E+00"],
  ])("%s is proved to be %s", (call, decimal) => expect(verify(call, decimal).verdict).toBe("proved"));

  test.each([
    [SIXTH, "0.1666666669", { symbolValue: "1/6", formulaValue: "0.1666666669", difference: "2.3e-10" }],
    [SIXTH, "0.16670", {}],
    [SIXTH, "-0.1667", { ratio: "-1" }],
    [SIXTH, "0.5", { ratio: "3" }],
    [SIXTH, "0", {}],
    [SIXTH, "1.", { ratio: "6" }],
    [SIXTH, "1667/10000", {}],
    [ROOT_HALF, "0.70710678118654752442", {}],
    [ZERO, "1.2e-17", {}],
    ["w6f(2,2,2,2,2,2)", "0.0", {}],
    [`${SIXTH}/10^7`, "0.000E+00", {}],
    [`${SIXTH}/10^400`, "1.669e-401", {}],
    ["w3f(j,j,0,j,-j,0)^2*(2j+1)/3", "0.3333", {}],
  ])("%s differs from %s", (call, decimal, fields) =>
    expect(verify(call, decimal)).toMatchObject({ verdict: "different", ...fields }),
  );

  test("agrees when rounded to any length, and not when it is three units off", () => {
    const small = (max) => fc.integer({ min: 0, max });
    const property = fc.property(small(9), small(9), small(9), small(3), small(9), (a, b, k, m, more) => {
      const [c, places] = [Math.abs(a - b) + k, 3 + more];
      const [call, value] = [`w3f(${a},${b},${c},${m},0,${-m})`, wigner3j(a, b, c, m, 0, -m)];
      expect(verify(call, value.toFixed(places)).verdict).not.toBe("different");
      expect(verify(call, (value + 3 * 10 ** -places).toFixed(places)).verdict).toBe("different");
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });
});

describe("a tolerance", () => {
  test.each([
    [SIXTH, "0.1666666669", 1e-9, "sampled"],
    [SIXTH, "0.1666666669", "1d-10", "different"],
    [SIXTH, "0.1667", 1e-12, "sampled"],
    [ZERO, "1.2e-17", "1e-15", "sampled"],
    [`${SIXTH}/10^20`, "0", "1e-15", "sampled"],
    [`${SIXTH}/10^20`, "1.6680e-21", "0.1%", "sampled"],
    [`${SIXTH}/10^20`, "1.6690e-21", "0.1%", "different"],
    [SIXTH, "1/7", 0.1, "different"],
  ])("%s against %s within %s is %s", (call, formula, tolerance, verdict) =>
    expect(verify(call, formula, { tolerance }).verdict).toBe(verdict),
  );

  test.each([-1, NaN, "", "small", "1e-9999", null])("cannot be %s", (tolerance) =>
    expect(refusal(() => verify(SIXTH, "0.17", { tolerance }))[0]).toMatch(/^The tolerance must be a number/),
  );
});

describe("a chain", () => {
  test("is as good as its weakest link", () => {
    expect(verify(SIXTH, "[1/36]^(1/2) == 1/6 # a = b").verdict).toBe("proved");
    expect(verify(SIXTH, "1/6 ≈ 0.1667").within).toMatch(/^1e-4/);
    expect(verify(SIXTH, "0.1667 = 1/7 = 1/8")).toMatchObject({ verdict: "different", formulaValue: "1/7" });
    expect(verify("w3f(j,j,0,j,-j,0)", "1/sqrt(2j+1) = 1/sqrt(j+1)").at).toEqual({ j: "1/2" });
  });

  test("has its mistakes placed", () => {
    expect(refusal(() => verify(SIXTH, "1/6 = 1/?"))[1]).toBe(8);
    expect(refusal(() => verify(SIXTH, "1/6 ="))[0]).toBe("The formula is empty.");
  });
});
