// A sum whose length is a number can be written out: Σ_x over the triad (j, 1, x) has the terms x = j-1, j and j+1.
import type { LinearForm } from "../../symbolic/algebra/linear-form.js";
import type { Domain } from "../../symbolic/domain/domain.js";
import { stepOf } from "../../symbolic/symbols/theorems.js";
import type { Diagram } from "../diagrams/diagram.js";
import { hasOpenLoop, isSymbol, readWithProjections, readWithTrees } from "../diagrams/read-off.js";
import { boundFrom, marginsOf, nonNegativeForms } from "../formula/index-rules.js";
import { substituteSum, type SymbolSum } from "../formula/symbol-sum.js";

function rangesOf(sum: SymbolSum, domain: Domain) {
  const [margins, forms] = [marginsOf(sum), nonNegativeForms(sum)];
  return sum.indices.flatMap((index) => {
    const isAlone = ({ names }: LinearForm) => names.every((name) => name === index || !sum.indices.includes(name));
    const starts = margins.filter((form) => Math.abs(stepOf(form, index)) === 1 && isAlone(form));
    return starts.flatMap((start) => {
      const step = stepOf(start, index);
      const first = boundFrom(start, index);
      const ends = forms.filter((form) => stepOf(form, index) * step < 0 && isAlone(form));
      return ends.map((end) => ({
        sum,
        index,
        first,
        step,
        span: domain.maximum(boundFrom(end, index).minus(first).scaled(step)),
      }));
    });
  });
}

/** The terms of a diagram's shortest sum, if it has at most so many on the domain. */
export function shortestSum(
  diagram: Diagram,
  domain: Domain,
  most: number,
): { index: string; terms: SymbolSum[] } | undefined {
  // Only a momentum that is bounded can make a sum short that the graph does not show yet.
  const isSmall = (j: LinearForm) => !diagram.hasIndex(j) && domain.maximum(j) < most;
  const hasSmallLine = diagram
    .graphs()
    .some((graph) => !isSymbol(diagram, graph) && graph.some((node) => diagram.triad(node).some(isSmall)));
  if (diagram.indices.length === 0 && !hasSmallLine) return undefined;
  const readings = [readWithProjections(diagram), ...(hasOpenLoop(diagram) ? [readWithTrees(diagram)] : [])];
  const range = readings
    .flatMap((sum) => rangesOf(sum, domain))
    .sort((a, b) => a.span - b.span)
    .at(0);
  if (!range || range.span >= most) return undefined;
  const { sum, index, first, step, span } = range;
  const terms = Array.from({ length: Math.max(0, Math.floor(span) + 1) }, (_, k) =>
    substituteSum(sum, new Map([[index, first.shifted(step * k)]])),
  );
  return { index, terms };
}
