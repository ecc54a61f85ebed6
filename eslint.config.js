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

/** Holds one folder to the layers it may import: `values` for anything, `types` for `import type` alone. */
function layer(folder, { values = [], types = [] }) {
  const own = folder.split("/").at(-1);
  const patterns = LAYERS.filter((name) => name !== own && !values.includes(name)).map((name) => ({
    regex: `^(\\.\\./)+(src/)?${name}/`,
    allowTypeImports: types.includes(name),
    message: `${folder} may not import ${name}: see docs/architecture.md.`,
  }));
  return {
    files: [`${folder}/**/*.ts`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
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
  layer("src/model", {}),
  layer("src/stats", {}),
  layer("opt", { values: ["model"] }),
  layer("sim", { values: ["model", "stats"] }),
  layer("src/results", { values: ["model"], types: ["stats", "sim"] }),
  layer("src/io", { values: ["model", "results"], types: ["stats", "sim"] }),
  layer("src/workflows", { values: ["model", "stats", "opt", "sim", "results"] }),
  layer("src/experiments", { values: ["model", "stats", "opt", "sim", "results", "io", "workflows"] }),
  layer("reports", { values: ["model", "results"], types: ["stats", "sim"] }),
);
