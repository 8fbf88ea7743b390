import js from "@eslint/js";
import globals from "globals";

const given = (...names) => Object.fromEntries(names.map((name) => [name, "readonly"]));

// The paths start at the top of the checkout, where ./dev lint runs ESLint.
export default [
    { ignores: ["build/", "build-*/", ".cache/"] },
    js.configs.recommended,
    { rules: { "curly": "error", "eqeqeq": "error", "no-shadow": "error", "no-var": "error", "prefer-const": "error" } },
    {
        files: ["ports/web/*.js", "tests/web/*.js"],
        languageOptions: { globals: { ...globals.browser, ...given("createFovscope", "VERSION", "PROGRAM_BYTES") } },
    },
    { files: ["ports/web/tools/*.js", "tests/web/*.js"], languageOptions: { globals: globals.node } },
    {
        files: ["app/platform/web/*.js"],
        languageOptions: { globals: { ...globals.browser, ...given("mergeInto", "LibraryManager", "wasmTable") } },
    },
];
