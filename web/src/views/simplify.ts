import { element, find } from "../dom.js";
import { AnswerPanel, saveButton } from "../parts/answer.js";
import { drawGraph } from "../parts/graph.js";
import { type Examples, renew, View } from "../view.js";
import type { PartOf } from "../worker/jobs.js";
import type { Derived } from "../worker/simplify.js";

const EXAMPLES: Examples = [
  [
    "Three 3j symbols",
    {
      call: "sum((-1)^(d+e+f+p+q+r)*w3f(a,e,f,k,q,-r)*w3f(d,b,f,-p,l,r)*w3f(d,e,c,p,-q,n), [p,q,r])",
    },
  ],
  ["Trace of a tensor", { call: "sum(cg(j,m,k,0,j,m), m)" }],
  ["Orthogonality", { call: "sum((2x+1)*w6f(a,b,x,c,d,p)*w6f(a,b,x,c,d,q), x)" }],
  [
    "Biedenharn–Elliott",
    { call: "sum((-1)^(a+b+c+d+e+f+p+q+r+x)*(2x+1)*w6f(a,b,x,c,d,p)*w6f(c,d,x,e,f,q)*w6f(e,f,x,b,a,r), x)" },
  ],
  ["A 9j symbol with a zero", { call: "w9f(a,b,e,c,d,e,f,f,0)" }],
];

export class SimplifyView extends View<"simplify"> {
  private readonly panel = new AnswerPanel(this.form);

  constructor() {
    super("simplify", EXAMPLES);
  }

  protected show(part: PartOf<"simplify">): undefined {
    if (part.type === "derivation") this.showDerivation(part);
    else this.panel.show(part, this.fields);
  }

  private showDerivation({ steps, dot, vertices, drawing }: Derived): void {
    const output = (selector: string) => find(this.form, selector, HTMLElement);
    const instead = vertices > 0 ? [element("p", {}, `The graph has ${vertices} triads, too many to draw here.`)] : [];
    renew(output(".trees"), drawing ? [drawGraph(drawing)] : instead);
    renew(output(".steps"), [
      element("ol", {}, ...steps.map((step) => element("li", {}, step))),
      ...(vertices > 0 ? [saveButton("Save the graph for Graphviz", dot, "sum.dot")] : []),
    ]);
  }
}
