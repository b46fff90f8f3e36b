// A user's program, which types.test.js compiles and never runs. Each line is something that release 1.0.0 allows.
import * as algebra from "wigner-algebra";
import type {
  Argument,
  CasesResult,
  ExactResult,
  ExactTerm,
  Format,
  FormatOptions,
  FormulaResult,
  MathjsNode,
  Operand,
  PublishedCheck,
  RecoupleOptions,
  RecouplingResult,
  Result,
  SumResult,
  Table,
  TableFormat,
  TableFormatOptions,
  TableOptions,
  TableRow,
  Values,
  Verdict,
  VerifyOptions,
} from "wigner-algebra";
import { tableToHtml, toHtml, toMathml } from "wigner-algebra/html";
import * as numeric from "wigner-algebra/numeric";
import type { Family } from "wigner-algebra/numeric";

/** Compiles only if the value has the type. */
declare function is<T>(value: T): void;

type Three<T> = [T, T, T];
type Six<T> = [...Three<T>, ...Three<T>];
type Nine<T> = [...Six<T>, ...Three<T>];

// Symbols, called and as values.
is<Argument[]>([1, 1n, "j"]);
is<((...args: Six<Argument>) => Result)[]>([
  algebra.w3f,
  algebra.w6f,
  algebra.cg,
  algebra.racahW,
  algebra.gaunt,
  algebra.realGaunt,
]);
is<((...args: Nine<Argument>) => Result)[]>([algebra.w9f, algebra.lsjj]);
is<((...args: [...Six<Argument>, ...Six<Argument>]) => Result)[]>([algebra.w12f1, algebra.w12f2]);
is<(...args: Three<Argument>) => Result>(algebra.reducedC);
is<Parameters<typeof algebra.w3f>>(["j", "j", 0n, "m", "-m", 0]);
is<Result[]>(["1", "2"].map((text) => algebra.calculate(text, { doubled: true })));
is<Promise<Result>>(Promise.resolve("1").then(algebra.calculate));

// A call with a variable has the type Result, so every kind may be asked for, and any result assigned in its place.
let result = algebra.w6f("j", 1, 1, 1, 1, 1);
switch (result.kind) {
  case "exact":
    is<ExactResult>(result);
    is<[number, string, readonly ExactTerm[]]>([result.value, result.text, result.terms]);
    for (const term of result.terms) {
      is<bigint[]>([term.numerator, term.denominator, term.radicand]);
      is<number>(term.rootPiPower);
    }
    break;
  case "formula":
    is<[FormulaResult, string]>([result, result.text]);
    break;
  case "sum":
    is<[SumResult, string]>([result, result.text]);
    break;
  case "cases":
    is<CasesResult>(result);
    for (const { when, text } of result.cases) is<[readonly string[], string]>([when, text]);
    break;
  default:
    is<never>(result);
}
result = algebra.calculate("j");
is<(readonly string[])[]>([result.variables, result.conditions]);
is<string[]>([result.latex, result.toString()]);
is<ExactTerm>({ numerator: 1n, denominator: 2n, radicand: 3n, rootPiPower: 0 });

const fields = result.toJSON();
is<[Result["kind"], string, readonly string[]]>([fields.kind, fields.latex, fields.conditions]);
is<(string | undefined)[]>([fields.text, fields.decimal, fields.reason, fields.cases?.[0].text]);
is<number | undefined>(fields.value);

const values: Values[] = ["j=1", { j: 1.5, k: 1n, l: "1/2" }];
is<Result[]>(values.map(result.evaluate, result));
const atNumbers = result.evaluate({ j: 1 });
if (atNumbers.kind === "formula") is<string>(atNumbers.text);

// Arithmetic.
const operands: Operand[] = [result, 1, 1n, "j"];
is<Result[]>([algebra.add(...operands), algebra.multiply(...operands), algebra.power(result, "2")]);
is<((a: Operand, b: Operand) => Result)[]>([algebra.add, algebra.subtract, algebra.multiply, algebra.divide]);
is<(base: Operand, exponent: Argument) => Result>(algebra.power);
is<Result>([result].reduce(algebra.subtract));

