import { TABLE_FORMATS } from "../../../src/api/choices.js";
import { clause, element, find, listFormats, math, save, scroller } from "../dom.js";
import { type Control, type Examples, renew, View } from "../view.js";
import type { TablePart } from "../worker/table.js";

const TEMPLATE = { call: "w3f(j+k, j, 2, m, -m-q, q)", over: "k, q" };

const EXAMPLES: Examples = [
  ["6j, small momentum 1", { kind: "6j", momenta: "1" }],
  ["Clebsch–Gordan, spin 1", { kind: "cg", momenta: "1" }],
  ["Edmonds' 3j", { kind: "3j", momenta: "2" }],
  ["9j", { kind: "9j", momenta: "1/2 1/2 1" }],
  ["Your own template", { kind: "template", ...TEMPLATE }],
  ["Exact values", { kind: "template", call: "cg(3/2, m1, 1, m2, J, M)", over: "J, M, m1, m2" }],
];

/** Characters of KaTeX's markup that are added before the user is asked: some 40,000 elements. */
const PAGE_SIZE = 1.5e6;

export class TableView extends View<"table"> {
  private readonly output = find(this.form, ".table", HTMLElement);
  private readonly format = find(this.form, "[name=format]", HTMLSelectElement);
  private readonly downloading = this.addTask("Writing the file");
  private body = element("tbody");
  private size = 0;

  constructor() {
    super("table", EXAMPLES);
    listFormats(this.format, TABLE_FORMATS);
    find(this.form, ".download", HTMLButtonElement).addEventListener("click", () => this.download());
  }

  protected override adjust(control?: Control): void {
    const { kind, momenta = "", call } = this.fields;
    const isTemplate = kind === "template";
    for (const field of this.form.querySelectorAll<HTMLElement>("[data-for]"))
      field.hidden = (field.dataset.for === "template") !== isTemplate;
    if (control?.name !== "kind") return;
    const hasOneMomentum = /^[^\s,]+$/.test(momenta.trim());
    if (isTemplate) this.set(call ? {} : TEMPLATE);
    else if (kind === "9j") this.set({ momenta: "1/2 1/2 1", layout: "" });
    else if (!hasOneMomentum) this.set({ momenta: "1" });
  }

  protected show(parts: readonly TablePart[]): Promise<void> | undefined {
    if (parts.at(0)?.type === "title") this.size = 0;
    const isFull = this.size > PAGE_SIZE && parts.some(({ type }) => type === "row");
    if (isFull) return this.askForMore().then(() => this.show(parts));
    for (const part of parts) this.add(part);
    return undefined;
  }

  private add(part: TablePart): void {
    if (part.type === "title") {
      const heading = element("div", { class: "equation" }, math(part.heading));
      renew(this.output, [scroller("The symbol", heading), element("p", { class: "note" }, part.note)]);
    } else if (part.type === "head") {
      const row = element("tr", {}, ...part.cells.map((cell) => element("th", { scope: "col" }, math(cell))));
      this.body = element("tbody");
      this.output.append(scroller("Entries", element("table", {}, element("thead", {}, row), this.body)));
    } else if (part.type === "foot") this.output.append(...clause("where", part.cells));
    else {
      this.body.append(element("tr", {}, ...part.cells.map((cell) => element("td", {}, math(cell)))));
      this.size += part.cells.reduce((total, { html }) => total + html.length, 0);
    }
  }

  private askForMore(): Promise<void> {
    const button = element("button", { type: "button", class: "more" }, "Show more rows");
    this.output.append(button);
    return new Promise((resolve) =>
      button.addEventListener("click", () => {
        this.body.closest<HTMLElement>(".scroll")?.focus({ preventScroll: true });
        button.remove();
        this.size = 0;
        resolve();
      }),
    );
  }

  private download(): void {
    const { fields } = this;
    const format = (this.format.value || "latex") as keyof typeof TABLE_FORMATS;
    const title = fields.kind === "template" ? "table" : `${fields.kind ?? "3j"} ${fields.momenta ?? ""}`;
    const name = `wigner-${title
      .trim()
      .replaceAll("/", "_")
      .replace(/[^\w.]+/g, "-")}.${TABLE_FORMATS[format].endings[0]}`;
    const job = format === "html" ? "tablePage" : "tableFile";
    void this.downloading.run(
      job,
      fields,
      (file) => void save(file, name),
      () => this.download(),
    );
  }
}
