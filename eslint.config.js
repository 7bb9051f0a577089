import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";
import { layers } from "./scripts/lint/layers.js";

const tests = ["**/*.test.ts", "test/**"];

export default defineConfig(
  { ignores: ["dist/", "**/generated/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.{ts,tsx}"],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: true } },
    plugins: { behest: { rules: { layers } } },
    rules: {
      "behest/layers": "error",
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-confusing-void-expression": "off",
      // Applications may make a hook async; the looper watches the promise.
      "@typescript-eslint/no-misused-promises": [
        "error",
        { checksVoidReturn: { inheritedMethods: false } },
      ],
      // It refuses every downcast to a class, though `as` already says that one is meant.
      "@typescript-eslint/no-unsafe-class-instance-assignment": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["proto/**", "services/session/kit/**"],
    ignores: tests,
    rules: {
      "no-restricted-globals": [
        "error",
        ...["Buffer", "process", "window", "document", "fetch", "console", "performance", "Date"],
        ...["setTimeout", "setInterval", "setImmediate"],
      ],
    },
  },
  {
    files: [...tests, "examples/**/*.ts"],
    extends: [ts.configs.disableTypeChecked],
    rules: {
      "behest/layers": "off",
      "@typescript-eslint/explicit-module-boundary-types": "off",
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
);
