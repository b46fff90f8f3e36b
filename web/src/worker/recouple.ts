import { readRecoupling } from "../../../src/input/couplings/recoupling.js";
import { toDot } from "../../../src/recoupling/trees/dot.js";
import type { CouplingTree } from "../../../src/recoupling/trees/coupling-tree.js";
import type { Fields, Typeset } from "../protocol.js";
import { type AnswerPart, answering, eachOf } from "./answer.js";
import { blaming, chosen, remembered, required } from "./fields.js";
import { typesetName } from "./typeset.js";

export interface Tree {
  readonly name: string;
  readonly label: Typeset;
  readonly children: readonly Tree[];
}

export interface Reduction {
  readonly type: "reduction";
  readonly bra: Tree;
  readonly ket: Tree;
  readonly sums: number;
  readonly sixJs: number;
  readonly steps: readonly string[];
  readonly dot: string;
}

const INPUTS = ["call", "effort", "nineJ"];

const reduced = remembered(INPUTS, (fields) => {
  const text = required(fields, "call", "Type a coefficient, such as <((1,2),3)|(1,(2,3))>.");
  const effort = chosen(fields, "effort", [..."12345"]);
  const options = { effort: effort === undefined ? undefined : Number(effort), nineJ: fields.nineJ !== undefined };
  return blaming("call", () => readRecoupling(text, options));
});

const answerSteps = answering(INPUTS, (fields) => reduced(fields).source, { hasLeftSide: false });

function labelled({ label, children }: CouplingTree): Tree {
  return { name: label, label: typesetName(label), children: children?.map(labelled) ?? [] };
}

export function* recoupleParts(fields: Fields): Generator<Reduction | AnswerPart> {
  const { coupling, formula } = reduced(fields);
  const { sums, sixJs, steps } = formula;
  const [bra, ket] = [coupling.bra, coupling.ket].map(labelled);
  yield { type: "reduction", bra, ket, sums, sixJs, steps, dot: toDot(coupling) };
  yield* eachOf(answerSteps(fields));
}
