// What the types know from the arguments. docs.sweep.js compiles this with the manual's examples; nothing runs it.
import { all, create } from "mathjs";
import { add, calculate, cg, type ExactResult, multiply, power, type Result, verify, w3f, w6f } from "wigner-algebra";
import { wigner } from "wigner-algebra/mathjs";

declare function is<T>(value: T): void;
declare const [n, text]: [number, string];
declare const six: [number, number, number, number, number, number];

is<ExactResult[]>([
  w6f(1, 1, 1, 1, 1, 1),
  w6f(1n, "1/2", "1.5", n, `${n}/2`, "1+1/2"),
  w6f(...six),
  [six].map((each) => cg(...each))[0],
]);
export let total = w6f(...six);
total = add(total, multiply("sqrt(3)", `(-1)^${n}`, 2 * n + 1, power(w6f(...six), 2)));
is<number>(add(...[total, total]).value);

// @ts-expect-error -- it has a variable
is<ExactResult>(w6f("j", 1, 1, 1, 1, 1));
// @ts-expect-error -- it may have one
is<ExactResult>(w6f(text, 1, 1, 1, 1, 1));
// @ts-expect-error -- so may this
is<ExactResult>(multiply(total, `1+${text}`));
// @ts-expect-error -- and any result
is<ExactResult>(add(total, calculate(text)));
// @ts-expect-error -- Greek letters are variables too
is<ExactResult>(multiply(total, "2λ"));

export const f = w3f("j1+1", "j1", 1, "m'", "-m'", 0);
const at = f.evaluate({ j1: "3/2", "m'": 0.5 });
is<[string, number]>([at.text, at.value]);
is<number>(multiply(f, "sqrt(2k+1)").evaluate({ j1: 1, "m'": 0, k: n }, { doubled: true }).value);
if (at.kind !== "cases") is<string>(at.text);

// @ts-expect-error -- m' is left
is<number>(f.evaluate({ j1: 1 }).value);
// @ts-expect-error -- k is left
is<number>(multiply(f, "k").evaluate({ j1: 1, "m'": 0 }).value);
// @ts-expect-error -- l comes in
is<number>(f.evaluate({ j1: "l", "m'": 0 }).value);
// @ts-expect-error -- the variables are not known
is<number>(w3f(text, "j", 1, 0, 0, 0).evaluate({ j: 1 }).value);
export const evaluated = calculate(text).evaluate("j=1");
is<string | undefined>(evaluated.text);

// A variable that holds a formula takes any result, and narrows as `Result` does.
export let g = w3f("j", "j", 0, "m", "-m", 0);
for (const other of [calculate(text)]) g = other;
if (n) g = multiply(g, "k");
if (n) g = w6f("a", 1, 1, 1, 1, 1);
if (n) g = g.evaluate({ j: 1 });
if ("value" in g) is<number>(g.value);
if ("text" in g) is<string>(g.text);
if (g.kind === "cases") is<number>(g.cases.length);
is<Result>(g);
export const symbols = { w3f, add };

const math = create(all);
math.import(wigner);
const node = math.parse(text);
is<Result[]>([w6f(node, 1, 1, 1, 1, 1), calculate(node), power(node, node), f.evaluate({ j1: node })]);
verify(node, node, { where: { s: node }, doubled: true });
// @ts-expect-error -- a node may have variables
is<ExactResult>(add(total, node));
