// Tells options from operands. Algebra may start with a minus sign, and a shell may have cut a call into words.
import type { Command } from "commander";
import { WignerError } from "../api/errors.js";

/** Stands before an operand that starts with a minus sign, so that it is not taken for an option. */
export const SHIELD = "\0";
export const unshielded = (text: string): string => text.replace(SHIELD, "");

/** Refuses -doubled and -json, which would otherwise be read as algebra. */
function refuseLoneDash(word: string, program: Command): void {
  const name = /^[-–—]([a-z][a-z-]+)(?:=|$)/i.exec(word)?.[1].toLowerCase();
  for (const option of name ? [program, ...program.commands].flatMap((command) => command.options) : []) {
    const isChoice = option.argChoices?.includes(name ?? "");
    if (option.long === `--${name}` || name === "help" || isChoice)
      throw new WignerError(`Unknown option ${word}. Write ${isChoice ? `${option.long} ${name}` : `--${name}`}.`);
  }
}

export function shieldOperands(words: readonly string[], program: Command): string[] {
  const { options } = program.commands.find((command) => command.name() === words[0]) ?? program;
  const takesValue = (word: string) =>
    options.some(({ long, short, required }) => required && [long, short].includes(word));
  return words.map((word, i) => {
    if (i > 0 && takesValue(words[i - 1])) return word;
    refuseLoneDash(word, program);
    const isOption = /^(--.*|-|-[hVo])$/s.test(word) || (/^-[A-Za-z]$/.test(word) && words[0] !== "verify");
    return word.startsWith("-") && !isOption ? SHIELD + word : word;
  });
}

const depthOf = (text: string): number => text.split(/[([{]/).length - text.split(/[)\]}]/).length;

/**
 * The words as one call. A word that only stands beside it, such as `latex`, `30` or `-dubled`, would silently become a
 * factor or a term, so it must be joined by an operator or be a variable of the call.
 */
export function joinCall(shielded: readonly string[], program: Command): string {
  const words = shielded.map(unshielded);
  words.forEach((word, i) => {
    const [before, after] = [words.slice(0, i).join(" "), words.slice(i + 1).join(" ")];
    const name = /^-?([A-Za-z]\w*)$/.exec(word)?.[1];
    const isKnown =
      name === "pi" || `${before} ${after}`.split(/\W+/).some((other) => other.replace(/^\d+/, "") === name);
    const isLoose = name ? !isKnown : i > 0 && /^[\d.]+$/.test(word);
    const isJoined = depthOf(before) > 0 || /[-+*/^]$/.test(before) || /^[-+*/^([]/.test(after);
    if (words.length === 1 || !isLoose || isJoined) return;
    const option = program.options.find(({ argChoices }) => argChoices?.includes(word.toLowerCase()));
    const hint = option ? `Write ${option.long} ${word.toLowerCase()}.` : "Put the whole call in one pair of quotes.";
    throw new WignerError(`The word ${JSON.stringify(word)} stands outside the call. ${hint}`);
  });
  return words.join(" ");
}
