export { type MarkupOptions, toHtml, toMathml } from "./api/markup/markup.js";
export { tableToHtml } from "./api/markup/table-page.js";
