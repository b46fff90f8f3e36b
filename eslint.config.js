import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each folder may import only from those before it. */
const LAYERS = ["numeric", "symbolic", "recoupling", "input", "render", "tables"];
const NODE_MODULES = { regex: "^node:", message: "Only src/cli may use Node's modules: the rest runs in a browser." };

function restrict(files, ...patterns) {
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

function layerRule(layer, position) {
  const later = [...LAYERS.slice(position + 1), "cli", "web"].join("|");
  return restrict([`src/${layer}/**`], NODE_MODULES, {
    regex: `^(\\.\\./)+((${later})/|(index|html)\\.js$)`,
    message: `src/${layer} may import only from the folders above it in docs/architecture.md.`,
  });
}

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  { files: ["web/**", "test/browser/**"], languageOptions: { globals: globals.browser } },
  LAYERS.map(layerRule),
  restrict(["src/*.ts", "web/src/**"], NODE_MODULES, { regex: "/cli/", message: "The front doors stay apart." }),
);
