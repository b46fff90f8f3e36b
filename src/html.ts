export { type MarkupOptions, toHtml, toMathml } from "./api/markup.js";
export { tableToHtml } from "./api/table-page.js";
