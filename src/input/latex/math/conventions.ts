// The places where authors differ in what they mean by the same print.
import { WignerError } from "../../../numeric/errors.js";
import { quoted } from "../../input-limits.js";

/** How to read what authors use in different senses. */
export interface Conventions {
  /** The order of the four cells of a Clebsch-Gordan coefficient. */
  readonly cg?: "jmjm" | "jjmm";
  /** `\hat{j}` is the root of 2j+1, or the dimension 2j+1 itself. */
  readonly hat?: "root" | "dimension";
  /** The same for `[j]`, which may also be a plain bracket. */
  readonly bracket?: "dimension" | "root" | "plain";
  /** `\Delta(abc)` is Racah's root of factorials, its square, or 1 for a triangle and else 0. */
  readonly Delta?: "root" | "square" | "triangle";
  /** In `1/2j`, all the factors after the slash are below the line, or only the next. */
  readonly slash?: "all" | "next";
  /** Which sign of `\pm` and `\mp` to take. */
  readonly sign?: "upper" | "lower";
}

export type Topic = keyof Conventions;
type Choice<Own extends Topic> = NonNullable<Conventions[Own]>;

/** What each choice means. The usual one comes first. */
const MEANINGS: { readonly [Own in Topic]-?: Readonly<Record<Choice<Own>, string>> } = {
  cg: { jmjm: "Clebsch-Gordan cells as j1 m1 j2 m2", jjmm: "Clebsch-Gordan cells as j1 j2 m1 m2" },
  hat: { root: "\\hat{j} as sqrt(2j+1)", dimension: "\\hat{j} as 2j+1" },
  bracket: { dimension: "[j] as 2j+1", root: "[j] as sqrt(2j+1)", plain: "[j] as j" },
  Delta: {
    root: "\\Delta(abc) as Racah's root of factorials",
    square: "\\Delta(abc) as the square of Racah's root",
    triangle: "\\Delta(abc) as triangle(a,b,c)",
  },
  slash: { all: "a/bc as a/(b*c)", next: "a/bc as (a/b)*c" },
  sign: { upper: "\\pm as +", lower: "\\pm as -" },
};

export const choicesOf = (topic: Topic): string[] => Object.keys(MEANINGS[topic]);
const meaningOf = (topic: Topic, choice: string): string => (MEANINGS[topic] as Record<string, string>)[choice];

export const describeChoice = (topic: Topic, choice: string): string =>
  `Read ${meaningOf(topic, choice)} (reading ${topic}=${choice}).`;

/** The conventions of one reading of a text, and a record of those that it needed and was not given. */
export class Reading {
  readonly taken = new Map<Topic, string>();
  /** The orders of Clebsch-Gordan cells that names or selection rules have singled out. */
  readonly shown = new Set<Choice<"cg">>();

  /** With `guesses`, nothing is refused as ambiguous: the guess is taken, or else the usual choice. */
  constructor(
    readonly given: Conventions = {},
    readonly guesses?: Conventions,
  ) {}

  choose<Own extends Topic>(topic: Own, position: number, isUsual = false): Choice<Own> {
    const given = this.given[topic];
    if (given) return given;
    const choices = choicesOf(topic);
    if (!isUsual && !this.guesses) {
      const ways = choices.map((choice) => `${meaningOf(topic, choice)} (${topic}=${choice})`).join(", or ");
      throw new WignerError(`This is ambiguous. Choose with the option reading: ${ways}.`, position);
    }
    const choice = this.guesses?.[topic] ?? choices[0];
    this.taken.set(topic, choice);
    return choice as Choice<Own>;
  }

  get notes(): string[] {
    const choices = [...this.taken, ...[...this.shown].map((order) => ["cg", order] as const)];
    return [...new Set(choices.map(([topic, choice]) => describeChoice(topic, choice)))];
  }
}

/** From an object, or from text such as "cg=jjmm, hat=dimension". */
export function conventionsIn(given: Conventions | string = {}): Conventions {
  const entries: unknown[][] =
    typeof given === "object" && given !== null
      ? Object.entries(given).filter(([, choice]) => choice !== undefined)
      : String(given)
          .split(/[,;]/)
          .filter((part) => part.trim() !== "")
          .map((part) => part.split("=").map((word) => word.trim()));
  for (const [topic, choice, ...others] of entries) {
    const isTopic = Object.hasOwn(MEANINGS, String(topic));
    if (isTopic && others.length === 0 && choicesOf(topic as Topic).some((known) => known === choice)) continue;
    const topics = (isTopic ? [topic] : Object.keys(MEANINGS)) as Topic[];
    const known = topics.map((own) => `${own}=${choicesOf(own).join("|")}`).join(", ");
    throw new WignerError(
      `There is no reading ${quoted([topic, choice, ...others].filter(Boolean).join("="))}. Choose from ${known}.`,
    );
  }
  return Object.fromEntries(entries as string[][]);
}
