import type { Typeset } from "./protocol.js";

type Attributes = Readonly<Record<string, string | number>>;
type Child = Node | string;

function filledIn<Type extends Element>(node: Type, attributes: Attributes, children: readonly Child[]): Type {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filledIn(document.createElement(tag), attributes, children);
}

export function shape(tag: keyof SVGElementTagNameMap, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return filledIn(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** An element that index.html must have. */
export function find<Type extends Element>(root: ParentNode, selector: string, type: new () => Type): Type {
  const found = root.querySelector(selector);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${selector}.`);
}

/** Replaces each placeholder with the template that it names, which may hold placeholders itself. */
export function expandTemplates(root: ParentNode): void {
  for (let place; (place = root.querySelector<HTMLElement>("[data-template]"));)
    place.replaceWith(find(document, `#${place.dataset.template}`, HTMLTemplateElement).content.cloneNode(true));
}

export function math({ html }: Typeset): HTMLElement {
  const node = element("span", { class: "math" });
  node.innerHTML = html;
  return node;
}

/** A box that scrolls sideways, by keyboard too. */
export function scroller(label: string, ...children: Child[]): HTMLElement {
  return element("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": label }, ...children);
}

/** A word, and after it formulas that wrap between one another. Nothing if there are none. */
export function clause(word: string, items: readonly Typeset[], ending = ""): HTMLElement[] {
  if (items.length === 0) return [];
  const listed = items.map((item, i) => element("span", {}, math(item), i + 1 < items.length ? "," : ending));
  return [element("p", { class: "clause" }, element("span", { class: "word" }, word), ...listed)];
}

export function save(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  // The browser has long since started reading by then.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

type Choices = Readonly<Record<string, { readonly title: string }>>;

/** Fills a menu of formats. The first is chosen by default. */
export function listFormats(menu: HTMLSelectElement, formats: Choices): void {
  menu.append(...Object.entries(formats).map(([value, { title }], i) => new Option(title, value, i === 0, i === 0)));
}

/** Adds names, with a capital, to the menu for a field. */
export function listNames(root: ParentNode, field: string, names: readonly string[]): void {
  const options = names.map((name) => new Option(name[0].toUpperCase() + name.slice(1), name));
  root.querySelector(`select[name=${field}]`)?.append(...options);
}
