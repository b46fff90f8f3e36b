// A sum over a product of symbols, with its symbols drawn as Yutsis graphs (see graph/graph.ts). An edge with only its
// tail in a vertex is a leg: a column of a 3j symbol with a given projection. Every method keeps the value as it is, or
// says what it multiplies it by. Below, g(s, t) = (-1)^(j-m) δ(m_t, -m_s) is what an edge from s to t stands for.
import { Radical } from "../../numeric/exact/radical.js";
import { spend } from "../../numeric/work-limits.js";
import { LinearForm, type Substitution } from "../../symbolic/algebra/linear-form.js";
import { type Constraint, Domain, integer, nonNegative, zero } from "../../symbolic/domain/domain.js";
import { constraintsOf, projectionRules, triadRules } from "../../symbolic/symbols/symbol-rules.js";
import { stepOf } from "../../symbolic/symbols/theorems.js";
import { substituteTerm } from "../../symbolic/terms/restrict.js";
import { freshName } from "../../symbolic/terms/term-names.js";
import { byKey, dimensionOf, mergePowers, multiplyTerms, type Term, term } from "../../symbolic/terms/term.js";
import { namesInSum, rulesOf, substituteLimits, type SymbolSum } from "../formula/symbol-sum.js";
import { edgeOf, headOf, isHead, tailOf } from "../graph/graph.js";

/** Three ends in the order of the columns. */
export type Node = number[];

/** A step in words, given a way to write a form. */
export type Step = (write: (form: LinearForm) => string) => string;

/** What copying a vertex costs with the work that follows, in the unit of the work limit. */
const VERTEX_WORK = 20_000;
/** In place of an end that has been used up. */
const GONE = -2;

export class Diagram implements SymbolSum {
  indices: readonly string[];
  /** The number, the phase, the powers of 2j+1 and the written factors. */
  term: Term;
  limits: readonly Constraint[];
  /** Equations between variables. They have been put in everywhere else. */
  equations: readonly LinearForm[] = [];
  vertices: Node[] = [];
  momenta: LinearForm[] = [];
  /** The projection of each leg, by its end. */
  legs = new Map<number, LinearForm>();
  steps: readonly Step[] = [];

  /** `reserved` are names that no new index may take. */
  constructor(
    sum: SymbolSum,
    private readonly reserved: readonly string[] = [],
  ) {
    ({ indices: this.indices, term: this.term, limits: this.limits } = sum);
  }

  copy(): Diagram {
    spend(VERTEX_WORK * (1 + this.vertices.length));
    const parts = {
      vertices: this.vertices.map((node) => [...node]),
      momenta: [...this.momenta],
      legs: new Map(this.legs),
    };
    return Object.assign(new Diagram(this), this, parts);
  }

  get isZero(): boolean {
    return this.term.coefficient.isZero;
  }

  note(step: Step): void {
    this.steps = [...this.steps, step];
  }

  momentum(end: number): LinearForm {
    return this.momenta[edgeOf(end)];
  }

  triad(node: Node): LinearForm[] {
    return node.map((end) => this.momentum(end));
  }

  /** The vertex that holds an end, if one does. */
  holder(end: number): Node | undefined {
    return this.vertices.find((node) => node.includes(end));
  }

  legsOf(nodes: readonly Node[]): number[] {
    return nodes.flat().filter((end) => this.legs.has(end));
  }

  projection(leg: number): LinearForm {
    return this.legs.get(leg) ?? LinearForm.ZERO;
  }

  /** The vertices that can be reached from one, without the edges of the `blocked` ends. */
  reach(start: Node, blocked: readonly number[] = []): Node[] {
    const found = new Set([start]);
    for (const node of found) {
      for (const end of node) {
        const next = blocked.includes(end) || blocked.includes(end ^ 1) ? undefined : this.holder(end ^ 1);
        if (next) found.add(next);
      }
    }
    return [...found];
  }

  /** The connected graphs. */
  graphs(): Node[][] {
    const graphs: Node[][] = [];
    for (const node of this.vertices) if (!graphs.some((graph) => graph.includes(node))) graphs.push(this.reach(node));
    return graphs;
  }

