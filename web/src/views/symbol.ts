import type { Plot } from "../../../src/api/plot.js";
import { element, find } from "../dom.js";
import { AnswerPanel } from "../parts/answer.js";
import { drawChart } from "../parts/chart.js";
import { Grid } from "../parts/grid.js";
import { type Fields, valueFields } from "../protocol.js";
import { type Control, type Examples, renew, View } from "../view.js";
import type { PartOf } from "../worker/jobs.js";

const EXAMPLES: Examples = [
  ["Quadrupole 3j", { call: "w3f(j+1, j, 2, m, -m-1, 1)", ...valueFields({ j: 12, m: 3 }) }],
  ["Exact 6j", { call: "w6f(6, 7, 3, 13/2, 13/2, 9/2)" }],
  [
    "Mathematica",
    { call: "ClebschGordan[{l, m - 1/2}, {1/2, 1/2}, {l + 1/2, m}]", ...valueFields({ l: 4, m: "1/2" }) },
  ],
  [
    "Line strength",
    { call: "(2F+1)*(2F+3)*w6f(J, F, I, F+1, J+1, 1)^2", ...valueFields({ I: "7/2", J: 5 }), against: "F" },
  ],
  ["By cases", { call: "w3f(a, b, 1, m, -m, 0)", ...valueFields({ a: 6, b: 7 }) }],
  [
    "Large j",
    { call: "w6f(a, b, c, d, e, f)", ...valueFields({ b: 80, c: 150, d: 190, e: 230, f: 120, a: 160 }), against: "a" },
  ],
];

export class SymbolView extends View<"symbol"> {
  private readonly grid = new Grid(find(this.form, ".grid", HTMLElement));
  private readonly panel = new AnswerPanel(this.form);
  private readonly against = find(this.form, "[name=against]", HTMLSelectElement);
  private readonly chart = find(this.form, ".chart", HTMLElement);
  /** Whether the call was written by the grid; otherwise the grid mirrors the call. */
  private isFromGrid = false;
  private plot: Plot | undefined;

  constructor() {
    super("symbol", EXAMPLES);
    addEventListener("resize", () => this.drawPlot());
  }

  protected override get fields(): Fields {
    return { ...super.fields, ...(this.isFromGrid && this.grid.fields) };
  }

  protected override adjust(control?: Control): void {
    if (!control || control.name === "call") this.isFromGrid = false;
    else if (control.name === "against") this.set({ from: "", to: "" });
    else if (this.grid.accept(control)) {
      this.isFromGrid = true;
      // The grid's examples are not doubled.
      this.set({ call: this.grid.call, ...(control.type === "radio" && { doubled: "" }) });
    }
  }

  protected show(part: PartOf<"symbol">): undefined {
    if (part.type === "read") {
      if (!this.isFromGrid) this.grid.show(part.symbol);
    } else if (part.type === "plot") {
      this.plot = part.plot;
      this.against.value = part.plot?.variable ?? "";
      this.drawPlot();
      renew(this.chart);
    } else {
      this.panel.show(part, this.fields);
      if (part.type === "variables") this.offerVariables(part.variables.map(({ name }) => name));
    }
  }

  private offerVariables(names: readonly string[]): void {
    find(this.form, ".plot", HTMLElement).hidden = names.length === 0;
    if ([...this.against.options].map(({ value }) => value).join() !== names.join())
      this.against.replaceChildren(...names.map((name) => new Option(name)));
  }

  private drawPlot(): void {
    const { plot, chart } = this;
    if (!plot || chart.clientWidth === 0) return;
    chart.replaceChildren(
      ...(plot.points.length > 0 ? [drawChart(plot, chart.clientWidth)] : []),
      ...(plot.note ? [element("p", { class: "note" }, plot.note)] : []),
    );
  }
}
