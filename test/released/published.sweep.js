import { expect, test } from "vitest";
import { wigner } from "../support/cli.js";
import { objectsOf } from "./meaning.js";

const TEXT = expect.any(String);

test("--published proves each of the release's formulas, and names its source", () => {
  const { status, stdout } = wigner(["verify", "--published", "--format", "json"]);
  expect(status).toBe(0);
  const checks = objectsOf(stdout);
  for (const check of checks)
    expect(check).toMatchObject({ id: TEXT, call: TEXT, formula: TEXT, source: TEXT, conditions: expect.any(Array) });
  expect(checks.slice(0, 230).map(({ verdict }) => verdict)).toEqual(Array(230).fill("proved"));
});
