// Lists the points of a domain by nested loops in plain arithmetic. Each loop takes its bounds from the domain's shadow
// on its own variable and those before it. For cg(1,m1,1/2,m2,J,M) over J, M, m1, m2, the first shadow gives J = 1/2
// or 3/2, the second |M| <= J, the third |m1| <= 1 and |M-m1| <= 1/2, and the domain itself m2 = M-m1.
import { LinearForm } from "../symbolic/algebra/linear-form.js";
import { type Constraint, type Domain, nonNegative } from "../symbolic/domain/domain.js";
import { project } from "../symbolic/domain/projection.js";
import { evaluatorOf, testOf } from "../symbolic/symbols/at-numbers.js";

type Twice = readonly number[];

/** The loop over one variable. A bound says that slope·x + rest(point) >= 0, where x is 0 in the point. */
interface Loop {
  readonly least: number;
  readonly most: number;
  readonly bounds: readonly { readonly slope: number; readonly rest: (twice: Twice) => number }[];
  readonly congruences: readonly ((twice: Twice) => boolean)[];
}

function loopsOver(names: readonly string[], domain: Domain): Loop[] {
  const asInequalities = ({ is, form }: Constraint) =>
    is === "integer" ? [] : is === "zero" ? [form, form.negated()] : [form];
  const loops: Loop[] = [];
  let shadow: Domain | undefined = domain;
  for (const name of names.toReversed()) {
    // Without a shadow there is no point.
    const constraints = shadow?.constraints ?? [nonNegative(LinearForm.number(-1))];
    loops.unshift({
      least: Math.ceil(2 * domain.minimum(LinearForm.variable(name))),
      most: 2 * domain.maximum(LinearForm.variable(name)),
      bounds: constraints
        .flatMap(asInequalities)
        .map((form) => ({ slope: form.coefficientOf(name), rest: evaluatorOf(form, names) })),
      congruences: constraints.filter(({ is }) => is === "integer").map((own) => testOf(own, names)),
    });
    if (name !== names[0]) shadow &&= project(shadow, [name])?.domain;
  }
  return loops;
}

/** The doubled points of a bounded domain in these variables alone, in ascending order. One array holds each in turn. */
export function* pointsOf(names: readonly string[], domain: Domain): Generator<Twice> {
  const loops = loopsOver(names, domain);
  const point = names.map(() => 0);
  const lasts = names.map(() => 0);
  const enter = (level: number) => {
    let { least, most } = loops[level];
    point[level] = 0;
    for (const { slope, rest } of loops[level].bounds) {
      if (slope > 0) least = Math.max(least, Math.ceil(-rest(point) / slope));
      else if (slope < 0) most = Math.min(most, Math.floor(-rest(point) / slope));
      else if (rest(point) < 0) most = least - 1;
    }
    point[level] = least - 1;
    lasts[level] = most;
  };
  enter(0);
  for (let level = 0; level >= 0;) {
    if (++point[level] > lasts[level]) level--;
    else if (!loops[level].congruences.every((holds) => holds(point))) continue;
    else if (level + 1 < names.length) enter(++level);
    else yield point;
  }
}
