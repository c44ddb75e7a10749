// What a plugin says of itself in its jar, for Paper, Bukkit, BungeeCord and Velocity.
import { FAILSAFE_SCHEMA, load, YAMLException } from "js-yaml";
import { asStandardYaml } from "../syntaxes/snake-yaml.js";

export interface Descriptor {
  /** The plugin's folder has one of these names. A jar for several platforms may have one for each. */
  readonly names: readonly string[];
  /** The plugins without which it does not start. */
  readonly dependencies: readonly string[];
  /** The Maven coordinates of what the server downloads for it. */
  readonly libraries: readonly string[];
}

/** Paper's own descriptor has no `libraries`, so build tools put that list into a file beside it. */
export const isDescriptorFile = (name: string): boolean =>
  /^(?:(?:paper-)?plugin\.yml|bungee\.yml|velocity-plugin\.json|paper-libraries\.(?:json|yml))$/.test(name);

type Fields = Readonly<Record<string, unknown>>;

const fieldsOf = (value: unknown): Fields => (typeof value === "object" && value !== null ? { ...value } : {});

const textsOf = (value: unknown): string[] => [value].flat().filter((item) => typeof item === "string");

/** JSON is YAML too. Every scalar is read as a string, and a repeated key is allowed, as it is by servers. */
function parse(content: Uint8Array): Fields {
  try {
    const { text } = asStandardYaml(new TextDecoder().decode(content));
    return fieldsOf(load(text, { schema: FAILSAFE_SCHEMA, json: true }));
  } catch (error) {
    if (error instanceof YAMLException) return {};
    throw error;
  }
}

/** Paper has `dependencies: { server: { Name: { required } } }`, and takes a missing `required` for true. */
function paperDependencies({ dependencies }: Fields): string[] {
  const entries = Object.entries(fieldsOf(fieldsOf(dependencies).server));
  return entries.filter(([, details]) => fieldsOf(details).required !== "false").map(([name]) => name);
}

/** Velocity has `dependencies: [{ id, optional }]`. */
function velocityDependencies({ dependencies }: Fields): string[] {
  const all = Array.isArray(dependencies) ? dependencies.map(fieldsOf) : [];
  return all.filter(({ optional }) => optional !== "true").flatMap(({ id }) => textsOf(id));
}

function dependenciesOf(fields: Fields): string[] {
  return [
    ...textsOf(fields.depend),
    ...textsOf(fields.depends),
    ...paperDependencies(fields),
    ...velocityDependencies(fields),
  ];
}

/** What some descriptor files say together. */
export function readDescriptor(files: readonly Uint8Array[]): Descriptor {
  const all = files.map(parse);
  return {
    names: all.flatMap(({ id, name }) => [...textsOf(id), ...textsOf(name)]),
    dependencies: all.flatMap(dependenciesOf),
    // In a file of libraries, `dependencies` lists them.
    libraries: all.flatMap(({ libraries, dependencies }) => [...textsOf(libraries), ...textsOf(dependencies)]),
  };
}
