import type { LoneSymbol } from "../../../src/api/preview.js";
import { element, find } from "../dom.js";
import { cellField, type Fields } from "../protocol.js";

interface Shape {
  /** In the order of the call. */
  readonly parameters: string;
  readonly example: string;
  /** The left bracket as a path in a box of 10 by 100; the right one is its mirror image. */
  readonly bracket: string;
}

const BRACE = "M10 0Q5 0 5 8V42Q5 50 0 50Q5 50 5 58V92Q5 100 10 100";

const SHAPES: Readonly<Record<string, Shape | undefined>> = {
  w3f: { parameters: "j₁ j₂ j₃ m₁ m₂ m₃", example: "j+1 j 2 m -m-1 1", bracket: "M10 0Q-7 50 10 100" },
  w6f: { parameters: "j₁ j₂ j₃ j₄ j₅ j₆", example: "a b c 1 c b", bracket: BRACE },
  w9f: { parameters: "j₁ j₂ j₃ j₄ j₅ j₆ j₇ j₈ j₉", example: "a+1/2 b+1/2 c a b c 1/2 1/2 1", bracket: BRACE },
  cg: { parameters: "j₁ m₁ j₂ m₂ J M", example: "l m-1/2 1/2 1/2 l+1/2 m", bracket: "M10 0L1 50L10 100" },
};

/** A symbol's own array of arguments, between its own brackets. */
export class Grid {
  private readonly cells: HTMLElement;
  private readonly choices: readonly HTMLInputElement[];
  private name = "";

  constructor(private readonly root: HTMLElement) {
    this.cells = find(root, ".cells", HTMLElement);
    this.choices = [...root.querySelectorAll<HTMLInputElement>("[type=radio]")];
    this.lay("w3f");
  }

  private get inputs(): HTMLInputElement[] {
    return [...this.cells.querySelectorAll("input")];
  }

  get call(): string {
    return `${this.name}(${this.inputs.map(({ value }) => value.trim()).join(", ")})`;
  }

  get fields(): Fields {
    return Object.fromEntries(this.inputs.map(({ name, value }) => [name, value]));
  }

  /** Takes in the user's change to a control, and tells whether it was one of the grid's. */
  accept(control: Element): boolean {
    const choice = this.choices.find((own) => own === control);
    if (choice) this.show({ name: choice.value, args: SHAPES[choice.value]?.example.split(" ") ?? [] });
    else if (this.cells.contains(control)) this.check(this.name);
    return this.root.contains(control);
  }

  /** Mirrors a typed call. The cells are left empty if it is not a symbol that has a grid. */
  show(symbol: LoneSymbol | undefined): void {
    const fitting = symbol && SHAPES[symbol.name] ? symbol : undefined;
    if (fitting && fitting.name !== this.name) this.lay(fitting.name);
    this.check(fitting?.name);
    this.inputs.forEach((input, i) => (input.value = fitting?.args[i] ?? ""));
  }

  private check(name: string | undefined): void {
    for (const choice of this.choices) choice.checked = choice.value === name;
  }

  private lay(name: string): void {
    const { parameters = "", bracket = "" } = SHAPES[name] ?? {};
    this.name = this.cells.dataset.symbol = name;
    for (const path of this.root.querySelectorAll("path")) path.setAttribute("d", bracket);
    this.cells.replaceChildren(
      ...parameters
        .split(" ")
        .map((label, i) => element("input", { name: cellField(i), placeholder: label, "aria-label": label })),
    );
  }
}