// Output.
const formats: Format[] = ["text", "plain", "latex", "json", "sympy", "mathematica", "maple", "js", "python", "c"];
const options: FormatOptions = { style: "radicals", digits: 20, conditions: false };
is<FormatOptions[]>([{}, { style: "factorials" }, { style: "primes" }]);
is<string[]>(formats.map((name) => algebra.format(result, name, options)));
is<(result: Result, name: Format) => string>(algebra.format);
is<((result: Result, options?: FormatOptions) => string)[]>([algebra.toLatex, toHtml, toMathml]);

const node: MathjsNode = algebra.toMathjs(result);
is<number[]>([node.evaluate(), node.evaluate({ j: 1 }), node.compile().evaluate({ j: 1 })]);
is<string[]>([node.type, node.toString(), node.toTex()]);
is<number>(algebra.toMathjs(result, { parse: (text: string) => ({ size: text.length }) }).size);

// Tables.
const tableOptions: TableOptions[] = [
  {},
  { layout: "edmonds" },
  { layout: "varshalovich" },
  { over: "k" },
  { over: ["k"] },
];
const table: Table = algebra.table("6j 1", tableOptions[0]);
is<(specification: string) => Table>(algebra.table);
is<[readonly string[], TableRow[]]>([table.labels, [...table]]);
for (const row of table) is<[string, string, Result]>([row.labels.k, row.call, row.result]);
is<TableRow>({ labels: { k: "1" }, call: "j", result });

const tableFormats: TableFormat[] = ["text", "markdown", "csv", "json", "latex"];
const writing: TableFormatOptions = {
  style: "primes",
  digits: 5,
  document: true,
  onProgress: (done) => is<number>(done),
};
is<Iterable<string>[]>(tableFormats.map((name) => algebra.formatTable(table, name, writing)));
is<Iterable<string>[]>([algebra.formatTable(table, "csv"), tableToHtml(table), tableToHtml(table, writing)]);

// Verification.
const verifyOptions: VerifyOptions[] = [{}, { where: "s=j" }, { where: { s: "j" } }];
const verdict: Verdict = algebra.verify("j", "s", verifyOptions[1]);
is<(call: string, formula: string) => Verdict>(algebra.verify);
is<readonly string[]>(verdict.conditions);
if (verdict.verdict === "sampled") is<number>(verdict.points);
else if (verdict.verdict === "different") {
  is<[string, string, string | null]>([verdict.at.j, verdict.symbolValue, verdict.formulaValue]);
  is<(string | undefined)[]>([verdict.cause, verdict.ratio]);
} else is<"proved">(verdict.verdict);
is<Verdict>({ verdict: "proved", conditions: [] });

is<Generator<PublishedCheck>>(algebra.verifyPublished());
for (const check of algebra.verifyPublished())
  is<[string[], Verdict]>([[check.id, check.call, check.formula, check.source], check.result]);

// Recoupling.
const search: RecoupleOptions = { effort: Number("3"), nineJ: true };
const coefficient: RecouplingResult = algebra.recouple("<j|j>", search);
is<(text: string) => Result>(algebra.recouple);
is<[number, number, readonly string[], string]>([
  coefficient.sums,
  coefficient.sixJs,
  coefficient.steps,
  coefficient.dot,
]);
if (coefficient.kind === "exact") is<number>(coefficient.value);

// Numbers.
is<((...args: Six<number>) => number)[]>([numeric.wigner3j, numeric.clebschGordan, numeric.wigner6j]);
is<(...args: Nine<number>) => number>(numeric.wigner9j);
const families: Family[] = [
  numeric.wigner3jOverJ(3, 2, 0, 0),
  numeric.wigner3jOverM(3, 2, 1, 0),
  numeric.wigner6jOverJ(1, 1, 1, 1, 1),
];
is<[number, Float64Array]>([families[0].first, families[0].values]);
is<Family>({ first: 0, values: new Float64Array(1) });

// Errors.
declare const caught: unknown;
if (caught instanceof algebra.WignerError) is<[string, number | undefined]>([caught.message, caught.position]);
is<numeric.WignerError>(new algebra.WignerError("why", 0));
is<Error>(new numeric.WignerError("why"));
