import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv/", "site/", "build/", "dist/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-throw-literal": "error",
      "no-var": "error",
      "object-shorthand": "error",
      "prefer-const": "error",
    },
  },
  { files: ["docs/**/*.js", "scripts/benchmark/*.js"], ignores: ["docs/assets/js/worker.js"], languageOptions: { globals: globals.browser } },
  { files: ["docs/assets/js/worker.js"], languageOptions: { globals: globals.worker } },
];
