import type { Radical } from "./radical.js";

function byKind(a: Radical, b: Radical): number {
  return a.rootPiPower - b.rootPiPower || (a.radicand < b.radicand ? -1 : a.radicand > b.radicand ? 1 : 0);
}

/** The canonical form of a sum: like terms merged, zeros dropped, by ascending power of π and then radicand. */
export function sumRadicals(terms: readonly Radical[]): Radical[] {
  const merged: Radical[] = [];
  for (const term of terms.filter(({ isZero }) => !isZero).sort(byKind)) {
    const last = merged.length - 1;
    if (last >= 0 && merged[last].isLike(term)) merged[last] = merged[last].plus(term);
    else merged.push(term);
  }
  return merged.filter(({ isZero }) => !isZero);
}
