import { LinearForm } from "../../symbolic/algebra/linear-form.js";
import { Memo } from "../../symbolic/memo.js";
import { lookOf } from "../print/printed-names.js";
import { type Abbreviation, fraction, integer, linear, linearTerms, type Node, sum } from "./display-tree.js";
import { aliasesOf, unlike } from "./distinct-names.js";
import { momentumFirst, type Projections } from "./projections.js";

/** The cells of a table and the calls of a file have the same few linear factors over and over. */
const factorsByProjections = new Memo<Memo<Node>>(8);

/** Hands out the names of abbreviations: one for each meaning, and none that looks like a variable. */
export class Namer {
  /** By the keys of their meanings. */
  readonly given = new Map<string, Abbreviation>();
  private readonly factors: Memo<Node>;
  /** The looks of the variables, and of the abbreviations so far. */
  readonly taken: Set<string>;
  readonly aliases: ReadonlyMap<string, string>;

  constructor(
    readonly variables: readonly string[],
    readonly projections: Projections = new Set(),
  ) {
    this.factors = factorsByProjections.get([...projections].join(), () => new Memo(2000));
    this.taken = new Set(variables.map(lookOf));
    this.aliases = aliasesOf(variables);
  }

  /** The node for a linear factor, which is built once. With the projections, `key` must say all that it depends on. */
  factor(key: string, build: () => Node): Node {
    return this.factors.get(key, () => {
      const node = build();
      return node.type === "sum" ? { ...node, written: new Map() } : node;
    });
  }

  /** `key` identifies the meaning. */
  abbreviate(wanted: string, key: string, meaning: () => Node): Abbreviation {
    let abbreviation = this.given.get(key);
    if (!abbreviation) {
      const name = unlike(this.taken, wanted);
      this.taken.add(lookOf(name));
      this.given.set(key, (abbreviation = { type: "abbreviation", name, meaning: meaning() }));
    }
    return abbreviation;
  }
}

/** With fewer factors than this in a+b+c, its abbreviation saves nothing. */
const MIN_USES_OF_S = 3;

function isTriadForm({ coefficients, denominator }: LinearForm): boolean {
  const isSigns = coefficients.length === 3 && coefficients.every((value) => Math.abs(value) === denominator);
  return isSigns && coefficients[0] + coefficients[1] + coefficients[2] > 0;
}

export function plainWriter(namer: Namer): (form: LinearForm) => Node {
  return (form) => namer.factor(form.key, () => momentumFirst(form, namer.projections));
}

/** Writes forms as the books do, with s = a+b+c and s-2a, if enough of them lie in one triad of variables. */
export function triadWriter(forms: readonly LinearForm[], namer: Namer): (form: LinearForm) => Node {
  const inTriads = forms.filter(isTriadForm);
  const triad = inTriads[0]?.names.join();
  if (inTriads.length < MIN_USES_OF_S || inTriads.some(({ names }) => names.join() !== triad))
    return plainWriter(namer);
  const total = LinearForm.of(inTriads[0].names, [1, 1, 1], 0);
  const s = namer.abbreviate("s", total.key, () => linear(total));
  const write = (form: LinearForm): Node => {
    if (form.denominator === 2 && isTriadForm(form.scaled(2))) return fraction(write(form.scaled(2)), integer(2));
    if (!isTriadForm(form) || form.names.join() !== triad) return momentumFirst(form, namer.projections);
    const rest = form.minus(total);
    const terms = [
      ...linearTerms(rest.withoutConstant()),
      ...linearTerms(LinearForm.number(rest.constant, rest.denominator)),
    ];
    return sum([{ isNegative: false, node: s }, ...terms]);
  };
  const prefix = `${s.name}=${triad} `;
  return (form) => namer.factor(`${prefix}${form.key}`, () => write(form));
}
