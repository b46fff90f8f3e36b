import { element, find, math, scroller } from "../dom.js";
import { type Examples, renew, View } from "../view.js";
import type { PartOf } from "../worker/jobs.js";

const EXAMPLES: Examples = [
  [
    "A book's 6j",
    {
      call: "w6f(a, b, c, 1, c, b)",
      formula: "(-1)^(s+1) * 2X / sqrt(2b(2b+1)(2b+2) * 2c(2c+1)(2c+2))",
      where: "s = a+b+c, X = b(b+1)+c(c+1)-a(a+1)",
    },
  ],
  ["A phase right only for integers", { call: "w3f(j, j, 0, m, -m, 0)", formula: "(-1)^(j+m) / sqrt(2j+1)" }],
  ["Right only for m ≥ 0", { call: "cg(j, m, 1, 0, j, m)", formula: "sqrt(m^2 / (j(j+1)))" }],
  ["A symmetry", { call: "w3f(a, b, c, x, y, -x-y)", formula: "(-1)^(a+b+c) * w3f(b, a, c, y, x, -x-y)" }],
];

export class VerifyView extends View<"verify"> {
  constructor() {
    super("verify", EXAMPLES);
  }

  protected show({
    symbol,
    formula,
    verdict,
    isApproximate,
    lines: [headline, ...details],
  }: PartOf<"verify">): undefined {
    const relation = element("span", { class: "relation" }, verdict === "different" ? "≠" : isApproximate ? "≈" : "=");
    const sides = element("div", { class: "equation" }, math(symbol), element("span", {}, relation, math(formula)));
    renew(find(this.form, ".judgement", HTMLElement), [
      element("h2", { class: `verdict ${verdict}` }, headline[0].toUpperCase() + headline.slice(1)),
      scroller("The two sides as they were read", sides),
      ...(details.length > 0 ? [element("pre", {}, details.join("\n"))] : []),
    ]);
  }
}
