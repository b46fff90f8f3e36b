// The symbols that can stand in a result, each as a formula of its own that an export carries along.
import { WignerError } from "../../numeric/errors.js";
import { liftAffine, LinearForm } from "../../symbolic/algebra/linear-form.js";
import { type Equation, RACAH_3J, RACAH_6J } from "../../symbolic/symbols/equations.js";
import {
  apply,
  type Condition,
  fraction,
  integer,
  linear,
  type Node,
  product,
  symbol,
} from "../layout/display-tree.js";
import { contains, type Formula, nodesOf } from "./exported-formula.js";

type Forms = readonly LinearForm[];

export interface Definition extends Formula {
  readonly name: string;
}

const isInteger = (form: LinearForm): Condition => ({
  type: "congruence",
  value: linear(form),
  modulus: 1,
  remainder: 0,
});
const ascending = (...sides: Node[]): Condition => ({ type: "comparison", relation: "<=", sides });
const equal = (...forms: Forms): Condition => ({ type: "comparison", relation: "==", sides: forms.map(linear) });
const distance = (a: LinearForm, b: LinearForm): Node => apply("abs", linear(a.minus(b)));
const phase = (form: LinearForm): Node => ({ type: "phase", exponent: linear(form) });
const weight = (j: LinearForm): Node => linear(j.scaled(2).shifted(1));
const call = (name: string, ...args: Forms): Node => symbol(name, ...args.map(linear));

const halfIntegers = (...forms: Forms): Condition[] => forms.map((form) => isInteger(form.scaled(2)));
const triad = (a: LinearForm, b: LinearForm, c: LinearForm): Condition[] => [
  ascending(distance(a, b), linear(c), linear(a.plus(b))),
  isInteger(LinearForm.sum([a, b, c])),
];
const projection = (j: LinearForm, m: LinearForm): Condition[] => [
  ascending(apply("abs", linear(m)), linear(j)),
  isInteger(j.minus(m)),
];

/** A single sum, whose index runs as far as no factorial below the line has a negative argument. */
function racahSum({ series, indices: [index] }: Equation, args: Forms): Node {
  const z = LinearForm.variable(index);
  const read = liftAffine(series, [...args, z]);
  const factorials = (forms: Forms) => product(forms.map((form) => apply("factorial", linear(form))));
  const [root, summand] = (["root", "summand"] as const).map((part) => ({
    over: read((own) => own[part].over),
    under: read((own) => own[part].under),
  }));
  const bounds = (sign: number) =>
    summand.under
      .map((form) => z.plus(form, -sign))
      .filter((bound) => !bound.names.includes(index))
      .map(linear);
  const [exponent] = read((own) => [own.phase]);
  return product([
    ...(exponent.isZero ? [] : [phase(exponent)]),
    apply("sqrt", fraction(factorials(root.over), factorials(root.under))),
    {
      type: "summation",
      index,
      from: apply("max", ...bounds(1)),
      to: apply("min", ...bounds(-1)),
      body: fraction(product([phase(z), factorials(summand.over)]), factorials(summand.under)),
    },
  ]);
}

/** Edmonds (6.4.3). */
function nineJ([a, b, c, d, e, f, g, h, k]: Forms): Node {
  const x = LinearForm.variable("x");
  const pairs = [
    [a, k],
    [d, h],
    [b, f],
  ];
  return {
    type: "summation",
    index: "x",
    from: apply("max", ...pairs.map(([p, q]) => distance(p, q))),
    to: apply("min", ...pairs.map(([p, q]) => linear(p.plus(q)))),
    body: product([
      phase(x.scaled(2)),
      weight(x),
      call("w6f", a, d, g, h, k, x),
      call("w6f", b, e, h, d, x, f),
      call("w6f", c, f, k, x, a, b),
    ]),
  };
}

/** Each symbol's parameters, selection rules and value. A symbol comes after those that it uses. */
const SYMBOLS: Readonly<Record<string, readonly [string, (args: Forms) => readonly [Condition[], Node]]>> = {
  delta: ["a b", ([a, b]) => [[...halfIntegers(a), equal(a, b)], integer(1)]],
  triangle: ["a b c", ([a, b, c]) => [[...halfIntegers(a, b), ...triad(a, b, c)], integer(1)]],
  w3f: [
    "j1 j2 j3 m1 m2 m3",
    ([a, b, c, x, y, z]) => [
      [
        ...halfIntegers(a, b),
        equal(LinearForm.sum([x, y, z]), LinearForm.ZERO),
        ...triad(a, b, c),
        ...[projection(a, x), projection(b, y), projection(c, z)].flat(),
      ],
      racahSum(RACAH_3J, [a, b, c, x, y, z]),
    ],
  ],
  cg: [
    "j1 m1 j2 m2 j m",
    ([a, x, b, y, c, z]) => [
      [
        ...halfIntegers(a, b),
        equal(x.plus(y), z),
        ...triad(a, b, c),
        ...[projection(a, x), projection(b, y), projection(c, z)].flat(),
      ],
      product([phase(a.minus(b).plus(z)), apply("sqrt", weight(c)), call("w3f", a, b, c, x, y, z.negated())]),
    ],
  ],
  w6f: [
    "a b c d e f",
    ([a, b, c, d, e, f]) => [
      [halfIntegers(a, b, d), triad(a, b, c), triad(a, e, f), triad(d, b, f), triad(d, e, c)].flat(),
      racahSum(RACAH_6J, [a, b, c, d, e, f]),
    ],
  ],
  w9f: [
    "a b c d e f g h k",
    ([a, b, c, d, e, f, g, h, k]) => [
      [
        halfIntegers(a, b, d, e),
        ...[triad(a, b, c), triad(d, e, f), triad(g, h, k), triad(a, d, g), triad(b, e, h), triad(c, f, k)],
      ].flat(),
      nineJ([a, b, c, d, e, f, g, h, k]),
    ],
  ],
};

function definitionOf(name: string): Definition {
  const [parameters, build] = SYMBOLS[name];
  const variables = parameters.split(" ");
  const [conditions, value] = build(variables.map((own) => LinearForm.variable(own)));
  return { name, variables, constants: [], undefinedWhere: [], conditions, branches: [{ when: [], value }] };
}

/**
 * The symbols that a formula uses, directly or through another, each after those that it needs.
 * `adapt` may give a symbol another value.
 */
export function definitionsFor(formula: Formula, adapt = (definition: Definition) => definition): Definition[] {
  const isOther = (node: Node) => node.type === "symbol" && !Object.hasOwn(SYMBOLS, node.name);
  if (nodesOf(formula).some((node) => contains(node, isOther)))
    throw new WignerError(
      `The result cannot be exported: its symbols must be among ${Object.keys(SYMBOLS).join(", ")}.`,
    );
  const definitions: Definition[] = [];
  for (const name of Object.keys(SYMBOLS).reverse()) {
    const isCall = (node: Node) => node.type === "symbol" && node.name === name;
    const isUsed = [formula, ...definitions].flatMap(nodesOf).some((node) => contains(node, isCall));
    if (isUsed) definitions.unshift(adapt(definitionOf(name)));
  }
  return definitions;
}
