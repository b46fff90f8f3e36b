import { blaming } from "../../../src/api/errors.js";
import { derivationOf, readSimplification } from "../../../src/api/simplification.js";
import type { Fields } from "../protocol.js";
import { type AnswerPart, answering, eachOf } from "./answer.js";
import { remembered, required } from "./fields.js";
import { type Drawing, layOut } from "./graph-layout.js";

/** A graph of more vertices is a tangle on screen. It can still be saved. */
const MAX_VERTICES = 40;

export interface Derived {
  readonly type: "derivation";
  readonly steps: readonly string[];
  readonly dot: string;
  readonly vertices: number;
  readonly drawing?: Drawing;
}

const INPUTS = ["call"];

const read = remembered(INPUTS, (fields) =>
  readSimplification(required(fields, "call", "Type a sum, such as sum(cg(j,m,k,0,j,m), m)."), {}),
);

const derived = remembered(INPUTS, (fields): Derived => {
  const { steps, dot, picture } = blaming("call", () => derivationOf(read(fields)));
  const { vertices } = picture;
  const drawing = vertices > 0 && vertices <= MAX_VERTICES ? layOut(picture) : undefined;
  return { type: "derivation", steps, dot, vertices, drawing };
});

const answerSteps = answering(INPUTS, read, { hasLeftSide: true });

export const simplifyParts = (fields: Fields): Generator<Derived | AnswerPart> =>
  eachOf<Derived | AnswerPart>([...answerSteps(fields), () => derived(fields)]);
