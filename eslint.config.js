import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const LAYERS = [
  "model",
  "io",
  "stats",
  "opt",
  "sim",
  "results",
  "workflows",
  "experiments",
  "reports",
  "cli",
];

const NODE_ONLY = "Only a node/ folder may use Node: the rest also runs in a browser.";

/** Node's built-ins and globals, the project's node/ folders, and HiGHS, which is passed in. */
const WITHOUT_NODE = {
  imports: [
    { regex: `^(node:.*|${builtinModules.join("|")})$|(^|/)node/`, message: NODE_ONLY },
    { regex: "^highs$", allowTypeImports: true, message: NODE_ONLY },
  ],
  rules: {
    "no-restricted-globals": [
      "error",
      ...Object.keys(globals.node).filter((name) => !(name in globals.worker)),
    ],
    "no-restricted-syntax": [
      "error",
      { selector: "ImportExpression, MetaProperty[meta.name='import']", message: NODE_ONLY },
    ],
  },
};

/**
 * Holds one folder to the layers it may import: `values` for anything, `types` for `import type` alone.
 * It may also import the single `files` of other layers.
 * A `portable` folder uses nothing of Node outside its own node/ folder.
 */
function layer(folder, { values = [], types = [], files = [], portable = false }) {
  const allowed = [folder.split("/").at(-1), ...values];
  const patterns = LAYERS.filter((name) => !allowed.includes(name)).map((name) => ({
    regex: `^(\\.\\./)+(src/)?${files.map((file) => `(?!${file}$)`).join("")}${name}/`,
    allowTypeImports: types.includes(name),
    message: `${folder} may not import ${name}: see docs/architecture.md.`,
  }));
  const restricted = (list) => ({
    "@typescript-eslint/no-restricted-imports": ["error", { patterns: list }],
  });
  const sources = [`${folder}/**/*.ts`];
  const anywhere = { files: sources, rules: restricted(patterns) };
  if (!portable) return anywhere;
  const rules = { ...restricted([...patterns, ...WITHOUT_NODE.imports]), ...WITHOUT_NODE.rules };
  return [anywhere, { files: sources, ignores: [`${folder}/node/**`], rules }];
}

export default defineConfig(
  { ignores: ["dist", "sealift-out"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["test/**/*.ts", "*.ts"],
    extends: [tseslint.configs.recommended],
  },
  {
    files: ["{src,opt,sim,reports}/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  layer("src/model", { portable: true }),
  layer("src/stats", { portable: true }),
  layer("src/node", {}),
  layer("opt", { values: ["model", "node"], portable: true }),
  layer("sim", { values: ["model", "stats", "node"], portable: true }),
  layer("src/results", { values: ["model"], types: ["stats", "sim"], portable: true }),
  layer("src/io", { values: ["model", "node", "results"], types: ["stats", "sim"] }),
  layer("src/workflows", { values: ["model", "node", "stats", "opt", "sim", "results"] }),
  layer("src/experiments", {
    values: ["model", "node", "stats", "opt", "sim", "results", "io", "workflows"],
  }),
  // Results of the first release lack the day at a confidence, so a page works it out by the simulator's rule.
  layer("reports", {
    values: ["model", "node", "results"],
    types: ["stats", "sim"],
    files: ["sim/analysis/confidence.js"],
  }),
  layer("reports/explore", {
    values: ["model", "results", "io", "sim", "opt", "workflows"],
    types: ["stats"],
    portable: true,
  }),
  layer("reports/workbook", { values: ["model", "results", "io"], types: ["stats", "sim"] }),
);
