import { test } from "vitest";
import rules from "../../../src/verify/sum-rules.json" with { type: "json" };
import { seededRandom } from "../../support/promise.js";
import { checkExpressionReadsBack, checkResultReadsBack, randomNamedCall } from "../../support/read-back.js";

const random = seededRandom(1988);
const calls = ["w3f", "w6f", "w3f", "w6f", "w9f"].flatMap((name) =>
  Array.from({ length: name === "w9f" ? 6 : 20 }, () => [
    randomNamedCall(name, random),
    ["radicals", "factorials", "primes"][random(3)],
  ]),
);

test.each(calls)("the result of %s in %s reads back", (call, style) => checkResultReadsBack(call, { style }));

test.each(rules.filter((_, i) => i % 4 === 0))("$id reads back", ({ call }) => checkExpressionReadsBack(call));
