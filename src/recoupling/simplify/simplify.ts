// The shortest form of an expression with sums and symbols in it. It is multiplied out into sums over products, each is
// drawn as graphs and reduced, and the evaluator adds up what they leave. For Σ_x (2x+1) {a b x; c d p} {a b x; c d q}:
// the two graphs are glued at (c, d, x), completeness deletes x, and the part that hangs on p and q gives δ(p, q)/(2p+1).
import { metered } from "../../numeric/work-limits.js";
import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { Domain } from "../../symbolic/domain/domain.js";
import { contains } from "../../symbolic/domain/hull.js";
import { type Answer, solve } from "../../symbolic/expression/answer.js";
import { evaluateOn, supportOf } from "../../symbolic/expression/evaluator.js";
import {
  constantsOf,
  type Expression,
  hasSum,
  mapOperands,
  sum,
  variablesOf,
} from "../../symbolic/expression/expression.js";
import { ifCanonical, NoCanonicalForm, withinLimits } from "../../symbolic/symbolic-errors.js";
import { caseCount } from "../../symbolic/symbols/closed-form.js";
import { canonicalSum } from "../../symbolic/terms/term-sum.js";
import { isClosed, type Piece, symbolFactor } from "../../symbolic/terms/term.js";
import { cutUp } from "../diagrams/cutting.js";
import type { Diagram, Step } from "../diagrams/diagram.js";
import {
  hasOpenLoop,
  isSymbol,
  lengthOf,
  type Reading,
  readWithProjections,
  readWithTrees,
} from "../diagrams/read-off.js";
import { type SymbolSum, symbolsOf } from "../formula/symbol-sum.js";
import { numberOf } from "../sums/coefficients.js";
import { expand, isPlain, written, writtenFactors } from "../sums/expand.js";
import { inClebschGordan, withFactorsInOrder } from "./arrangement.js";
import { withSumsDone } from "./numeric-sums.js";
import { withOwnRules } from "./own-rules.js";
import { keptAsWritten, type Policy, Rewriter } from "./rewriter.js";
import { shortestSum } from "./short-sums.js";
import { sideBySide } from "./side-by-side.js";

/** A product of symbols is more readable than a closed form with more cases than this. */
const FEW_CASES = 12;
/** A sum is written out if it has so few terms, or if they are closed forms and there are no more than so many. */
const [FEW_TERMS, MAX_TERMS] = [5, 100];

/** One of the products that add up to the expression. */
interface Part {
  readonly diagram: Diagram;
  readonly policy: Policy;
}

function usesOnly(value: Expression, name: string, other: string): boolean {
  const names = (own: Expression): string[] =>
    own.type === "symbol" ? [own.definition.name] : "operands" in own ? own.operands.flatMap(names) : [];
  return names(value).includes(name) && !names(value).includes(other);
}

/**
 * With as few sums as can be. But a user who has summed over projections gets 6j and 9j symbols for them, as long as
 * that is no longer than what was typed.
 */
function shortestReading(diagram: Diagram, typed: SymbolSum): Reading {
  const looped = readWithProjections(diagram);
  if (!hasOpenLoop(diagram)) return looped;
  const tree = readWithTrees(diagram);
  const isSummed = ({ names }: LinearForm) => names.some((name) => typed.indices.includes(name));
  const hasProjections = symbolsOf(typed.term).some(({ name, args }) => name === "w3f" && args.slice(3).some(isSummed));
  return lengthOf(tree) <= Math.max(lengthOf(looped), hasProjections ? lengthOf(typed) : 0) ? tree : looped;
}

interface Effort {
  readonly writesOut: boolean;
  readonly allowsCases: boolean;
}

class Simplifier {
  /** Whether the closed form of some symbol has been taken case by case. */
  hasCases = false;
  private readonly rewriter: Rewriter;
  readonly everywhere: Domain;
  readonly prefersClebschGordan: boolean;

  constructor(
    private readonly source: Expression,
    private readonly effort: Effort,
  ) {
    this.rewriter = new Rewriter(variablesOf(source), constantsOf(source));
    this.everywhere = Domain.over(constantsOf(source));
    this.prefersClebschGordan = usesOnly(source, "cg", "w3f");
  }

  partsOf(value: Expression): Part[] {
    return expand(value).flatMap((typed) => this.partsOfSum(this.withInnerSymbolsKept(typed)));
  }

