import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { LAYOUTS, namesOf, RESULT_FORMATS, STYLES, TABLE_FORMATS } from "../api/choices.js";
import { WignerError } from "../api/errors.js";
import type { BatchFlags } from "./batch.js";
import type { DerivationFlags } from "./derivation.js";
import { joinCall, SHIELD, unshielded } from "./operands.js";
import { print } from "./output.js";
import type { RecoupleFlags } from "./recouple.js";
import { reportingInJson, type ResultFlags, runCall } from "./results.js";
import type { TableFlags } from "./table.js";
import type { VerifyFlags } from "./verify.js";

const EXAMPLES = `
Examples:
  wigner "w3f(j+1,j,2,m,-m-1,1)"                      a closed form and its conditions
  wigner "w6f(6,7,3,13/2,13/2,9/2)" --digits 30       an exact value
  wigner "cg(l,m-1/2,1/2,1/2,l+1/2,m)" --format latex
  wigner "(2F+1)*w6f(J,F,I,F+1,J+1,1)^2" --at I=3/2
  wigner simplify "sum(m^2*cg(a,m,b,M-m,c,M)^2, m)" --steps
  wigner batch calls.txt --format json
  wigner table 6j 2 -o table.tex
  wigner verify "w3f(j,j,0,m,-m,0)" "(-1)^(j-m)/sqrt(2j+1)"
  wigner verify paper.tex -o report.html
  wigner recouple "<((1,2),(3,4))|((1,3),(2,4))>"
  wigner web

Symbols:
  w3f(j1,j2,j3,m1,m2,m3)    w6f, w9f, w12f1, w12f2 (row by row)
  cg(j1,m1,j2,m2,J,M)       racahW(a,b,c,d,e,f)
  gaunt(l1,l2,l3,m1,m2,m3)  realGaunt (the same order)
  reducedC(l,k,l')          lsjj(l1,s1,j1,l2,s2,j2,L,S,J)
  delta(a,b)                triangle(a,b,c)
  sum(term,x)               sum(term,[x,y])   sum(term,x,low,high)

Exit status: 0 done, 1 verify found a difference, 2 bad input.`;

const TABLE_EXAMPLES = `
Examples:
  wigner table 3j 2
  wigner table 9j 2 3/2 3/2 -o table.tex
  wigner table "w3f(j+k,j,2,m,-m-q,q)" --over k,q
  wigner table "cg(1,m1,1/2,m2,J,M)" --over J,M,m1,m2 --format csv`;

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

const formatOption = (formats: readonly string[]) =>
  new Option("--format <format>", "how to write the result; text unless given").choices(formats);
const joined = (text: string, earlier?: string): string => (earlier ? `${earlier},${text}` : text);

const readingOption = () =>
  new Option("--reading <choices>", "how to read LaTeX where authors differ, as cg=jjmm,hat=dimension").argParser(
    joined,
  );

function withStyle(command: Command, formats: readonly string[]): Command {
  return command
    .addOption(formatOption(formats))
    .addOption(
      new Option("--style <style>", "roots of linear factors, ratios of factorials, or numbers in primes").choices(
        STYLES,
      ),
    )
    .option("--digits <n>", "significant digits of decimal values", wholeNumber(1, 10_000));
}

function withResultOptions(command: Command, formats: readonly string[] = namesOf(RESULT_FORMATS)): Command {
  return withStyle(command, formats)
    .option("--at <values>", "put in values for some or all variables, as j=3/2,m=1/2", joined)
    .option("--doubled", "read arguments as 2j and 2m")
    .addOption(readingOption())
    .option("--equation", "put the call itself before the result in text, plain, latex, html and mathml")
    .option("--no-conditions", "leave the conditions out of text, plain, latex, html and mathml");
}

