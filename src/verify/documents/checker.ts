// Checks the equalities of one document in turn. Where the print has several readings, the usual one is tried first.
// The document settles a reading by defining it, or by an equation that holds with it; after that, no other is taken.
import { conditionTexts } from "../../input/latex/clauses.js";
import type { PlacedDefinition } from "../../input/latex/documents/equations.js";
import { Translator } from "../../input/latex/math/arithmetic.js";
import {
  choicesOf,
  type Conventions,
  describeChoice,
  Reading,
  type Topic,
} from "../../input/latex/math/conventions.js";
import { withGuessedIndices } from "../../input/latex/math/summation.js";
import type { Statement } from "../../input/latex/statements.js";
import { respelt, VARIABLE } from "../../input/latex/translated.js";
import { printedNumber, type Tolerance } from "../../input/notation/printed/decimals.js";
import { WignerError } from "../../numeric/errors.js";
import { attempt, hasMirroredMomentum, type ReadClaim, readClaim, strangersOf, unknownsOf } from "./claim.js";
import type { Equality } from "./equalities.js";
import { judge } from "./judge.js";
import { narrowingOf } from "./narrowing.js";
import { missingCondition, repairOf, repairOfLetter, widening } from "./slips.js";
import { describePlace, type Finding, type Suggestion } from "./verdicts.js";

export interface Settings {
  readonly conventions: Conventions;
  /** For each equation that has their variables. */
  readonly assume: readonly string[];
  readonly where: ReadonlyMap<string, string>;
  readonly tolerance?: Tolerance;
}

/** One try at an equality. */
interface Trial {
  readonly finding: Finding;
  readonly reading: Reading;
  readonly claim?: ReadClaim;
  /** The only name that stood in the way. */
  readonly letter?: string;
}

const skipped = (message: string): Finding => ({ verdict: "skipped", message });
const holds = ({ finding: { verdict } }: Trial): boolean => verdict === "proved" || verdict === "sampled";
const strength = (trial: Trial): number => ["different", "skipped", "sampled", "proved"].indexOf(trial.finding.verdict);

/** Those of the statements that can be read as conditions. */
function readable(statements: readonly Statement[], translator: Translator): string[] {
  return statements.flatMap((statement) => {
    const texts = attempt(() => conditionTexts([statement], translator));
    return texts instanceof WignerError ? [] : texts;
  });
}

export class Checker {
  private settled: Conventions;

  /** `defined` are the readings that the document states. */
  constructor(
    private readonly settings: Settings,
    defined: Conventions,
  ) {
    this.settled = defined;
  }

  check(equality: Equality): Finding {
    const { equation, relations } = equality;
    if (equation.problem) return skipped(equation.problem);
    if (relations.some((mark) => !"=≡≈".includes(mark))) return skipped("It is no equality.");
    let trial = this.inContext(equality, this.settled);
    const [topics, guesses] = [[...trial.reading.taken].filter(([topic]) => topic !== "sign"), this.settled];
    let suggestion: Suggestion | undefined;
    for (const [topic, taken] of trial.claim && !holds(trial) ? topics : []) {
      for (const choice of choicesOf(topic).filter((own) => own !== taken && !holds(trial) && !suggestion)) {
        const other = this.inContext(equality, { ...guesses, [topic]: choice });
        const { verdict, call = "", formula = "" } = other.finding;
        if (verdict !== "proved" && verdict !== "sampled") continue;
        if (topic in guesses) suggestion ??= { change: describeChoice(topic, choice), call, formula, verdict };
        else if (!holds(trial)) trial = other;
      }
    }
    if (holds(trial)) this.settle(trial.reading);
    const help = suggestion ? { suggestion } : attempt(() => this.help(equality, trial));
    return { ...trial.finding, ...(help instanceof WignerError ? {} : help) };
  }

  private settle({ taken, shown }: Reading): void {
    // A slash is a matter of each formula, and a sign of each case.
    const choices: [Topic, string][] = [...taken].filter(([topic]) => topic !== "slash" && topic !== "sign");
    if (shown.size === 1) choices.push(["cg", [...shown][0]]);
    this.settled = { ...Object.fromEntries(choices), ...this.settled };
  }

  private help({ equation }: Equality, trial: Trial): Pick<Finding, "warnings" | "suggestion"> {
    const { finding, claim, letter, reading } = trial;
    if (!claim || "within" in finding) return {};
    if (holds(trial)) {
      const narrowing = narrowingOf(claim);
      const suggestion = narrowing.length > 0 ? widening(claim) : undefined;
      return {
        ...(narrowing.length > 0 && { warnings: [...(finding.warnings ?? []), ...narrowing] }),
        ...(suggestion && { suggestion }),
      };
    }
    const prose = () => readable(equation.prose, new Translator(reading)).filter((text) => /[=<>]/.test(text));
    const suggestion =
      finding.verdict === "different"
        ? (repairOf(claim, finding.ratio) ?? missingCondition(claim, prose()))
        : letter && repairOfLetter(claim, letter);
    return suggestion ? { suggestion } : {};
  }

