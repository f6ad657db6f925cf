import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";

const viewerNames = [
  "unpack", "looksOf", "createMap", "el", "headOf", "fieldsOf", "adviceOf", "groundsOf",
  "statusText", "lookText", "marginText", "fixed", "folded",
];
const viewer = Object.fromEntries(viewerNames.map(name => [name, "readonly"]));

export default defineConfig(
  // The report's viewer is plain scripts that share their names.
  globalIgnores(["**/bin", "**/obj", "src/ItuFormats.Coordination/Data"]),
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...viewer } },
    rules: { "eqeqeq": "error", "prefer-const": "error", "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "insertAdjacentHTML" }] },
  },
);