  /** The selection rules of the vertices, the legs and the written factors. */
  get rules(): Constraint[] {
    const triads = this.vertices.map((node) => this.triad(node)).flatMap(([a, b, c]) => triadRules(a, b, c));
    const ranges = this.legsOf(this.vertices).flatMap((leg) =>
      projectionRules(this.momentum(leg), this.projection(leg)),
    );
    return [...constraintsOf([...triads, ...ranges]), ...rulesOf(this.term)];
  }

  /** The momenta and projections of some vertices. */
  formsOf(nodes: readonly Node[]): LinearForm[] {
    return nodes.flat().flatMap((end) => [this.momentum(end), this.projection(end)]);
  }

  hasIndex({ names }: { readonly names: readonly string[] }): boolean {
    return names.some((name) => this.indices.includes(name));
  }

  get variables(): string[] {
    const names = [...this.formsOf(this.vertices), ...this.equations].flatMap((form) => form.names);
    return [...new Set([...namesInSum(this), ...names])].filter((name) => !this.indices.includes(name));
  }

  /** The tail of a new edge. */
  newEdge(j: LinearForm): number {
    return tailOf(this.momenta.push(j) - 1);
  }

  newLeg(j: LinearForm, m: LinearForm): number {
    const leg = this.newEdge(j);
    this.legs.set(leg, m);
    return leg;
  }

  /** A new summation index, with the first of these names that is free. */
  newIndex(...wanted: string[]): LinearForm {
    const taken = [...this.reserved, ...this.variables, ...this.indices];
    const name = wanted.find((own) => freshName(own, taken) === own) ?? freshName(wanted[0], taken);
    this.indices = [...this.indices, name];
    return LinearForm.variable(name);
  }

  replace(end: number, by: number): void {
    const node = this.holder(end);
    node?.splice(node.indexOf(end), 1, by);
  }

  remove(...nodes: Node[]): void {
    this.vertices = this.vertices.filter((node) => !nodes.includes(node));
    for (const end of nodes.flat()) this.legs.delete(end);
  }

  multiply(factor: Partial<Term>): void {
    const product = multiplyTerms(this.term, term(factor));
    this.term = { ...product, linears: mergePowers(product.linears, byKey) };
  }

  /** Multiplies by (-1)^(Σ exponents). */
  sign(...exponents: LinearForm[]): void {
    this.term = { ...this.term, phase: this.term.phase.plus(LinearForm.sum(exponents)) };
  }

  /** Multiplies by (2j+1)^exponent. */
  weigh(j: LinearForm, exponent: number): void {
    this.multiply({ linears: [{ base: dimensionOf(j), exponent }] });
  }

  /** Multiplies by 1 where each form is a non-negative integer, and by 0 elsewhere. */
  requireMargins(...forms: LinearForm[]): void {
    this.limits = [...this.limits, ...forms.flatMap((form) => [integer(form), nonNegative(form)])];
  }

  /** Puts values in everywhere, but leaves the list of indices alone. */
  substitute(values: Substitution): void {
    const replaced = substituteTerm(this.term, values);
    this.term = { ...replaced, linears: mergePowers(replaced.linears, byKey) };
    this.limits = substituteLimits(this.limits, values);
    this.momenta = this.momenta.map((j) => j.substitute(values));
    for (const [leg, m] of this.legs) this.legs.set(leg, m.substitute(values));
  }

  /** Multiplies by δ(form, 0). That takes away an index if the form has one: the one that the least depends on. */
  equate(form: LinearForm): void {
    if (form.isZero) return;
    if (form.isConstant) return this.multiply({ coefficient: Radical.ZERO });
    const inFactors = namesInSum({ indices: [], term: { ...this.term, phase: LinearForm.ZERO }, limits: this.limits });
    const cost = (name: string) =>
      8 * Number(!this.indices.includes(name)) +
      4 * Number(Math.abs(form.coefficientOf(name)) > Math.min(...form.coefficients.map(Math.abs))) +
      2 * Number(this.momenta.some((j) => j.names.includes(name))) +
      Number(inFactors.includes(name));
    const name = form.names.reduce((best, other) => (cost(other) <= cost(best) ? other : best));
    const value = LinearForm.variable(name).minus(form.scaled(form.denominator, form.coefficientOf(name)));
    this.substitute(new Map([[name, value]]));
    if (!this.indices.includes(name)) this.equations = [...this.equations, form];
    else if (!Domain.ALL.isInteger(value.scaled(2))) this.limits = [...this.limits, integer(value.scaled(2))];
    this.indices = this.indices.filter((index) => index !== name);
  }

