import { TooLarge } from "../../numeric/errors.js";
import type { Domain } from "../domain/domain.js";
import { compareForms, type LinearForm } from "../algebra/linear-form.js";
import type { Power, Term } from "./term.js";

/** Linear factors that the factorials of one term may cancel to. */
const MAX_LINEAR_FACTORS = 20_000;

/** For each family of factorials, the offset of the one that all the others are written in. */
export type Bases = ReadonlyMap<string, number>;

/** The lowest factorial that occurs, raised where need be until it is non-negative on the domain. */
export function commonBases(terms: readonly Term[], domain: Domain): Bases {
  const lowest = new Map<string, LinearForm>();
  for (const { factorials } of terms) {
    for (const { base } of factorials) {
      const known = base.isConstant ? base : lowest.get(base.familyKey);
      if (!known || base.offset < known.offset) lowest.set(base.familyKey, base);
    }
  }
  const bases = new Map<string, number>();
  for (const [key, form] of lowest) {
    const least = domain.isPlainlyNonNegative(form) ? 0 : domain.minimum(form);
    bases.set(key, form.offset - (least < 0 && least > -Infinity ? least : 0));
  }
  return bases;
}

/**
 * Writes each factorial as its family's base times linear factors. In 1/(x+k)! = (x+k+1)...(x+n)/(x+n)!, the zeros
 * of the product stand in for the terms of a sum that drop out at the edge of the domain.
 */
export function expandToBases(factorials: readonly Power<LinearForm>[], bases: Bases) {
  const families = new Map<string, Power<LinearForm>[]>();
  for (const factorial of factorials) {
    const family = families.get(factorial.base.familyKey);
    if (family) family.push(factorial);
    else families.set(factorial.base.familyKey, [factorial]);
  }
  const kept: Power<LinearForm>[] = [];
  const linears: Power<LinearForm>[] = [];
  for (const [key, family] of families) {
    const total = family.reduce((sum, { exponent }) => sum + exponent, 0);
    if (total !== 0) {
      const member = family[0].base;
      const base = member.shifted((bases.get(key) ?? member.offset) - member.offset);
      kept.push({ base, exponent: total });
      family.push({ base, exponent: -total });
    }
    family.sort((a, b) => b.base.offset - a.base.offset);
    let exponent = 0;
    for (let i = 0; i + 1 < family.length; i++) {
      exponent += family[i].exponent;
      const gap = exponent === 0 ? 0 : family[i].base.offset - family[i + 1].base.offset;
      if (linears.length + gap > MAX_LINEAR_FACTORS) {
        throw new TooLarge(`The result would have more than ${MAX_LINEAR_FACTORS} factors.`);
      }
      for (let k = 0; k < gap; k++) linears.push({ base: family[i].base.shifted(-k), exponent });
    }
  }
  return { factorials: kept, linears };
}

const directionKey = (form: LinearForm): string => form.direction.key;

/** For each factorial that cannot cancel, the base that leaves the fewest linear factors beside it; of equals, the lowest. */
export function leanestBases({ factorials, linears }: Term, domain: Domain): Bases {
  const exponents = new Map(linears.map(({ base, exponent }) => [directionKey(base), exponent]));
  const bases = new Map<string, number>();
  for (const { base, exponent } of [...factorials].sort((a, b) => compareForms(b.base, a.base))) {
    // A step up takes the factor (base + step) into the factorial; a step down lets (base + step + 1) out.
    const keyAt = (step: number) => directionKey(base.shifted(step > 0 ? step : step + 1));
    const moved = (step: number) => (exponents.get(keyAt(step)) ?? 0) - Math.sign(step) * exponent;
    let best = { step: 0, cost: 0 };
    for (const direction of [1, -1]) {
      const room = direction > 0 ? Infinity : domain.minimum(base);
      let cost = 0;
      for (
        let step = direction;
        Math.abs(step) <= room && cost <= best.cost + 4 * Math.abs(exponent);
        step += direction
      ) {
        cost += Math.abs(moved(step)) - Math.abs(exponents.get(keyAt(step)) ?? 0);
        if (cost < best.cost || (cost === best.cost && step < best.step)) best = { step, cost };
      }
    }
    for (let step = best.step; step !== 0; step -= Math.sign(step)) exponents.set(keyAt(step), moved(step));
    bases.set(base.familyKey, base.offset + best.step);
  }
  return bases;
}
