import { element, find, math, save, scroller } from "../dom.js";
import { fileField } from "../protocol.js";
import { type Control, type Examples, renew, View } from "../view.js";
import type { PartOf } from "../worker/jobs.js";
import type { PaperEntry } from "../worker/paper.js";
import type { Checked } from "../worker/paper-report.js";

const EXAMPLES: Examples = [
  [
    "A page with a misprint",
    {
      document: String.raw`\newcommand{\sj}[6]{\begin{Bmatrix} #1&#2&#3 \\ #4&#5&#6 \end{Bmatrix}}
\begin{align}
  \sj{a}{b}{c}{0}{c}{b} &= \frac{(-1)^s}{\hat b \hat c}, \label{zero} \\
  \sj{a}{b}{a+b}{a}{b}{a+b} &= (-1)^{2a+2b} \frac{(2a)!(2b)!}{(2a+2b)!}, \label{stretched}
\end{align}
where $s = a+b+c$.`,
    },
  ],
  [
    "A slip that would pass",
    {
      document: String.raw`C_{a a\, b b}^{a+b\; \alpha+b} = \sqrt{\frac{(2a)!\,(a+2b+\alpha)!}{(2a+2b)!\,(a+\alpha)!}}`,
    },
  ],
  [
    "A recursion relation",
    {
      document: String.raw`\begin{multline}
  \sqrt{(J \mp M)(J \pm M+1)}\, \langle j_1, m_1; j_2, m_2 | J, M \pm 1 \rangle \\
  = \sqrt{(j_1 \pm m_1)(j_1 \mp m_1+1)}\, \langle j_1, m_1 \mp 1; j_2, m_2 | J, M \rangle
  + \sqrt{(j_2 \pm m_2)(j_2 \mp m_2+1)}\, \langle j_1, m_1; j_2, m_2 \mp 1 | J, M \rangle
\end{multline}`,
    },
  ],
  [
    "Markdown",
    {
      markdown: "1",
      document: String.raw`The coefficients are normalized:

$$\sum_{m_1 m_2} \langle j_1 m_1 j_2 m_2 | J M \rangle^2 = 1.$$`,
    },
  ],
];

/** A document is too long for the page's address, so only the short fields are kept there. */
export class PaperView extends View<"paper"> {
  private readonly areas = [...this.form.querySelectorAll("textarea")];
  private readonly list = find(this.form, ".equalities", HTMLElement);
  private readonly summary = find(this.form, ".summary", HTMLElement);
  private readonly saving = this.addTask("Writing the report");
  private included: Record<string, string> = {};
  private title = "Equations";
  private equalities: PaperEntry["equality"][] = [];

  constructor() {
    super("paper", EXAMPLES);
    for (const area of this.areas) {
      area.addEventListener("input", () => {
        this.set({ [area.name]: area.value });
        this.changed();
      });
    }
    const chooser = find(this.form, "[type=file]", HTMLInputElement);
    chooser.addEventListener("change", () => void this.load([...(chooser.files ?? [])]));
  }

  protected override adjust(control?: Control): void {
    if (control) return;
    for (const area of this.areas) {
      // What the user has put in outlasts a visit to another view, but not the choice of an example.
      if (location.hash.includes("?") || !area.value) area.value = this.fields[area.name] ?? area.value;
      this.set({ [area.name]: area.value });
    }
    this.set(this.included);
  }

  /** The one with \begin{document}, or else the first, is checked. The others are there for its \input. */
  private async load(files: readonly File[]): Promise<void> {
    if (files.length === 0) return;
    const texts = await Promise.all(files.map((file) => file.text()));
    const main = Math.max(
      0,
      texts.findIndex((text) => text.includes("\\begin{document}")),
    );
    this.set(Object.fromEntries(Object.keys(this.included).map((name) => [name, ""])));
    this.included = Object.fromEntries(files.map(({ name }, i) => [fileField(name), texts[i]]));
    this.title = files[main].name;
    this.areas[0].value = texts[main];
    this.set({ ...this.included, document: texts[main], markdown: /md$|markdown$/i.test(this.title) ? "1" : "" });
    this.changed();
  }

  /** The same follows as when a short field changes: a new address, a pause for more typing, and the job. */
  private changed(): void {
    find(this.form, "[name=assume]", HTMLInputElement).dispatchEvent(new Event("input", { bubbles: true }));
  }

  protected show(part: PartOf<"paper">): undefined {
    if (part.type === "start") {
      this.equalities = [];
      renew(this.list, []);
    } else if (part.type === "equality") this.add(part);
    else {
      const button = element("button", { type: "button" }, "Save the report");
      button.addEventListener("click", () =>
        this.saveReport({ title: this.title, equalities: this.equalities, remarks: part.remarks }),
      );
      const remarks = part.remarks.map((remark) => element("p", { class: "note" }, remark));
      renew(this.summary, [element("h2", {}, part.counts), ...remarks, button]);
    }
  }

  private add({ equality, title, details, asRead }: PaperEntry): void {
    this.equalities.push(equality);
    const { verdict, warnings, suggestion } = equality.result;
    const entry = element(
      "details",
      {},
      element("summary", { class: `verdict ${warnings ? "sampled" : verdict}` }, title),
    );
    // Only an open entry is laid out, which keeps a long chapter quick.
    entry.open = verdict === "different" || warnings !== undefined || suggestion !== undefined;
    if (asRead)
      entry.append(scroller("The equation as it was read", element("div", { class: "equation" }, math(asRead))));
    entry.append(element("pre", {}, [...details, ...(asRead ? [] : [equality.source])].join("\n") || equality.source));
    this.list.append(entry);
  }

  private saveReport(checked: Checked): void {
    const again = () => this.saveReport(checked);
    void this.saving.run(
      "paperReport",
      { checked: JSON.stringify(checked) },
      (file) => void save(file, "report.html"),
      again,
    );
  }
}
