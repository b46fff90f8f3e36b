// The arguments and selection rules of a book's table are linear in its labels, which go in steps of 1. So they are
// worked out for the first entry and for one step in each label, and any other entry's are integer shifts of those.
// In {a b c; 2 e f}, the rule a+e-f >= 0 grows by 1 with e and falls by 1 with f.
import type { LinearForm } from "../symbolic/algebra/linear-form.js";

type Forms = readonly LinearForm[];

/** `formsAt`, for labels that are integers away from `first`. Each of its forms must change by integers with them. */
export function fromNeighbours(formsAt: (labels: Forms) => Forms, first: Forms): (labels: Forms) => LinearForm[] {
  const origins = formsAt(first).map((form) => form.shared());
  const steps = first.map((label, k) =>
    formsAt(first.with(k, label.shifted(1))).map((form, i) => form.offset - origins[i].offset),
  );
  return (labels) => {
    const forms: LinearForm[] = [];
    for (let i = 0; i < origins.length; i++) {
      let shift = 0;
      for (let k = 0; k < labels.length; k++) shift += steps[k][i] * (labels[k].offset - first[k].offset);
      forms.push(origins[i].shifted(shift));
    }
    return forms;
  };
}
