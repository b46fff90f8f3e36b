import { RESULT_FORMATS, type ResultFormat } from "../../../src/api/choices.js";
import { clause, element, find, listFormats, math, save, scroller } from "../dom.js";
import { type Fields, valueField } from "../protocol.js";
import { renew } from "../view.js";
import type { AnswerPart, Shown, Variable } from "../worker/answer.js";

const KINDS: Readonly<Record<Shown["kind"], string>> = {
  exact: "Exact value",
  formula: "Closed form",
  cases: "Closed form by cases",
  sum: "Formula",
};

/** Characters of an export that are shown. Copy and Save take all of it. */
const PREVIEW_LENGTH = 5000;

function present(shown: Shown): Node[] {
  const { kind, sides, definitions, conditions, undefinedWhere, elsewhere, reasonForZero, notes } = shown;
  const ending = (clausesLeft: number) => (clausesLeft === 0 ? `; ${elsewhere}` : "");
  return [
    scroller(KINDS[kind], element("div", { class: "equation" }, ...sides.map(math))),
    ...clause("where", definitions),
    ...clause("for", conditions, ending(undefinedWhere.length)),
    ...undefinedWhere.flatMap((when, i) =>
      clause(i === 0 ? "no value if" : "or if", when, ending(undefinedWhere.length - 1 - i)),
    ),
    ...(reasonForZero ? [element("p", { class: "note" }, `(${reasonForZero})`)] : []),
    ...notes.map((note) => element("p", { class: "note" }, note)),
  ];
}

function copyButton(label: string, text: string): HTMLElement {
  const button = element("button", { type: "button", class: "primary", "aria-live": "polite" }, label);
  const copy = async () => navigator.clipboard.writeText(text);
  button.addEventListener("click", async () => {
    button.textContent = await copy().then(
      () => "Copied",
      () => "The browser refused",
    );
    setTimeout(() => (button.textContent = label), 1500);
  });
  return button;
}

export function saveButton(label: string, text: string, name: string): HTMLElement {
  const button = element("button", { type: "button" }, label);
  button.addEventListener("click", () => save(new Blob([text]), name));
  return button;
}

/** A result, its export, and its value at given values of the variables. */
export class AnswerPanel {
  private readonly format: HTMLSelectElement;
  private formulaKey = "";

  constructor(private readonly form: HTMLFormElement) {
    this.format = find(form, "[name=format]", HTMLSelectElement);
    // A formula has no double, and the menu is for the formula and its value alike.
    listFormats(this.format, Object.fromEntries(Object.entries(RESULT_FORMATS).filter(([name]) => name !== "double")));
  }

  private at(selector: string): HTMLElement {
    return find(this.form, selector, HTMLElement);
  }

  show(part: AnswerPart, fields: Fields): void {
    if (part.type === "variables") this.listVariables(part.variables, fields);
    else if (part.type === "formula") {
      renew(this.at(".kind"), [KINDS[part.shown.kind]]);
      // Typing a value leaves the formula as it is, and a long one is slow to lay out.
      const key = JSON.stringify(part.shown);
      renew(this.at(".formula"), key === this.formulaKey ? undefined : present(part.shown));
      this.formulaKey = key;
      renew(this.at(".actions"), this.actions("", part.text));
      renew(this.at(".preview"), [part.text.slice(0, PREVIEW_LENGTH), part.text.length > PREVIEW_LENGTH ? " …" : ""]);
    } else if (part.result) {
      const actions = element("div", { class: "row" }, ...this.actions(" value", part.result.text));
      renew(this.at(".value"), [...present(part.result.shown), actions]);
    } else
      renew(this.at(".value"), [
        element("p", { class: "note" }, "Put in all the variables for an exact number, or only some."),
      ]);
  }

  private actions(subject: string, text: string): HTMLElement[] {
    const { ending } = RESULT_FORMATS[this.format.value as ResultFormat];
    return [copyButton(`Copy${subject}`, text), saveButton(`Save${subject}`, text, `wigner.${ending}`)];
  }

  /** The fields are replaced only when the variables change, as the user may be typing in one. */
  private listVariables(variables: readonly Variable[], fields: Fields): void {
    const list = this.at(".variables");
    const names = variables.map(({ name }) => name).join();
    this.at(".values").hidden = variables.length === 0;
    if (list.dataset.names === names) return;
    list.dataset.names = names;
    list.replaceChildren(
      ...variables.map(({ name, label }) => {
        const field = valueField(name);
        const input = element("input", { name: field, value: fields[field] ?? "", "aria-label": `Value of ${name}` });
        return element("label", {}, math(label), "=", input);
      }),
    );
  }
}
