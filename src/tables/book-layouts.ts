import { WignerError } from "../numeric/errors.js";
import { isTriad } from "../numeric/selection-rules.js";
import { PLAIN, writeInfix } from "../render/print/infix.js";
import { linear } from "../render/layout/display-tree.js";
import { call, type SymbolDefinition } from "../symbolic/expression/expression.js";
import { LinearForm, namesIn } from "../symbolic/algebra/linear-form.js";
import { supportOf } from "../symbolic/expression/evaluator.js";
import { Memo } from "../symbolic/memo.js";
import { CG } from "../symbolic/symbols/related-coefficients.js";
import { W3F, W6F, W9F } from "../symbolic/symbols/wigner-symbols.js";
import { fromNeighbours } from "./neighbours.js";
import type { LayoutName } from "./table-choices.js";
import type { Entry, TablePlan } from "./table-plan.js";

/** Varshalovich's tables turn to factorials where the small momenta add up to about this much. */
const FACTORIALS_FROM = { one: 5 / 2, three: 4 };

type Forms = readonly LinearForm[];

interface Layout extends Pick<TablePlan, "labels" | "arrangement"> {
  readonly definition: SymbolDefinition;
  /** The values of the labels, entry by entry. */
  readonly rows: (small: Forms) => Forms[];
  readonly args: (labels: Forms, small: Forms) => Forms;
  /** The arguments in the heading, where they are not `args` of the labels' names. */
  readonly heading?: (small: Forms) => Forms;
}

const [a, b, c, e, f, j, m, alpha, beta, gamma] = [..."abcefjmαβγ"].map((name) => LinearForm.variable(name));

/** top, top-1, ..., -top */
const descending = (top: LinearForm): LinearForm[] =>
  Array.from({ length: 2 * top.value + 1 }, (_, k) => top.shifted(-k));
const nonNegative = (top: LinearForm) => descending(top).filter((form) => form.value >= 0);
const pairs = (outer: Forms, inner: Forms): Forms[] => outer.flatMap((first) => inner.map((second) => [first, second]));

const edmondsRows = ([n]: Forms) => pairs(nonNegative(n), nonNegative(n));
const gridRows = ([n]: Forms) =>
  pairs(
    descending(n),
    descending(n).map((k) => a.plus(k)),
  );

/** With the label c = a+k, the entries are written in c and γ: a is c-k, and α is γ-β. */
const firstMomentum = (label: LinearForm) => c.minus(label.minus(a));

const TABLES: Readonly<
  Record<
    string,
    { readonly limit: number; readonly count: number; readonly layouts: Partial<Record<LayoutName, Layout>> }
  >
> = {
  "3j": {
    limit: 100,
    count: 1,
    layouts: {
      edmonds: {
        definition: W3F,
        labels: ["k", "μ"],
        arrangement: "list",
        rows: edmondsRows,
        args: ([k, mu], [n]) => [j.plus(k), j, n, m, m.plus(mu).negated(), mu],
      },
      varshalovich: {
        definition: W3F,
        labels: ["β", "c"],
        arrangement: "grid",
        rows: gridRows,
        args: ([projection, total], [n]) => [
          firstMomentum(total),
          n,
          c,
          gamma.minus(projection),
          projection,
          gamma.negated(),
        ],
        heading: ([n]) => [a, n, c, alpha, beta, gamma.negated()],
      },
    },
  },
  cg: {
    limit: 100,
    count: 1,
    layouts: {
      varshalovich: {
        definition: CG,
        labels: ["β", "c"],
        arrangement: "grid",
        rows: gridRows,
        args: ([projection, total], [n]) => [firstMomentum(total), gamma.minus(projection), n, projection, c, gamma],
        heading: ([n]) => [a, alpha, n, beta, c, gamma],
      },
      edmonds: {
        definition: CG,
        labels: ["k", "μ"],
        arrangement: "list",
        rows: edmondsRows,
        args: ([k, mu], [n]) => [j.plus(k), m, j, m.plus(mu).negated(), n, mu.negated()],
      },
    },
  },
  "6j": {
    limit: 30,
    count: 1,
    layouts: {
      varshalovich: {
        definition: W6F,
        labels: ["e", "f"],
        arrangement: "blocks",
        rows: ([d]) =>
          pairs(
            descending(d).map((k) => c.plus(k)),
            descending(d).map((k) => b.plus(k)),
          ),
        args: (labels, [d]) => [a, b, c, d, ...labels],
        heading: ([d]) => [a, b, c, d, e, f],
      },
      edmonds: {
        definition: W6F,
        labels: ["p", "q"],
        arrangement: "list",
        rows: ([d]) =>
          nonNegative(d).flatMap((p) =>
            descending(p)
              .reverse()
              .map((q) => [p, q]),
          ),
        args: ([p, q], [d]) => [a, b, c, d, c.minus(p), b.plus(q)],
      },
    },
  },
  "9j": {
    limit: 8,
    count: 3,
    layouts: {
      varshalovich: {
        definition: W9F,
        labels: ["ν", "λ", "μ"],
        arrangement: "blocks",
        rows: ([first, second, third]) =>
          descending(third).flatMap((nu) => pairs(descending(first), descending(second)).map((row) => [nu, ...row])),
        args: ([nu, lambda, mu], small) => [a.plus(lambda), b.plus(mu), c.plus(nu), a, b, c, ...small],
      },
    },
  },
};

