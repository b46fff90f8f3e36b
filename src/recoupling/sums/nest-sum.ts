// Gives each index of a flat sum bounds, and nests the sums. The steps of an index start from a margin of a selection
// rule, such as j+m. A limit that is no bound becomes a factor: a triangle or a delta that is 1 just where it holds.
import { smallGcd } from "../../symbolic/algebra/int.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { type Constraint, type Domain, integer } from "../../symbolic/domain/domain.js";
import { reduceModulo } from "../../symbolic/domain/congruences.js";
import { NoCanonicalForm } from "../../symbolic/symbolic-errors.js";
import { essentialBounds } from "../../symbolic/symbols/general-sum.js";
import { stepOf } from "../../symbolic/symbols/theorems.js";
import { type Opaque, type Power, symbolFactor, type Term } from "../../symbolic/terms/term.js";
import {
  boundFrom,
  distinctForms,
  inWholeSteps,
  marginsOf,
  nonNegativeForms,
  outerBounds,
} from "../formula/index-rules.js";
import { type Level, nest, nestingOrder, type Range, unbounded } from "../formula/nesting.js";
import { rulesOf, substituteSum, type SymbolSum } from "../formula/symbol-sum.js";

/** A margin from which an index rises in steps of 1, and a form that ends it. */
interface Span extends Range {
  readonly index: string;
  readonly start: LinearForm;
  readonly end: LinearForm;
}

/** Non-negative forms. The margins are integers too. */
interface Forms {
  readonly margins: readonly LinearForm[];
  readonly all: readonly LinearForm[];
}

const serves = (index: string, span: Span): boolean => span.index === index;

function spansOf(
  indices: readonly string[],
  { margins, all }: Forms,
  isStart = (step: number): boolean => step === 1,
): Span[] {
  return indices.flatMap((index) =>
    margins
      .filter((start) => isStart(stepOf(start, index)))
      .flatMap((start) =>
        all
          .filter((end) => stepOf(end, index) * stepOf(start, index) < 0)
          .map((end) => ({
            index,
            start,
            end,
            labels: indices.filter((own) => start.names.includes(own) || end.names.includes(own)),
          })),
      ),
  );
}

/** A symbol that is 1 where the constraint holds, and 0 elsewhere. */
export function indicatorOf({ is, form }: Constraint): Power<Opaque> {
  if (is === "integer") return symbolFactor("delta", [form.scaled(1, 2), form.scaled(1, 2)]);
  const whole = form.scaled(form.denominator, form.coefficients.reduce(smallGcd, 0) || 1);
  const doubled = whole.denominator > 2 ? whole.scaled(whole.denominator) : whole;
  if (is === "nonNegative") return symbolFactor("triangle", [doubled, doubled, LinearForm.ZERO]);
  const left = LinearForm.of(
    doubled.names,
    doubled.coefficients.map((value) => Math.max(value, 0)),
    0,
    doubled.denominator,
  );
  const sides = [left, left.minus(doubled)];
  return symbolFactor("delta", left.isConstant ? sides.reverse() : sides);
}

/** The sum with indices that each have a span, and the forms that give it. An index may come to stand for a multiple. */
function withSpans(sum: SymbolSum, isDerived = false): { sum: SymbolSum; forms: Forms } {
  const derive = (forms: LinearForm[]) =>
    isDerived ? distinctForms([...forms, ...[...outerBounds(forms, sum.indices).values()].flat()]) : forms;
  const [margins, all] = [marginsOf(sum), nonNegativeForms(sum)];
  const forms = { margins: margins.length === all.length ? derive(margins) : margins, all: derive(all) };
  const open = unbounded(sum.indices, spansOf(sum.indices, forms), serves);
  if (open.size === 0) return { sum, forms };
  const span = spansOf([...open], forms, (step) => step !== 0).find(({ labels }) => labels.length === 1);
  if (!span && isDerived) throw new NoCanonicalForm(`No bounds were found for the sum over ${[...open][0]}.`);
  if (!span) return withSpans(sum, true);
  const x = LinearForm.variable(span.index);
  const start = inWholeSteps(span.start, span.index);
  const value = x.scaled(1, stepOf(start, span.index));
  const values = new Map([[span.index, value]]);
  const scaled = substituteSum(sum, values);
  const own = start.substitute(values);
  const added: Constraint[] = start === span.start ? [] : [integer(own), { is: "nonNegative", form: own }];
  const halves = value.denominator > 1 ? [integer(value.scaled(2))] : [];
  return withSpans({ ...scaled, indices: sum.indices, limits: [...scaled.limits, ...added, ...halves] }, isDerived);
}

