// What passes between the page and its worker. The page asks for a job's parts one at a time, so that a long
// table never arrives faster than it is shown.

/** What the user has typed and chosen, by the name of each control. A box that is not ticked is absent. */
export type Fields = Readonly<Record<string, string | undefined>>;

/** Markup from KaTeX. Nothing else is ever put on the page as HTML. */
export interface Typeset {
  readonly html: string;
}

export interface Problem {
  readonly message: string;
  /** The name of the control at fault, and the place in its text. */
  readonly field?: string;
  readonly position?: number;
}

export type Job = (fields: Fields, report: (progress: string) => void) => Iterator<unknown>;

export type Request<JobName> =
  { readonly type: "start"; readonly job: JobName; readonly fields: Fields } | { readonly type: "next" };

export type Reply =
  | { readonly type: "part"; readonly part: unknown }
  | { readonly type: "problem"; readonly problem: Problem }
  | { readonly type: "done" };

export type Message = Reply | { readonly type: "progress"; readonly text: string };

export const valueField = (variable: string): string => `at.${variable}`;
export const fileField = (name: string): string => `file.${name}`;
export const cellField = (index: number): string => `cell.${index}`;
export const valueFields = (values: Readonly<Record<string, string | number>>): Record<string, string> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [valueField(name), String(value)]));
