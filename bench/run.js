// Usage: node bench/run.js [section ...]     (after a build; all sections if none is named)
import { cpus } from "node:os";

/** Each is a module in this folder whose default export measures, and prints with report.js. */
const SECTIONS = ["doubles", "warmup", "huge", "families", "rows", "exact", "formulas", "tables", "sums", "startup"];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : SECTIONS;
const unknown = chosen.find((name) => !SECTIONS.includes(name));
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}". Choose from: ${SECTIONS.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus()[0].model.trim()}, ${cpus().length} cores`);
for (const name of chosen) {
  const { default: section } = await import(`./${name}.js`);
  await section();
}