/** Of forms an integer apart, only the tightest bound counts. */
function tightest(bounds: readonly LinearForm[], sign: number, domain?: Domain): LinearForm[] {
  const best = new Map<string, LinearForm>();
  for (const bound of bounds) {
    const known = best.get(bound.familyKey);
    if (!known || sign * (bound.value - known.value) > 0) best.set(bound.familyKey, bound);
  }
  return domain ? essentialBounds([...best.values()], sign, domain) : [...best.values()];
}

const oddCount = ({ coefficients }: LinearForm): number => coefficients.filter((value) => value % 2 !== 0).length;

/** The part of a phase that stands in the sum over an index: an integer there, and such that the rest has no index. */
function innerPhase(phase: LinearForm, index: string, integers: readonly LinearForm[]): LinearForm {
  const step = stepOf(phase, index);
  if (!Number.isInteger(step)) return phase;
  const [part] = integers
    .map((form) => form.scaled(step * stepOf(form, index)))
    .sort((a, b) => oddCount(phase.minus(a)) - oddCount(phase.minus(b)));
  return part;
}

/**
 * The sum as one term, which holds where the limits that are given back do. They have no index in them. Bounds that the
 * domain makes needless are left out.
 */
export function nestSum(flat: SymbolSum, domain?: Domain): { term: Term; limits: Constraint[] } {
  if (flat.indices.length === 0) return { term: flat.term, limits: [...flat.limits] };
  const { sum, forms } = withSpans(flat);
  const rules = rulesOf(sum.term);
  const ownMargins = new Set(marginsOf({ ...sum, limits: [] }).map(({ key }) => key));
  const isComplete = sum.limits.every(({ form }) => !form.names.some((name) => sum.indices.includes(name)));
  const opaque = [...sum.term.opaque];
  const open = new Set(sum.indices);
  let { phase } = sum.term;
  let limits = [...sum.limits];
  const isOpen = ({ names }: LinearForm) => names.every((name) => open.has(name) || !sum.indices.includes(name));
  const levels = nestingOrder(sum.indices, sum.term, spansOf(sum.indices, forms), serves).map(
    ({ index, ranges }): Level => {
      const spans = ranges.filter((span) => span.index === index);
      const [starts, ends] = [spans.map(({ start }) => start), spans.map(({ end }) => end)].map(distinctForms);
      const anchor = starts.find(({ key }) => ownMargins.has(key)) ?? starts[0];
      limits = limits.flatMap((limit) => {
        const step = stepOf(limit.form, index);
        if (step === 0) return [limit];
        if (limit.is === "integer" && Number.isInteger(step)) return [integer(limit.form.plus(anchor, -step))];
        const isBound = limit.is === "nonNegative" && [...starts, ...ends].some(({ key }) => key === limit.form.key);
        if (!isBound) opaque.push(indicatorOf(limit));
        return [];
      });
      const integers = rules.flatMap(({ is, form }) =>
        is === "integer" && Math.abs(stepOf(form, index)) === 1 && isOpen(form) ? [form] : [],
      );
      const own = innerPhase(phase, index, integers.length > 0 ? integers : [anchor]);
      phase = phase.minus(own);
      open.delete(index);
      const bounds = (margins: readonly LinearForm[], sign: number) =>
        tightest(
          margins.map((form) => boundFrom(form, index)),
          sign,
          domain,
        );
      return { index, lower: bounds(starts, 1), upper: bounds(ends, -1), phase: shortPhase(own, integers), isComplete };
    },
  );
  return { term: nest({ ...sum.term, phase, opaque }, levels, sum.indices), limits };
}

/** An integer exponent of -1 with small coefficients, and none at all if it is twice one of the integers. */
function shortPhase(phase: LinearForm, integers: readonly LinearForm[]): LinearForm {
  const options = [phase, phase.negated(), ...integers.map((form) => phase.plus(form, 2))].map((form) =>
    reduceModulo(form, 2),
  );
  const cost = ({ coefficients, constant }: LinearForm) =>
    coefficients.reduce((total, value) => total + (value > 0 ? 10 : 11), Math.abs(constant));
  return options.reduce((best, form) => (cost(form) < cost(best) ? form : best));
}
