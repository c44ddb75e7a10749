// The JSON Schema of a project file, for editors. The build saves it as dist/inksac.schema.json.
import { KEYS, TEXTS } from "./keys.js";

const settings = Object.fromEntries(
  Object.entries(KEYS).map(([name, { description, schema }]) => [name, { description, ...schema }]),
);

const override = {
  type: "object",
  required: ["files"],
  properties: {
    files: { description: "Globs of the files that this applies to, from this file's folder.", ...TEXTS },
    ...settings,
  },
  additionalProperties: false,
};

export const PROJECT_SCHEMA = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "inksac.yml",
  description: "What inksac should know of a server's plugins and data packs.",
  type: ["object", "null"],
  properties: {
    ...settings,
    overrides: {
      description: "Settings for some of the files. Later ones win.",
      type: ["array", "null"],
      items: override,
    },
  },
  additionalProperties: false,
};