  /** As printed; and if that falls short, with the conditions in the heading. */
  private inContext(equality: Equality, guesses: Conventions): Trial {
    const alone = this.withBothSigns(equality, guesses, []);
    const { context } = equality.equation;
    if (context.length === 0 || !alone.claim || (holds(alone) && !alone.finding.warnings)) return alone;
    const other = this.withBothSigns(equality, guesses, context);
    if (!holds(alone)) return holds(other) || other.finding.verdict === alone.finding.verdict ? other : alone;
    return strength(other) >= strength(alone) && !other.finding.warnings ? other : alone;
  }

  private withBothSigns(equality: Equality, guesses: Conventions, context: readonly Statement[]): Trial {
    const upper = this.trial(equality, guesses, context);
    if (!upper.reading.taken.has("sign") || !holds(upper)) return upper;
    const lower = this.trial(equality, { ...guesses, sign: "lower" }, context);
    if (!holds(lower)) return lower;
    const weaker = strength(lower) < strength(upper) ? lower : upper;
    const notes = weaker.finding.notes?.map((note) => (note.includes("sign=") ? "Both signs were checked." : note));
    return { ...weaker, finding: { ...weaker.finding, notes } };
  }

  private trial(equality: Equality, guesses: Conventions, context: readonly Statement[]): Trial {
    const reading = new Reading(this.settings.conventions, guesses);
    const definitions = new Set<PlacedDefinition>();
    const claim = attempt(() => this.read(equality, reading, context, definitions));
    if (claim instanceof WignerError) return { finding: skipped(claim.message), reading };
    const [unknown, strangers] = [unknownsOf(claim), strangersOf(claim)];
    const odd = [...new Set([...unknown, ...strangers])];
    const far = [...definitions].find(({ isNear }) => !isNear);
    let finding: Finding;
    if (unknown.length > 0) {
      finding = skipped(
        `${unknown.join(", ")} ${unknown.length > 1 ? "are unknown quantities" : "is an unknown quantity"}.`,
      );
    } else if (strangers.length > 0) {
      finding = skipped(`${strangers.join(", ")} ${strangers.length > 1 ? "occur" : "occurs"} on one side only.`);
    } else {
      const outcome = attempt(() => judge(claim, this.settings.tolerance));
      finding = outcome instanceof WignerError ? skipped(outcome.message) : outcome;
    }
    if (finding.verdict === "different") {
      if (claim.obstacle) finding = skipped(claim.obstacle);
      else if (hasMirroredMomentum(claim)) finding = skipped("Symbols are not continued to negative momenta.");
      else if (far)
        finding = skipped(
          `${far.name} is an unknown quantity. Its definition in ${describePlace(far.at)} does not fit, and may be meant for another.`,
        );
      else if (equality.relations.includes("≈") && !printedNumber(claim.formulaText))
        finding = skipped("It is an approximation.");
    }
    const notes = [
      ...reading.notes,
      ...new Set([...definitions].map(({ name, at }) => `${name} is taken from ${describePlace(at)}.`)),
      ...(claim.used.length > 0 ? [`Assumed ${claim.used.join(", ")}.`] : []),
    ];
    const sides = { call: claim.callText, formula: claim.formulaText };
    const isSlip = odd.length === 1 && odd[0].length < 4 && claim.formulaText.length > odd[0].length;
    return {
      finding: { ...sides, ...finding, ...(notes.length > 0 && { notes }) },
      reading,
      claim,
      letter: isSlip ? odd[0] : undefined,
    };
  }

  private read(
    { equation, left, cases }: Equality,
    reading: Reading,
    context: readonly Statement[],
    definitions: Set<PlacedDefinition>,
  ): ReadClaim {
    const translator = new Translator(reading);
    const printed = [left.items, cases[0].items].map(translator.read);
    const sides = printed.map((side, i) => withGuessedIndices(side, printed[1 - i]));
    const names = sides.flatMap((side) => side.match(VARIABLE) ?? []);
    const [when, ...earlier] = cases.map((own) => own.when.map((statements) => conditionTexts(statements, translator)));
    const own = attempt(() => conditionTexts(equation.conditions, translator));
    const given = new Map(
      [...this.settings.where].map(([name, meaning]) => [respelt(name, names), respelt(meaning, names)]),
    );
    const meaningOf = (name: string) => {
      // A name that is a whole side is being defined.
      const definition = given.has(name) || sides.includes(name) ? undefined : equation.definitionOf(name);
      const meaning = definition && attempt(() => translator.read(definition.items));
      if (!definition || typeof meaning !== "string") return given.get(name);
      definitions.add(definition);
      return meaning;
    };
    const optional = [
      ...this.settings.assume.map((text) => respelt(text, names)),
      ...readable(context, new Translator(new Reading(reading.given, reading.guesses))),
    ];
    const conditions = own instanceof WignerError ? readable(equation.conditions, translator) : own;
    const claim = readClaim({ left: sides[0], right: sides[1], when, earlier, conditions, optional, meaningOf });
    if (own instanceof WignerError)
      return { ...claim, obstacle: `A condition beside it cannot be read. ${own.message}` };
    return sides.join() === printed.join() ? claim : { ...claim, obstacle: "The sum does not say what it runs over." };
  }
}
