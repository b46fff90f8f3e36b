import { isLatex, LAYOUTS, STYLES } from "../../src/api/choices.js";
import { element, expandTemplates, find, listNames } from "./dom.js";
import { clearProblem, showProblem } from "./parts/problem.js";
import type { Fields } from "./protocol.js";
import { Task } from "./task.js";
import type { JobName, PartOf } from "./worker/jobs.js";

/** Milliseconds of quiet typing before the work starts. */
const TYPING_PAUSE = 120;

/** The first example is the one that a view opens on. */
export type Examples = readonly (readonly [title: string, fields: Readonly<Record<string, string>>])[];

export type Control = HTMLInputElement | HTMLSelectElement;

const isControl = (target: unknown): target is Control =>
  target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
const isCheckbox = (control: Control): control is HTMLInputElement => control.type === "checkbox";

/** Browsers leave these marks alone in a fragment, and a call is far easier to read with them. */
function addressOf(view: string, fields: Iterable<[string, string]>): string {
  const encoded = (text: string) =>
    encodeURIComponent(text).replace(/%(2[BCF]|3[AD])/g, (mark) => decodeURIComponent(mark));
  return `#${view}?${[...fields].map((entry) => entry.map(encoded).join("=")).join("&")}`;
}

/** A form whose fields live in the page's address, and whose job runs again whenever one of them changes. */
export abstract class View<Name extends JobName = JobName> {
  readonly form: HTMLFormElement;
  private readonly tab: HTMLAnchorElement;
  private readonly task: Task;
  private state = new Map<string, string>();
  private timer: number | undefined;

  constructor(
    readonly name: Name,
    private readonly examples: Examples,
  ) {
    this.form = find(document, `form[data-view=${name}]`, HTMLFormElement);
    this.tab = find(document, `nav a[href="#${name}"]`, HTMLAnchorElement);
    this.task = this.addTask("Working");
    expandTemplates(this.form);
    listNames(this.form, "style", STYLES);
    listNames(this.form, "layout", LAYOUTS);
    find(this.form, ".examples", HTMLElement).append(
      ...examples.map(([title, fields]) => element("a", { href: addressOf(name, Object.entries(fields)) }, title)),
    );
    this.form.addEventListener("input", ({ target }) => isControl(target) && this.onInput(target));
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.submit();
    });
  }

  /** Shows one part of the job's answer. A promise holds the job back until it is kept. */
  protected abstract show(part: PartOf<Name>): Promise<void> | undefined;

  /** Called after the user has changed a control, or with none after all were read from the address. */
  protected adjust?(control?: Control): void;

  protected get fields(): Fields {
    return Object.fromEntries(this.state);
  }

  protected addTask(activity: string): Task {
    const task = new Task(activity, (problem) => showProblem(this.form, problem));
    find(document, ".tasks", HTMLElement).append(task.bar);
    return task;
  }

  /** Sets fields as though the user had. */
  protected set(fields: Readonly<Record<string, string>>): void {
    for (const [name, value] of Object.entries(fields)) this.store(name, value);
    for (const control of this.controls()) if (control.name in fields) this.restore(control);
  }

  /** Opens the view on the fields in an address; on its first example if there is no list of them. */
  open(query: string | undefined): void {
    // In a call, + is a plus sign and not a space.
    const given = query === undefined ? undefined : new URLSearchParams(query.replaceAll("+", "%2B"));
    this.state = new Map(given ?? Object.entries(this.examples[0][1]));
    for (const control of this.controls()) this.restore(control);
    this.adjust?.();
    this.form.hidden = false;
    this.tab.href = location.hash || `#${this.name}`;
    this.tab.ariaCurrent = "page";
    document.title = `${this.tab.textContent} · Wigner algebra`;
    this.refresh();
  }

  close(): void {
    clearTimeout(this.timer);
    this.task.stop();
    this.form.hidden = true;
    this.tab.ariaCurrent = null;
  }

  /** The controls that are kept in the address. */
  private controls(): Control[] {
    return [...this.form.elements].filter(isControl).filter((control) => !control.closest("[data-derived]"));
  }

  private store(name: string, value: string): void {
    if (value) this.state.set(name, value);
    else this.state.delete(name);
  }

  private restore(control: Control): void {
    const value = this.state.get(control.name);
    if (isCheckbox(control)) control.checked = value !== undefined;
    else if (control instanceof HTMLInputElement) control.value = value ?? "";
    else control.value = value ?? control.options.item(0)?.value ?? "";
  }

  private onInput(control: Control): void {
    const value = isCheckbox(control) ? (control.checked ? "1" : "") : control.value;
    if (this.controls().includes(control)) this.store(control.name, value);
    this.adjust?.(control);
    const names = this.controls().map(({ name }) => name);
    this.tab.href = addressOf(
      this.name,
      [...this.state].filter(([name]) => names.includes(name)),
    );
    if (control.closest("[data-passive]")) return history.replaceState(null, "", this.tab.href);
    this.invalidate();
    this.timer = setTimeout(() => this.submit(), TYPING_PAUSE);
  }

  /** What is on show no longer answers what is typed: it fades, and cannot be copied, until it is replaced. */
  private invalidate(): void {
    clearTimeout(this.timer);
    this.task.stop();
    clearProblem(this.form);
    for (const output of this.form.querySelectorAll<HTMLElement>(".output")) output.inert = true;
  }

  private submit(): void {
    history.replaceState(null, "", this.tab.href);
    this.refresh();
  }

  private refresh(): void {
    this.invalidate();
    // The choices for LaTeX show only once there is some.
    const reading = this.form.querySelector<HTMLElement>(".reading");
    if (reading) reading.hidden = !this.state.has("reading") && ![...this.state.values()].some(isLatex);
    const again = () => this.refresh();
    void this.task.run(this.name, this.fields, (part) => this.show(part), again);
  }
}

/** Marks an output as answering what is now typed, and gives it new content if there is any. */
export function renew(output: HTMLElement, content?: readonly (Node | string)[]): void {
  if (content) output.replaceChildren(...content);
  output.inert = false;
}
