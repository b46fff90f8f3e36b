import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder of src, and the folders that it may import from. */
const LAYERS = {
  numeric: [],
  symbolic: ["numeric"],
  recoupling: ["numeric", "symbolic"],
  input: ["numeric", "symbolic", "recoupling"],
  render: ["numeric", "symbolic", "recoupling"],
  tables: ["numeric", "symbolic", "recoupling", "input", "render"],
  verify: ["numeric", "symbolic", "recoupling", "input", "render"],
  api: ["numeric", "symbolic", "recoupling", "input", "render", "tables", "verify"],
};
const NODE_MODULES = { regex: "^node:", message: "Only src/cli may use Node's modules: the rest runs in a browser." };
const ONLY_THE_DOOR = {
  regex: `^(\\./|(\\.\\./)+(src/)?)(${LAYERS.api.join("|")})/`,
  message: "The library, the command line and the page import only from src/api.",
};

function restrict(files, ...patterns) {
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

function layerRule([layer, allowed]) {
  const others = [...Object.keys(LAYERS), "cli", "web"].filter((other) => other !== layer && !allowed.includes(other));
  return restrict([`src/${layer}/**`], NODE_MODULES, {
    regex: `^(\\.\\./)+((${others.join("|")})/|(index|html|mathjs)\\.js$)`,
    message: `src/${layer} may import only from: ${allowed.join(", ") || "itself"}.`,
  });
}

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  { files: ["web/**", "test/browser/**"], languageOptions: { globals: globals.browser } },
  Object.entries(LAYERS).map(layerRule),
  restrict(["src/cli/**"], ONLY_THE_DOOR),
  restrict(["src/*.ts", "web/src/**"], ONLY_THE_DOOR, NODE_MODULES, {
    regex: "/cli/",
    message: "The front doors stay apart.",
  }),
);
