import { element, find } from "../dom.js";
import { AnswerPanel, saveButton } from "../parts/answer.js";
import { drawTree } from "../parts/tree.js";
import { valueFields } from "../protocol.js";
import { type Examples, renew, View } from "../view.js";
import type { PartOf } from "../worker/jobs.js";
import type { Reduction } from "../worker/recouple.js";

const EXAMPLES: Examples = [
  [
    "LS to jj",
    {
      call: "<((l1,l2)L, (s1,s2)S)J | ((l1,s1)j1, (l2,s2)j2)J>",
      ...valueFields({ l1: "1", l2: "2", s1: "1/2", s2: "1/2", L: "2", S: "1", j1: "3/2", j2: "3/2", J: "2" }),
    },
  ],
  ["Three momenta", { call: "<((1,2),3) | (1,(2,3))>" }],
  ["Hyperfine", { call: "<((L,S)J, I)F | (L, (S,I)G)F>", ...valueFields({ S: "1/2", J: "L+1/2", G: "I+1/2" }) }],
  ["Six momenta", { call: "<(((1,2),3),((4,5),6)) | (((1,4),(2,5)),(3,6))>", nineJ: "1" }],
];

export class RecoupleView extends View<"recouple"> {
  private readonly panel = new AnswerPanel(this.form);

  constructor() {
    super("recouple", EXAMPLES);
  }

  protected show(part: PartOf<"recouple">): undefined {
    if (part.type === "reduction") this.showReduction(part);
    else this.panel.show(part, this.fields);
  }

  private showReduction({ bra, ket, sums, sixJs, steps, dot }: Reduction): void {
    const output = (selector: string) => find(this.form, selector, HTMLElement);
    renew(output(".trees"), [drawTree(bra, "Bra"), drawTree(ket, "Ket")]);
    renew(output(".counts"), [`sums: ${sums}, 6j symbols: ${sixJs}`]);
    renew(output(".steps"), [
      element("ol", {}, ...steps.map((step) => element("li", {}, step))),
      saveButton("Save the Yutsis graph for Graphviz", dot, "yutsis.dot"),
    ]);
  }
}