/** Each command's code is loaded when it runs, which keeps a single call quick to start. */
export function createProgram(): Command {
  const program = new Command("wigner")
    .description("Closed forms and exact values of Wigner 3j, 6j and 9j symbols and related coefficients.")
    .version(manifest.version)
    .enablePositionalOptions()
    .helpCommand("help [command]", "show the help for a command")
    .exitOverride()
    .configureOutput({
      writeOut: print,
      outputError: (message, write) => write(message.replace("error:", "wigner:").replaceAll(SHIELD, "")),
    })
    .addHelpText("after", EXAMPLES);
  program.hook("preSubcommand", (_, command) => {
    const early = program.options.find((option) => program.getOptionValueSource(option.attributeName()) === "cli");
    if (early) throw new WignerError(`Put ${early.long} after the word ${command.name()}.`);
  });

  withResultOptions(program.argument("[call...]", "a symbol, or arithmetic with symbols, in quotes")).action(
    (words: string[], flags: ResultFlags) => {
      if (words.length === 0) program.help({ error: true });
      const call = joinCall(words, program);
      return reportingInJson(call, flags.format, () => runCall(call, flags));
    },
  );

  withResultOptions(program.command("batch").description("work out one call a line; a bad line does not stop the rest"))
    .argument("<file>", "a file, or - for standard input", unshielded)
    .option("--symbol <name>", "the lines are columns of this symbol's arguments: 3j, 6j, 9j, cg, ...")
    .action(async (path: string, flags: BatchFlags) => (await import("./batch.js")).runBatch(path, flags));

  withStyle(
    program.command("table").description("build a table of formulas or of exact values"),
    namesOf(TABLE_FORMATS),
  )
    .argument("<table...>", "3j, cg, 6j or 9j and the small momenta, or a call as a template")
    .addOption(new Option("--layout <book>", "whose arrangement to follow").choices(LAYOUTS))
    .option("--over <ranges>", "a template's variables to run over, as k,q or j=0..3:1/2,m", joined)
    .option(
      "-o, --output <file>",
      "write a file, in the format of its ending unless --format is given; - is standard output",
    )
    .addHelpText("after", TABLE_EXAMPLES)
    .action(async (words: string[], flags: TableFlags) =>
      (await import("./table.js")).runTable(words.map(unshielded), flags),
    );

  program
    .command("verify")
    .description("check a formula against a symbol, or all the equations of a paper")
    .argument("[call]", "a call, a file of calls and formulas, or a .tex or .md document", unshielded)
    .argument("[formula]", "what it should equal", unshielded)
    .option(
      "--where <abbreviations>",
      'abbreviations in the formula, as "s=a+b+c"',
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .option(
      "--assume <conditions>",
      'compare only where these hold, as "a >= b, j integer"',
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .option("--tolerance <size>", "how far a decimal may be off, as 1e-12 or 0.01%; else one unit of its last digit")
    .option("--symbol <name>", "the file has columns of this symbol's arguments and its value: 3j, 6j, 9j, cg, ...")
    .option("--published", "check the published formulas that come with the package")
    .option("--doubled", "read the call's arguments as 2j and 2m")
    .addOption(readingOption())
    .option(
      "--macros <file>",
      "a file with the definitions of a document's macros",
      (path: string, earlier: string[] = []) => [...earlier, path],
    )
    .option("-o, --output <file>", "write a typeset report on a document, as report.html")
    .addOption(formatOption(["text", "json"]))
    .action(async (call: string | undefined, formula: string | undefined, flags: VerifyFlags) =>
      (await import("./verify.js")).runVerify(call, formula, flags),
    );

  withResultOptions(program.command("recouple").description("reduce a recoupling coefficient to 6j symbols"), [
    ...namesOf(RESULT_FORMATS),
    "dot",
  ])
    .argument("<coefficient>", 'a bra-ket such as "<((1,2),3)|(1,(2,3))>", or lists of triads', unshielded)
    .option("--steps", "show the reduction")
    .option("--nine-j", "show each sum that is a 9j symbol as one")
    .option("--effort <n>", "from 1 to 5; more takes longer and may give fewer symbols (default: 3)", wholeNumber(1, 5))
    .action(async (text: string, flags: RecoupleFlags) =>
      reportingInJson(text, flags.format, async () => (await import("./recouple.js")).runRecouple(text, flags)),
    );

  withResultOptions(program.command("simplify").description("reduce sums over products of symbols by their graphs"), [
    ...namesOf(RESULT_FORMATS),
    "dot",
  ])
    .argument("<expression...>", 'such as "sum((2x+1)*w6f(a,b,x,c,d,p)*w6f(a,b,x,c,d,q), x)"')
    .option("--steps", "list the rules that were used")
    .action((words: string[], flags: DerivationFlags) => {
      const text = joinCall(words, program);
      return reportingInJson(text, flags.format, async () => (await import("./simplify.js")).runSimplify(text, flags));
    });

  program
    .command("web")
    .description("serve the web page on 127.0.0.1")
    .option("--port <n>", "the port; 0 takes any free one (default: 3690, or a free one)", wholeNumber(0, 65_535))
    .action(async (flags: { port?: number }) => (await import("./web.js")).runWeb(flags));

  return program;
}
