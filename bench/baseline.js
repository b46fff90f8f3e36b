import { existsSync } from "node:fs";
import { resolve } from "node:path";

/** A file in dist/ of the earlier version that WIGNER_BASELINE names; undefined, with a message, if there is none. */
export function baselineFile(name) {
  const checkout = process.env.WIGNER_BASELINE;
  const path = checkout && resolve(checkout, "dist", name);
  if (path && existsSync(path)) return path;
  const reason = path ? `there is no ${path}` : "set WIGNER_BASELINE to the path of a built checkout";
  console.error(`The baseline is left out: ${reason}.`);
}
