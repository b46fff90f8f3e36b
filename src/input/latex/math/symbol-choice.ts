// Chooses among the ways to read a symbol. In <j 1 m 0|j m>, the order j m j m would make m a momentum, and its
// selection rules would force m = 1; so the names and the rules both speak for j j m m.
import { WignerError } from "../../../numeric/errors.js";
import { Domain } from "../../../symbolic/domain/domain.js";
import { supportOf } from "../../../symbolic/expression/evaluator.js";
import { CATALOG } from "../../notation/catalog.js";
import { Parser } from "../../notation/parser.js";
import type { Item } from "../tex/items.js";
import { MAX_WAYS } from "./cells.js";
import type { Reading } from "./conventions.js";
import type { Way } from "./symbol-shapes.js";

const PROJECTION = /^[mMqαβγδεμνσρφ]/;

/** The places of the arguments that are momenta. */
const momentaOf = (name: string, args: readonly string[]): readonly string[] =>
  name === "cg" ? args.filter((_, i) => i % 2 === 0) : name === "w3f" ? args.slice(0, 3) : name === "delta" ? [] : args;

/** Lower is likelier: by the names, then by whether the rules allow it at all, then by the equations that they force. */
function unlikelihood(name: string, args: readonly string[]): number {
  const misplaced = momentaOf(name, args).filter((cell) => {
    const names = cell.match(/\p{L}[\p{L}\d_]*/gu) ?? [];
    return cell.startsWith("-") || (names.length > 0 && names.every((own) => PROJECTION.test(own)));
  });
  const domain = Domain.of(supportOf(new Parser(`${name}(${args.join(",")})`, { catalog: CATALOG }).expression()));
  return 1000 * misplaced.length + (domain ? domain.solutions.size : NOWHERE);
}

const NOWHERE = 100;

/** The symbol in plain syntax. `read` does that for a cell. */
export function chooseWay(
  ways: readonly Way[],
  read: (cell: readonly Item[]) => string,
  reading: Reading,
  position: number,
): string {
  if (ways.length > MAX_WAYS)
    throw new WignerError("The cells of this symbol run together. Put commas between them.", position);
  let problem: unknown = new WignerError("The two sides of this bra-ket do not have the same momenta j1 j2.", position);
  const wanted = ways.filter(({ order }) => !order || order === (reading.given.cg ?? order));
  const candidates = wanted
    .flatMap(({ name, cells, order, repeats = [] }) => {
      try {
        if (repeats.map(read).some((cell, i, all) => i % 2 === 1 && cell !== all[i - 1])) return [];
        const args = cells.map(read);
        return [{ text: `${name}(${args.join(",")})`, order, rank: wanted.length > 1 ? unlikelihood(name, args) : 0 }];
      } catch (error) {
        if (!(error instanceof WignerError)) throw error;
        problem = new WignerError(error.message, position);
        return [];
      }
    })
    .sort((a, b) => a.rank - b.rank);
  if (candidates.length === 0) throw problem;
  const [best] = candidates;
  const rival = candidates.find(({ text, rank }) => rank === best.rank && text !== best.text);
  // Two readings that no rule allows are both 0.
  if (rival && best.rank % 1000 !== NOWHERE) {
    const tied = candidates.filter(({ rank }) => rank === best.rank);
    const { isUsual } = ways[0];
    if ((reading.guesses ?? isUsual) && tied.length === 2 && rival.order !== best.order)
      return (reading.choose("cg", position, isUsual) === best.order ? best : rival).text;
    const remedy =
      rival.order === best.order
        ? "Put commas between its cells"
        : "Choose with the option reading: cg=jmjm or cg=jjmm";
    throw new WignerError(`This symbol is ambiguous: it could be ${best.text} or ${rival.text}. ${remedy}.`, position);
  }
  const isOpen = candidates.some(({ text, order }) => order !== best.order && text !== best.text);
  if (best.order && isOpen) reading.shown.add(best.order);
  return best.text;
}
