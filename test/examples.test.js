import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { calculate, verify } from "../src/index.js";
import { ROOT } from "./support/cli.js";

const run = (n, x) => Array.from({ length: n }, (_, k) => `(${x}+${k})`).join("*");

/** Formulas of Lai's appendices, with his (-1)^j/(-1)^m written as one phase. */
const PRINTED = {
  a: {
    count: 9,
    "w3f(j+2,j,2,m,-m,0)": `(-1)^(j-m)*sqrt(6*${run(2, "j+m+1")}*${run(2, "j-m+1")}/(${run(5, "2j+1")}))`,
    "w3f(j+1,j,2,m,-m-1,1)": `-(-1)^(j-m)*(j+2m+2)*sqrt(2*(j+1-m)(j-m)/(j*${run(4, "2j+1")}))`,
  },
  b: {
    count: 2,
    "w6f(a,b,c,3/2,c-1/2,b-1/2)":
      "(-1)^(a+b+c)/2*(3a^2+3a-3c^2+2-b-3b^2+2b*c-c)*sqrt((b+c-a)(a+b+c+1)/((2b-1)*b*(2b+1)(2b+2)(2c-1)*c*(2c+1)(2c+2)))",
  },
  c: {
    count: 2,
    "w9f(a+3/2,b+1/2,c+1,a,b,c,3/2,1/2,1)": `sqrt(6*2*3*(a+b-c+1)*${run(2, "a-b+c+1")}*${run(3, "a+b+c+2")}/(${run(4, "2a+1")}*${run(2, "2b+1")}*${run(3, "2c+1")}))/12`,
  },
};

test.each(Object.entries(PRINTED))("the example reproduces Lai's appendix %s", (letter, { count, ...formulas }) => {
  const output = execFileSync(process.execPath, [`examples/lai-appendix-${letter}.js`], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(output.match(/^w\df\(/gm)).toHaveLength(count);
  for (const [call, formula] of Object.entries(formulas)) {
    expect(output).toContain(`${call} = ${calculate(call)}\n`);
    expect(verify(call, formula).verdict).toBe("proved");
  }
});

// The manual's test runs them, and holds them to the values in their comments.
test.each(["lande-g-factor", "hyperfine-branching", "hoenl-london", "pandya"])("%s is in the manual", (name) => {
  const [example, page] = [`examples/${name}.js`, "docs/problems.md"].map((file) =>
    readFileSync(join(ROOT, file), "utf8"),
  );
  expect(page).toContain(example.replace(/.*\n/, ""));
});
