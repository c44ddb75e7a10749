import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each layer may import those before it, and no others. */
const LAYERS = [
  ["model"],
  ["core"],
  ["translation"],
  ["serializers"],
  ["dialects"],
  ["commands"],
  ["index", "formats", "format-types", "instance", "standard", "detect"],
  ["files"],
  ["entries"],
  ["cli"],
];
const FILE_PARSERS = ["yaml", "jsonc-parser", "toml-eslint-parser", "dot-properties", "diff"];

const forbid = (regex, message) => ({ regex, message });
const imports = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });

const NO_NODE = forbid(`^(?:node:.*|${builtinModules.join("|")}|commander)$`, "Only src/cli may use Node.");
const NO_PARSIMMON = forbid(
  "^#?parsimmon$",
  "Build on grammars/primitives.ts, and run grammars through grammars/run.ts.",
);
const NO_FILE_PARSERS = forbid(`^(?:${FILE_PARSERS.join("|")})$`, "Importing inksac loads Parsimmon and nothing else.");

function layerConfig(names, index) {
  const [first] = names;
  const isRoot = names.length > 1;
  const above = LAYERS.slice(index + 1).flat();
  const upwards = forbid(
    `^${isRoot ? "\\./" : "(?:\\.\\./)+"}(?:${above.join("|")})(?:/|\\.js$)`,
    "Imports point one way; see docs/architecture.md.",
  );
  return {
    files: [isRoot ? "src/*.ts" : `src/${first}/**`],
    rules: imports(
      NO_PARSIMMON,
      ...(first === "cli" ? [] : [NO_NODE, upwards]),
      ...(["files", "cli"].includes(first) ? [] : [NO_FILE_PARSERS]),
      ...(first === "model" ? [forbid("^(?!\\./)", "The model imports nothing.")] : []),
    ),
  };
}

const KEYED_BY_INPUT =
  "Parsimmon keeps a global table keyed by the input, so __proto__ would write onto Object.prototype.";

export default defineConfig(
  { ignores: ["dist", "docs/site"] },
  js.configs.recommended,
  {
    rules: {
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-control-regex": "off",
      eqeqeq: "error",
    },
  },
  { files: ["**/*.js", "test/**"], languageOptions: { globals: globals.node } },
  { files: ["**/*.js"], rules: { "no-unused-vars": ["error", { ignoreRestSiblings: true }] } },
  { files: ["docs/site.js"], languageOptions: { globals: globals.browser } },
  { files: ["test/**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["src/**/*.ts", "grammars/**/*.ts", "docs/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/only-throw-error": ["error", { allow: ["Refusal"] }],
      // A format's functions take no `this`, and are passed around as they are.
      "@typescript-eslint/unbound-method": "off",
    },
  },
  {
    files: ["src/**", "grammars/**"],
    ignores: ["src/cli/**"],
    rules: { "no-restricted-globals": ["error", "process", "Buffer", "console", "require", "global"] },
  },
  ...LAYERS.map(layerConfig),
  {
    files: ["grammars/**"],
    rules: {
      ...imports(forbid("^(?!\\./)", "A grammar imports only other grammars and the primitives.")),
      "no-restricted-syntax": [
        "error",
        {
          selector: "CallExpression > MemberExpression.callee[property.name=/^(parse|tryParse|mark|node)$/]",
          message: KEYED_BY_INPUT,
        },
        { selector: "MemberExpression[object.name='Parsimmon'][property.name='index']", message: KEYED_BY_INPUT },
        {
          selector: "MemberExpression[object.name='Parsimmon'][property.name!=/^(lazy|index)$/]",
          message: "Browsers get only Parsimmon's constructor and lazy. Add this to build.config.js first.",
        },
      ],
    },
  },
  {
    files: ["grammars/primitives.ts", "grammars/run.ts"],
    rules: imports(forbid("^(?!\\./|#?parsimmon$)", "Only Parsimmon.")),
  },
  { files: ["docs/playground/*.ts"], rules: imports(forbid("^\\.\\./", "The playground uses only the public API.")) },
);