  /** Makes an index stand for a form in which it has the coefficient 1 or -1. */
  rename(index: string, form: LinearForm): void {
    const [x, step] = [LinearForm.variable(index), stepOf(form, index)];
    if (form.key !== x.key) this.substitute(new Map([[index, x.minus(form).scaled(step).plus(x)]]));
  }

  get conditions(): Constraint[] {
    return [...this.equations.map(zero), ...this.limits];
  }

  /** Puts a vertex's ends in another order. An odd permutation of a 3j symbol's columns gives (-1)^(a+b+c). */
  reorder(node: Node, ends: readonly number[]): void {
    if (node.indexOf(ends[1]) !== (node.indexOf(ends[0]) + 1) % 3) this.sign(...this.triad(node));
    node.splice(0, 3, ...ends);
  }

  /** Changes the sign of every projection of a connected graph, which gives (-1)^j for each leg. */
  flip(graph: readonly Node[]): void {
    for (const leg of this.legsOf(graph)) {
      this.legs.set(leg, this.projection(leg).negated());
      this.sign(this.momentum(leg));
    }
  }

  /** Turns two legs with opposite projections into an edge, and takes its phase out of the term. */
  joinLegs(tail: number, head: number): void {
    this.sign(this.projection(tail).minus(this.momentum(tail)));
    this.replace(head, headOf(edgeOf(tail)));
    this.legs.delete(tail);
    this.legs.delete(head);
  }

  /** Turns an edge into two legs, with the projection m at its tail. */
  openEdge(end: number, m: LinearForm): void {
    const [tail, j] = [tailOf(edgeOf(end)), this.momentum(end)];
    this.replace(tail ^ 1, this.newLeg(j, m.negated()));
    this.legs.set(tail, m);
    this.sign(j.minus(m));
  }

  /**
   * Puts g in place of two columns of equal momentum, of vertices that are about to be removed: what they lead to is
   * joined up. Two edges in a row cancel if they point at each other, and give (-1)^2j if they point the same way.
   */
  link(first: Node, firstColumn: number, second: Node, secondColumn: number): void {
    const [s, t] = [first[firstColumn], second[secondColumn]];
    const j = this.momentum(s);
    first[firstColumn] = second[secondColumn] = GONE;
    if (this.legs.has(s) && this.legs.has(t)) {
      const [m, opposite] = [this.projection(s), this.projection(t)];
      this.legs.delete(s);
      this.legs.delete(t);
      this.sign(j.minus(m));
      this.requireMargins(j.minus(m), j.plus(m));
      return this.equate(m.plus(opposite));
    }
    const [kept, absorbed] = this.legs.has(t) ? [t, s] : [s, t];
    // g(s, t) = (-1)^2j g(t, s)
    if ((absorbed === s) === isHead(absorbed)) this.sign(j, j);
    if ((absorbed ^ 1) !== kept) return this.replace(absorbed ^ 1, kept);
    this.weigh(j, 1);
    this.requireMargins(j.scaled(2));
  }

  /**
   * Inserts completeness, Σ_x (2x+1) (a b x)(a b x) = g g, between two ends and the vertices that hold them. The ends
   * move to a new vertex, where they couple to the new index.
   */
  couple(ends: readonly [number, number]): LinearForm {
    const x = this.newIndex("x", "y", "z");
    const [bridge, ...tails] = [x, ...ends.map((end) => this.momentum(end))].map((j) => this.newEdge(j));
    ends.forEach((end, i) => this.replace(end, tails[i]));
    this.vertices.push(
      [...ends, bridge],
      [...tails, bridge].map((tail) => tail ^ 1),
    );
    this.weigh(x, 1);
    return x;
  }
}
