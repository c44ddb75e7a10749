import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** The layers of the library. Each may import those before it, and no others. The apps stand on top. */
const LAYERS = [
  "model",
  "core",
  "translation",
  "serializers",
  "dialects",
  "layout",
  "commands",
  "api",
  "files",
  "editor",
  "entries",
];
const FILE_PARSERS = [
  "js-yaml",
  "jsonc-parser",
  "toml-eslint-parser",
  "dot-properties",
  "diff",
  "iconv-lite",
  "chardet",
  "fflate",
  "picomatch.*",
];
const NODE_APPS = ["src/apps/{cli,disk,language-server,vscode}/**", "src/apps/wording.ts"];
const DIALECTS = "allay|minimessage|scroll|ampersand|section|sponge|minedown|quicktext|discord";

const forbid = (regex, message) => ({ regex, message });
const imports = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });

const NO_NODE = forbid(`^(?:node:.*|${builtinModules.join("|")}|commander)$`, "Only the apps may use Node.");
const NO_PARSIMMON = forbid("^parsimmon$", "Parsers belong in grammars/, and are run by grammars/combinators/run.ts.");
const NO_FILE_PARSERS = forbid(`^(?:${FILE_PARSERS.join("|")})$`, "Importing inksac loads Parsimmon and nothing else.");

const NO_DIALECT = forbid("/dialects/", "Ask the format, from the table of formats.");

function layerConfig(name, index) {
  const upwards = forbid(
    `^(?:\\.\\./)+(?:${[...LAYERS.slice(index + 1), "index", "apps"].join("|")})(?:/|\\.js$)`,
    "Imports point one way; see docs/architecture.md.",
  );
  return {
    files: [`src/${name}/**`],
    rules: imports(
      NO_PARSIMMON,
      NO_NODE,
      upwards,
      name === "files" || name === "editor" ? NO_DIALECT : NO_FILE_PARSERS,
      ...(name === "model" ? [forbid("^(?!\\./)", "The model imports nothing.")] : []),
    ),
  };
}

/** `wayOut` matches the start of a relative import that leaves the playground's folder from one of these files. */
function playgroundConfig(files, wayOut) {
  const onlyPublicApi = forbid(wayOut, "The playground uses only the public API.");
  return { files: [`src/apps/playground/${files}`], rules: imports(NO_NODE, NO_PARSIMMON, onlyPublicApi) };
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
    files: ["src/**/*.ts", "grammars/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/only-throw-error": ["error", { allow: ["GrammarError"] }],
      // A format's functions take no `this`, and are passed around as they are.
      "@typescript-eslint/unbound-method": "off",
    },
  },
  {
    files: ["src/**", "grammars/**"],
    ignores: NODE_APPS,
    rules: { "no-restricted-globals": ["error", "process", "Buffer", "console", "require", "global"] },
  },
  ...LAYERS.map(layerConfig),
  {
    files: NODE_APPS,
    rules: imports(NO_PARSIMMON, NO_DIALECT, forbid("/playground/", "What two apps need lives in the library.")),
  },
  playgroundConfig("*.ts", "^\\.\\./"),
  playgroundConfig("*/**/*.ts", "^\\.\\./\\.\\./"),
  {
    files: ["src/files/**", "src/editor/**", "src/api/detect.ts", ...NODE_APPS],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: `:matches(Literal[value=/^(${DIALECTS})$/], Literal[regex.pattern=/${DIALECTS}/], TemplateElement[value.raw=/^(${DIALECTS})$/])`,
          message: "Ask the format what it can do. Never compare a dialect's name.",
        },
      ],
    },
  },
  {
    files: ["grammars/**"],
    rules: {
      ...imports(forbid("^(?!\\.|parsimmon$)|/src/", "A grammar imports only Parsimmon and other grammars.")),
      "no-restricted-syntax": [
        "error",
        {
          selector: "CallExpression > MemberExpression.callee[property.name=/^(parse|tryParse|mark|node)$/]",
          message: KEYED_BY_INPUT,
        },
        { selector: "MemberExpression[object.name='Parsimmon'][property.name='index']", message: KEYED_BY_INPUT },
      ],
    },
  },
);
