import { element } from "../dom.js";
import type { Problem } from "../protocol.js";

/** Characters of the input shown on each side of a mistake. */
const CONTEXT = 24;

function excerpt(text: string, position: number): HTMLElement {
  const [fault = " ", ...after] = text.slice(position);
  const before = [...text.slice(0, position)];
  return element(
    "code",
    {},
    (before.length > CONTEXT ? "…" : "") + before.slice(-CONTEXT).join(""),
    element("mark", {}, fault),
    after.slice(0, CONTEXT).join("") + (after.length > CONTEXT ? "…" : ""),
  );
}

export function clearProblem(form: HTMLFormElement): void {
  form.querySelector(".problem")?.remove();
  for (const control of form.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  }
}

/** Puts the message under the field at fault, with the place marked; under the first card if no field is. */
export function showProblem(form: HTMLFormElement, { message, field, position }: Problem): void {
  clearProblem(form);
  const note = element("p", { class: "problem", id: `${form.dataset.view}-problem`, role: "alert" }, message);
  const named = field === undefined ? null : form.elements.namedItem(field);
  const control = named instanceof HTMLElement && !named.closest("[hidden]") ? named : undefined;
  control?.setAttribute("aria-invalid", "true");
  control?.setAttribute("aria-describedby", note.id);
  if (control instanceof HTMLInputElement && position !== undefined) note.append(excerpt(control.value, position));
  (control?.closest(".fields") ?? form.querySelector(".fields"))?.append(note);
}
