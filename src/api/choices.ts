// What users choose among. Nothing here loads the engine, so flags and menus can be built before it is needed.
export {
  type Format,
  jsonError,
  RESULT_FORMATS,
  type ResultFormat,
  type Style,
  STYLES,
} from "../render/format-list.js";
export { LAYOUTS, TABLE_FORMATS, type TableFormat } from "../tables/table-choices.js";

export const namesOf = <Name extends string>(choices: Readonly<Record<Name, unknown>>): Name[] =>
  Object.keys(choices) as Name[];
export { isLatex } from "../input/latex/detection.js";
