import { type CouplingTree, reduceRecoupling, type Reduction as Counts } from "../../../src/api/recoupling.js";
import type { Fields, Typeset } from "../protocol.js";
import { type AnswerPart, answering, eachOf } from "./answer.js";
import { chosen, remembered, required } from "./fields.js";
import { typesetName } from "./typeset.js";

export interface Tree {
  readonly name: string;
  readonly label: Typeset;
  readonly children: readonly Tree[];
}

export interface Reduction extends Counts {
  readonly type: "reduction";
  readonly bra: Tree;
  readonly ket: Tree;
}

const INPUTS = ["call", "effort", "nineJ"];

const reduced = remembered(INPUTS, (fields) => {
  const text = required(fields, "call", "Type a coefficient, such as <((1,2),3)|(1,(2,3))>.");
  const effort = chosen(fields, "effort", [..."12345"]);
  const options = { effort: effort === undefined ? undefined : Number(effort), nineJ: fields.nineJ !== undefined };
  return reduceRecoupling(text, options);
});

const answerSteps = answering(INPUTS, (fields) => reduced(fields).calculation, { hasLeftSide: false });

function labelled({ label, children }: CouplingTree): Tree {
  return { name: label, label: typesetName(label), children: children?.map(labelled) ?? [] };
}

export function* recoupleParts(fields: Fields): Generator<Reduction | AnswerPart> {
  const { coupling, reduction } = reduced(fields);
  const [bra, ket] = [coupling.bra, coupling.ket].map(labelled);
  yield { type: "reduction", bra, ket, ...reduction };
  yield* eachOf(answerSteps(fields));
}
