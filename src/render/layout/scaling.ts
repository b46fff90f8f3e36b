import { Radical } from "../../numeric/exact/radical.js";
import type { Domain } from "../../symbolic/domain/domain.js";
import type { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { byBase, byKey, mergePowers, type Power, type Term } from "../../symbolic/terms/term.js";

type Factor = Power<LinearForm>;

const isRooted = ({ exponent }: Factor): boolean => !Number.isInteger(exponent);
const numeratorOf = (form: LinearForm): LinearForm => form.scaled(form.denominator);
const isEven = (value: number): boolean => value % 2 === 0;
const hasEvenSlope = ({ coefficients }: LinearForm): boolean => coefficients.every(isEven);

/**
 * Scales primitive factors as the books do, to be integers in steps of 1: j-m+1/2 for 2j-2m+1, and 2j(2j+1)(2j+2)
 * for j(2j+1)(j+1). With `isAlwaysDoubled`, that is done even where j is known to be an integer.
 */
export function bookScaling(value: Term, domain: Domain, isAlwaysDoubled: boolean): Term {
  // The families of the roots with even slopes, above and below the line.
  const over = new Set<string>();
  const under = new Set<string>();
  for (const factor of value.linears) {
    if (isRooted(factor) && hasEvenSlope(factor.base))
      (factor.exponent > 0 ? over : under).add(numeratorOf(factor.base).familyKey);
  }
  const linears = value.linears.slice();
  let twos = 0;
  for (let i = 0; i < linears.length; i++) {
    const { base, exponent } = linears[i];
    if (hasEvenSlope(base)) {
      if (base.names.length < 2 || !domain.isInteger(base.halved)) continue;
      twos += exponent;
      linears[i] = { base: base.halved, exponent };
    } else if (isRooted(linears[i]) && ((isAlwaysDoubled && base.names.length === 1) || !domain.isInteger(base))) {
      if (!(exponent > 0 ? over : under).has(numeratorOf(base).doubled.familyKey)) continue;
      twos -= exponent;
      linears[i] = { base: base.doubled, exponent };
    }
  }
  return twos === 0
    ? { ...value, linears }
    : { ...value, linears, coefficient: value.coefficient.times(Radical.ofPowers([[2, twos]])) };
}

/** The last of the runs that a factor continues: directly, or with the one gap that a run may have. */
function runBefore(runs: readonly Factor[][], { base, exponent }: Factor): Factor[] | undefined {
  for (let i = runs.length - 1; i >= 0; i--) {
    const run = runs[i];
    const last = run[run.length - 1];
    const gap = base.offset - last.base.offset;
    const isNext = gap === 1 || (gap === 2 && last.base.offset - run[0].base.offset < run.length);
    if (isNext && last.exponent === exponent && last.base.familyKey === base.familyKey) return run;
  }
  return undefined;
}

/** Runs of consecutive positive factors as ratios of factorials. A run may have one factor missing. */
export function gatherFactorials(value: Term, domain: Domain, minRun: number): Term {
  const runs: Factor[][] = [];
  const linears: Factor[] = [];
  const ascending = value.linears.toSorted(byBase);
  for (let i = 0; i < ascending.length; i++) {
    const factor = ascending[i];
    const run = runBefore(runs, factor);
    if (run) run.push(factor);
    else if (domain.isInteger(factor.base) && domain.isNonNegative(factor.base.shifted(-1))) runs.push([factor]);
    else linears.push(factor);
  }
  const factorials = [...value.factorials];
  for (let k = 0; k < runs.length; k++) {
    const run = runs[k];
    const { base: first, exponent } = run[0];
    const last = run[run.length - 1].base;
    const hole = run.findIndex(({ base }, i) => base.offset !== first.offset + i);
    if (run.length < minRun + (hole < 0 && isRooted(run[0]) ? 0 : 2)) {
      linears.push(...run);
      continue;
    }
    factorials.push({ base: last, exponent }, { base: first.shifted(-1), exponent: -exponent });
    if (hole >= 0) linears.push({ base: first.shifted(hole), exponent: -exponent });
  }
  return { ...value, factorials: mergePowers(factorials, byKey), linears };
}
