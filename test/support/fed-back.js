import { calculate, verify } from "../../src/index.js";

/** The verdicts on a call's own result. A case is compared with the call under the equations that it sets, if that is all it sets. */
export function verdictsOnOwnResult(call) {
  const result = calculate(call);
  if (result.kind !== "cases") return [verify(call, result.text).verdict];
  return result.cases.flatMap(({ when, text }) => {
    const equations = when.map((condition) => /^(\w+) == (.*)$/.exec(condition));
    if (equations.includes(null)) return [];
    const own = equations.reduce(
      (typed, [, name, value]) => typed.replace(new RegExp(`\\b${name}\\b`, "g"), `(${value})`),
      call,
    );
    return [verify(own, text).verdict];
  });
}