  expressionOf({ diagram, policy }: Part): Expression {
    return this.rewriter.expressionOf(diagram, policy);
  }

  /** Symbols under a root or below the line are simplified by themselves. What has no canonical form stays as it is. */
  private withInnerSymbolsKept(own: SymbolSum): SymbolSum {
    const inner = (value: Expression): Expression =>
      value.type === "symbol" || value.type === "summation" ? this.innerValue(value) : mapOperands(value, inner);
    const isOutside = (factor: Expression) => !variablesOf(factor).some((name) => own.indices.includes(name));
    const factors = writtenFactors(own.term).map((factor) => {
      if (!isOutside(factor) || factor.type === "linear") return factor;
      const simplified = isPlain(factor) ? factor : inner(factor);
      return hasCanonicalForm(simplified, this.everywhere) ? simplified : keptAsWritten(factor);
    });
    const others = own.term.opaque.filter(({ base }) => base.type !== "written");
    return {
      ...own,
      term: { ...own.term, opaque: [...others, ...factors.flatMap((factor) => written(factor).opaque)] },
    };
  }

  private innerValue(value: Expression): Expression {
    if (expand(value).some(({ term }) => writtenFactors(term).includes(value))) return value;
    return this.partsOf(value)
      .map((part) => this.expressionOf(part))
      .reduce(sum, numberOf(0));
  }

  private partsOfSum(typed: SymbolSum): Part[] {
    const read = (diagram: Diagram) => shortestReading(diagram, typed);
    const isLonger = ({ diagram }: Part) =>
      !diagram.graphs().every((graph) => isSymbol(diagram, graph)) && lengthOf(read(diagram)) > lengthOf(typed);
    const parts = this.partsFrom(this.rewriter.reduced(typed), read);
    if (!parts.some(isLonger)) return parts;
    const unreduced = this.rewriter.drawn(typed);
    cutUp(unreduced);
    return this.partsFrom([unreduced], read);
  }

  private partsFrom(diagrams: readonly Diagram[], read: Policy["read"]): Part[] {
    return diagrams.flatMap((diagram) => {
      const domain = this.everywhere.and(supportOf(this.rewriter.expressionOf(diagram, { cases: 0 })));
      if (!domain) return [];
      const margins = diagram.rules.flatMap(({ is, form }) =>
        is === "nonNegative" && !diagram.hasIndex(form) ? [form] : [],
      );
      const count = this.effort.allowsCases ? caseCount(margins, domain) : 1;
      const cases = this.source.type === "symbol" ? Infinity : count <= FEW_CASES ? count : 1;
      this.hasCases ||= count > 1 && count <= FEW_CASES;
      const part = { diagram, policy: { cases, read, prefersClebschGordan: this.prefersClebschGordan } };
      return this.writtenOut(diagram, domain) ?? [part];
    });
  }

  private writtenOut(diagram: Diagram, domain: Domain): Part[] | undefined {
    const short = this.effort.writesOut ? shortestSum(diagram, domain, MAX_TERMS) : undefined;
    if (!short) return undefined;
    const { index, terms } = short;
    const closes = (parts: readonly Part[]) =>
      parts.length <= MAX_TERMS &&
      parts.every((part) => evaluateOn(this.expressionOf(part), domain).pieces.every((piece) => isClosed(piece.terms)));
    const lists: Part[][] = [];
    for (const own of terms) {
      lists.push(this.partsOfSum(own));
      const parts = lists.flat();
      if (Math.max(terms.length, parts.length) > FEW_TERMS && !closes(lists.at(-1) ?? [])) return undefined;
      if (parts.length > MAX_TERMS) return undefined;
    }
    const step: Step = (write) =>
      `The sum over ${write(LinearForm.variable(index))} has ${terms.length} terms, and is written out.`;
    const parts = lists.flat();
    for (const part of parts) part.diagram.steps = [...diagram.steps, step, ...part.diagram.steps];
    return parts;
  }
}

function hasCanonicalForm(value: Expression, everywhere: Domain): boolean {
  try {
    evaluateOn(value, everywhere.and(supportOf(value)) ?? everywhere);
    return true;
  } catch (error) {
    if (error instanceof NoCanonicalForm) return false;
    throw error;
  }
}