/** A form as it is typed in a call. */
export const typedForm = (form: LinearForm): string => writeInfix(linear(form), PLAIN).replaceAll(" ", "");

export const isTableName = (name: string): boolean => Object.hasOwn(TABLES, name);

/** One of the books' tables. Without a layout, it is in that of the book which has it. */
export function bookTable(name: string, small: Forms, layoutName?: LayoutName): TablePlan {
  const { limit, count, layouts } = TABLES[name];
  if (small.length !== count) {
    const example = `${name}${" 1".repeat(count)}`;
    throw new WignerError(
      `A ${name} table takes ${count === 1 ? "one small momentum" : "three small momenta"}, as in "${example}", not ${small.length}.`,
    );
  }
  const wrong = small.find((form) => !form.isConstant || form.value < 0 || form.value > limit);
  if (wrong)
    throw new WignerError(
      `A small momentum of a ${name} table must be a number from 0 to ${limit}, not ${typedForm(wrong)}.`,
    );
  const layout = layoutName ? layouts[layoutName] : Object.values(layouts)[0];
  if (!layout) throw new WignerError(`Edmonds has no table of ${name} symbols; their layout is varshalovich.`);
  const { definition, labels, arrangement } = layout;
  const rows = layout.rows(small);
  const broken = count === 3 && !isTriad(2 * small[0].value, 2 * small[1].value, 2 * small[2].value);
  if (broken) throw new WignerError(`(${small.map(typedForm).join(", ")}) is no triad, so every entry would be 0.`);
  const general =
    layout.heading?.(small) ??
    layout.args(
      labels.map((label) => LinearForm.variable(label)),
      small,
    );
  const isLong =
    layout === layouts.varshalovich && LinearForm.sum(small).value >= FACTORIALS_FROM[count === 3 ? "three" : "one"];
  return {
    heading: { type: "symbol", name: definition.name, args: general.map(linear) },
    labels,
    arrangement,
    variables: namesIn(layout.args(rows[0], small)),
    hasPlainConditions: true,
    style: isLong ? "factorials" : "radicals",
    size: rows.length,
    *entries(): Generator<Entry> {
      const rulesAt = (row: Forms) => supportOf(call(definition, layout.args(row, small)));
      const rules = rulesAt(rows[0]);
      const argsAt = fromNeighbours((row) => layout.args(row, small), rows[0]);
      const ruleFormsAt = fromNeighbours((row) => rulesAt(row).map(({ form }) => form), rows[0]);
      const typed = new Memo<string>();
      for (const row of rows) {
        const args = argsAt(row);
        const support = ruleFormsAt(row).map((form, i) => ({ is: rules[i].is, form }));
        yield {
          labels: row,
          call: `${definition.name}(${args.map((form) => typed.get(form.key, () => typedForm(form))).join()})`,
          source: { ...call(definition, args), support },
        };
      }
    },
  };
}
