import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { languageOptions: { sourceType: "script", globals: globals.browser } },
  {
    files: ["src/assets/site/*.js"],
    languageOptions: { sourceType: "module", globals: { startStepper: "readonly" } },
  },
  {
    files: ["src/webassembly/*.js"],
    languageOptions: { sourceType: "module", globals: { ...globals.worker, wordBoxes: "readonly" } },
  },
  { files: ["**/*.mjs"], languageOptions: { sourceType: "module", globals: globals.node } },
];