export const piecesOf = (answer: Answer): readonly Piece[] =>
  answer.kind === "cases" ? answer.cases : answer.kind === "exact" ? [] : [answer];

/** Products with the same support are added first. Cases are only made of closed forms. */
function addUp(simplifier: Simplifier, parts: readonly Part[]): Answer {
  const groups: { domain: Domain; value: Expression }[] = [];
  for (const value of parts.map((part) => simplifier.expressionOf(part))) {
    const domain = simplifier.everywhere.and(supportOf(value)) ?? simplifier.everywhere;
    const group = groups.find((own) => contains(own.domain, domain) && contains(domain, own.domain));
    if (group) group.value = sum(group.value, value);
    else groups.push({ domain, value });
  }
  const answers = groups
    .map(({ value }) => solve(value))
    .filter((answer) => answer.kind !== "exact" || answer.value.length > 0);
  if (answers.length === 1) return answers[0];
  const together = () => solve(answers.map(({ source }) => source).reduce(sum, numberOf(0)));
  const pieces = answers.flatMap(piecesOf);
  // No symbol can stand for a gap, or for a condition on a constant.
  const needsCases =
    answers.some((answer) => answer.undefinedness) || pieces.some(({ domain }) => domain.realBounds.length > 0);
  if (needsCases || answers.length === 0) return together();
  const closed = pieces.every(({ terms }) => isClosed(terms)) ? withinLimits(together) : undefined;
  if (closed && piecesOf(closed).length <= Math.max(FEW_CASES, pieces.length)) return closed;
  const triangles = parts.flatMap(({ diagram }) =>
    diagram.vertices.map((node) => diagram.triad(node)).filter((triad) => !triad.some((j) => diagram.hasIndex(j))),
  );
  const piece = sideBySide(
    pieces,
    simplifier.everywhere,
    triangles.map((triad) => symbolFactor("triangle", triad)),
  );
  return { source: answers[0].source, kind: "sum", ...piece };
}

/** Each term's symbols in order, and as Clebsch-Gordan coefficients for a user who has typed only those. */
function tidied(answer: Answer, prefersClebschGordan: boolean): Answer {
  const rewritten = <Own extends Piece>(piece: Own): Own => ({
    ...piece,
    terms: piece.terms.flatMap((value) => {
      const own = prefersClebschGordan ? inClebschGordan(value) : value;
      return (own === value ? [value] : canonicalSum([own], piece.domain)).map(withFactorsInOrder);
    }),
  });
  if (answer.kind === "exact") return answer;
  return answer.kind === "cases" ? { ...answer, cases: answer.cases.map(rewritten) } : rewritten(answer);
}

const knownParts = new WeakMap<Answer, readonly Part[]>();

/** The products that add up to a simplified answer, each with the steps that led to it. */
export function readingsOf(answer: Answer): Reading[] {
  return (knownParts.get(answer) ?? []).flatMap(({ diagram, policy }) => policy.read?.(diagram) ?? []);
}

export function simplified(source: Expression): Answer {
  const attempt = (effort: Effort): Answer => {
    const simplifier = new Simplifier(source, effort);
    const parts = simplifier.partsOf(source);
    const answer = withOwnRules({ ...tidied(addUp(simplifier, parts), simplifier.prefersClebschGordan), source });
    // Cases are worth it only if they leave no symbol.
    const isClosedForm = piecesOf(answer).every(({ terms }) => isClosed(terms));
    if (simplifier.hasCases && !isClosedForm) return attempt({ ...effort, allowsCases: false });
    knownParts.set(answer, parts);
    return answer;
  };
  if (variablesOf(source).length === 0) return metered(() => ({ ...solve(withSumsDone(source)), source }));
  const within = (isThorough: boolean) => metered(() => attempt({ writesOut: isThorough, allowsCases: isThorough }));
  return withinLimits(() => within(true)) ?? within(false);
}

/** The answer to a plain call. Sums that cannot simply be written out are simplified. */
export function answerTo(source: Expression): Answer {
  if (!hasSum(source)) return solve(source);
  const canBeWrittenOut = variablesOf(source).length > 0 && !hasSum(source, ({ isComplete }) => isComplete === true);
  return (canBeWrittenOut && ifCanonical(() => solve(source))) || simplified(source);
}
