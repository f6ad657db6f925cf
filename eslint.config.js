import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";

const viewer = { showReport: "readonly", unpack: "readonly", statusText: "readonly", marginText: "readonly" };

export default defineConfig(
  // The report's viewer is plain scripts that share their names.
  globalIgnores(["**/bin", "**/obj", "src/ItuFormats.Coordination/Data"]),
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...viewer } },
    rules: { "eqeqeq": "error", "prefer-const": "error", "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "insertAdjacentHTML" }] },
  },
);
