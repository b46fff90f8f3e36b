import { Radical } from "../../numeric/exact/radical.js";
import { type Domain, nonNegative } from "../../symbolic/domain/domain.js";
import { compareForms, type LinearForm } from "../../symbolic/algebra/linear-form.js";
import { byKey, mergePowers, type Power, type Term } from "../../symbolic/terms/term.js";

type Factor = Power<LinearForm>;

const isRooted = ({ exponent }: Factor): boolean => !Number.isInteger(exponent);
const hasEvenSlope = ({ coefficients }: LinearForm): boolean => coefficients.every((value) => value % 2 === 0);
const isParallel = (a: LinearForm, doubled: LinearForm): boolean =>
  a.names.length === doubled.names.length &&
  a.names.every((name, i) => doubled.coefficientOf(name) === 2 * a.coefficients[i]);

/**
 * Scales primitive factors as the books do, to be integers in steps of 1: j-m+1/2 for 2j-2m+1, and 2j(2j+1)(2j+2)
 * for j(2j+1)(j+1). With `isAlwaysDoubled`, that is done even where j is known to be an integer.
 */
export function bookScaling(value: Term, domain: Domain, isAlwaysDoubled: boolean): Term {
  const evenSlopes = value.linears.filter((factor) => isRooted(factor) && hasEvenSlope(factor.base));
  let twos = 0;
  const linears = value.linears.map((factor) => {
    const { base, exponent } = factor;
    if (hasEvenSlope(base)) {
      if (base.names.length < 2 || !domain.isInteger(base.scaled(1, 2))) return factor;
      twos += exponent;
      return { base: base.scaled(1, 2), exponent };
    }
    const isInRun =
      isRooted(factor) && evenSlopes.some((other) => other.exponent * exponent > 0 && isParallel(base, other.base));
    if (!isInRun || (domain.isInteger(base) && !(isAlwaysDoubled && base.names.length === 1))) return factor;
    twos -= exponent;
    return { base: base.scaled(2), exponent };
  });
  return twos === 0
    ? { ...value, linears }
    : { ...value, linears, coefficient: value.coefficient.times(Radical.ofPowers([[2, twos]])) };
}

/** Runs of consecutive positive factors as ratios of factorials. A run may have one factor missing. */
export function gatherFactorials(value: Term, domain: Domain, minRun: number): Term {
  const runs: Factor[][] = [];
  const linears: Factor[] = [];
  const ascending = value.linears.toSorted((a, b) => compareForms(a.base, b.base));
  const continues = (run: readonly Factor[], { base, exponent }: Factor) => {
    const last = run[run.length - 1];
    const gap = base.offset - last.base.offset;
    const hasHole = last.base.offset - run[0].base.offset >= run.length;
    return (
      last.base.familyKey === base.familyKey && last.exponent === exponent && (gap === 1 || (gap === 2 && !hasHole))
    );
  };
  for (const factor of ascending) {
    const run = runs.findLast((candidate) => continues(candidate, factor));
    if (run) run.push(factor);
    else if (domain.isInteger(factor.base) && domain.implies(nonNegative(factor.base.shifted(-1)))) runs.push([factor]);
    else linears.push(factor);
  }
  const factorials = [...value.factorials];
  for (const run of runs) {
    const [{ base: first, exponent }, { base: last }] = [run[0], run[run.length - 1]];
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
