import { NEWEST } from "../../core/versions.js";
import {
  BARE,
  textOf,
  type Component,
  type NbtComponent,
  type PlayerProfile,
  type TranslationArgument,
} from "../../model/component.js";
import { InksacError, show } from "../../model/error.js";
import { isInt32, type NbtNumber } from "../../model/nbt.js";
import type { Mutable } from "../../model/style.js";
import type { Field } from "./field.js";
import { readComponent, readId, tryComponent, tryReading } from "./read.js";
import {
  isWholeInJson,
  nbtProblem,
  PLAIN_WITH_INTERPRET,
  profileProblem,
  selectorProblem,
  type Problem,
} from "./rules.js";

const SOURCES = ["entity", "block", "storage"] as const;

/** A kind of content, as the key `type` names it. */
type Kind = "text" | "translatable" | "keybind" | "score" | "selector" | "nbt" | "object";

/** The kinds that a compound has the key of, in the order in which the game tries them. */
function kindsIn(field: Field): Kind[] {
  const kinds: Kind[] = [];
  if (field.peek("text")) kinds.push("text");
  if (field.peek("translate")) kinds.push("translatable");
  if (field.peek("keybind")) kinds.push("keybind");
  if (field.peek("score")) kinds.push("score");
  if (field.peek("selector")) kinds.push("selector");
  if (field.peek("nbt")) kinds.push("nbt");
  if (field.peek("sprite") ?? field.peek("player")) kinds.push("object");
  return kinds;
}

/** Which of `choices` the field `key` names. Any other value is reported and ignored. */
function readChoice<T extends string>(owner: Field, key: string, choices: readonly T[]): T | undefined {
  const field = owner.get(key);
  if (!field) return undefined;
  const choice = choices.find((name) => name === field.node.value);
  return choice ?? field.ignore(`${field.describe()} does not fit the other keys`);
}

/**
 * Of several contents or sources, the game takes the first that it can read. If it can read none, the fault of the
 * first is given. Lenient reading forgives most faults, so it tries only the first.
 */
function readFirst<Choice>(field: Field, choices: readonly Choice[], read: (choice: Choice) => Component): Component {
  if (choices.length === 1 || !field.reading.strict) return read(choices[0]!);
  const faults: InksacError[] = [];
  for (const choice of choices) {
    const content = tryReading(field, () => read(choice));
    if (content instanceof InksacError) {
      faults.push(content);
      continue;
    }
    for (const { reason, span } of faults)
      field.reading.call.warn("game/ignored", `${reason}, so it is left out`, span);
    return content;
  }
  throw faults[0]!;
}

/** The one of `present` that the field `key` names, or else all of them. */
function choicesOf<T extends string>(owner: Field, key: string, present: readonly T[]): readonly T[] {
  const named = readChoice(owner, key, present);
  return named ? [named] : present;
}

function isWellFormed(field: Field, kind: Kind): boolean {
  if (kind === "score") {
    const score = field.as({}, field.peek("score"));
    return score.peek("name")?.type === "string" && score.peek("objective")?.type === "string";
  }
  if (kind === "nbt" && !SOURCES.some((source) => field.peek(source))) return false;
  return kind === "object" || field.peek(kind === "translatable" ? "translate" : kind)?.type === "string";
}

function forgiveProblem(field: Field, problem: Problem): void {
  if (problem) field.forgive(problem);
}

const isPrimitive = ({ node }: Field): boolean => typeof node.value !== "object";

/** A field that the game treats as absent when its type is wrong. */
function lenientField(owner: Field, key: string, fits: (field: Field) => boolean): Field | undefined {
  const field = owner.get(key);
  if (!field || fits(field)) return field;
  field.warn("game/ignored", `${field.describe()} does not fit here, so it is left out`);
  return undefined;
}

/** A separator or a fallback. One that cannot be read is left out, unless it `mustBeValid`. */
function readEmbedded<Key extends string>(
  owner: Field,
  key: Key,
  depth: number,
  mustBeValid = owner.reading.strict,
): Partial<Record<Key, Component>> | undefined {
  const field = owner.get(key)?.as({ repairs: false });
  const read = field && tryComponent(field, depth);
  if (!read) return undefined;
  if (!(read instanceof Error)) return { [key]: read } as Record<Key, Component>;
  if (mustBeValid) throw read;
  owner.reading.call.warn("game/ignored", `${read.reason}, so the ${key} is left out`, read.span);
  return undefined;
}

/** The game takes JSON's `5.0` for a whole number, and shows it as 5. */
function withoutEmptyFraction(value: number): NbtNumber {
  if (!isWholeInJson(value)) return { type: "double", value };
  return isInt32(value) ? { type: "int", value: value | 0 } : { type: "long", value: BigInt(value) };
}

export function readArgument(field: Field, depth: number): TranslationArgument {
  const { node } = field;
  if (node.type === "double" && field.reading.json) return withoutEmptyFraction(node.value);
  if (node.type === "boolean" && !field.reading.json) return { type: "byte", value: Number(node.value) };
  if (node.type === "boolean" || field.number !== undefined) return field.tag() as TranslationArgument;
  return readComponent(field, depth);
}

function readTranslation(field: Field, depth: number): Component {
  const key = field.require("translate").string();
  const args = field.get("with")?.requireItems((item) => readArgument(item, depth)) ?? [];
  const fallback = lenientField(field, "fallback", ({ node }) => node.type === "string");
  return { type: "translatable", key, args, ...(fallback && { fallback: fallback.string() }), ...BARE };
}

function readScore(score: Field): Component {
  const name = score.require("name").string();
  const objective = score.require("objective").string();
  const value = lenientField(score, "value", isPrimitive)?.as({ strict: false, json: true }).string();
  score.finish();
  return { type: "score", name, objective, ...(value !== undefined && { value }), ...BARE };
}

/** The game treats a flag of an NBT value as absent if it is no boolean. Lenient reading also takes "true" and 1. */
function readNbtFlag(owner: Field, key: string): boolean | undefined {
  const { strict, json } = owner.reading;
  const isBoolean = ({ node, number }: Field): boolean => node.type === "boolean" || (number !== undefined && !json);
  return lenientField(owner, key, strict ? isBoolean : isPrimitive)?.boolean();
}

function readNbtFrom(source: NbtComponent["source"], field: Field, depth: number): Component {
  const component: NbtComponent = {
    type: "nbt",
    path: field.require("nbt").string(),
    source,
    target: field.require(source).string(),
    ...(readNbtFlag(field, "interpret") && { interpret: true }),
    ...(readNbtFlag(field, "plain") && { plain: true }),
    // The game treats a separator that it cannot read as absent here, though not beside a selector.
    ...readEmbedded(field, "separator", depth, false),
    ...BARE,
  };
  const hasBothFlags = component.interpret && component.plain;
  forgiveProblem(field, hasBothFlags ? PLAIN_WITH_INTERPRET : nbtProblem(component, NEWEST));
  return component;
}

function readNbt(field: Field, depth: number): Component {
  const present = SOURCES.filter((source) => field.peek(source));
  const sources = choicesOf(field, "source", present);
  if (sources.length === 0) field.fail('"nbt" needs one of "block", "entity" and "storage"');
  return readFirst(field, sources, (source) => readNbtFrom(source, field, depth));
}

function readProperties(field: Field): PlayerProfile["properties"] {
  const { node } = field;
  if (node.type === "compound") {
    return node.value.flatMap(([name, list]) => {
      const values = field.as({}, list).items() ?? field.ignore(`the values of ${show(name)} are not a list`) ?? [];
      return values.map((value) => ({ name, value: value.string() }));
    });
  }
  return field.requireItems((item) => {
    const signature = item.get("signature")?.string();
    return {
      name: item.require("name").string(),
      value: item.require("value").string(),
      ...(signature !== undefined && { signature }),
    };
  });
}

function readProfileId(field: Field): string | undefined {
  const id = field.uuid();
  if (id && field.node.type === "string") field.forgive("a head's id must be four integers");
  return id;
}

function readProfile(field: Field): PlayerProfile {
  if (field.node.type !== "compound") return { name: field.string() };
  const profile: Mutable<PlayerProfile> = {};
  for (const key of ["name", "texture", "cape", "elytra"] as const) {
    const text = field.get(key)?.string();
    if (text !== undefined) profile[key] = text;
  }
  const idField = field.get("id");
  const id = idField && readProfileId(idField);
  const properties = field.get("properties");
  const model = readChoice(field, "model", ["wide", "slim"]);
  field.finish();
  return {
    ...profile,
    ...(id && { id }),
    ...(properties && { properties: readProperties(properties) }),
    ...(model && { model }),
  };
}

function readSprite(field: Field, depth: number): Component {
  const fallback = readEmbedded(field, "fallback", depth);
  const sprite = readId(field.require("sprite"));
  const atlas = field.get("atlas");
  return { type: "sprite", sprite, ...(atlas && { atlas: readId(atlas) }), ...fallback, ...BARE };
}

function readHead(field: Field, depth: number): Component {
  const fallback = readEmbedded(field, "fallback", depth);
  const profile = readProfile(field.require("player"));
  forgiveProblem(field, profileProblem(profile));
  return { type: "playerHead", profile, hat: field.get("hat")?.boolean() ?? true, ...fallback, ...BARE };
}

function readObject(field: Field, depth: number): Component {
  const present = (["atlas", "player"] as const).filter((kind) => field.peek(kind === "atlas" ? "sprite" : kind));
  return readFirst(field, choicesOf(field, "object", present), (kind) =>
    kind === "atlas" ? readSprite(field, depth) : readHead(field, depth),
  );
}

function readSelector(field: Field, depth: number): Component {
  const pattern = field.require("selector");
  forgiveProblem(pattern, selectorProblem(pattern.string(), NEWEST));
  return { type: "selector", pattern: pattern.string(), ...readEmbedded(field, "separator", depth), ...BARE };
}

function readKind(kind: Kind, field: Field, depth: number): Component {
  switch (kind) {
    case "text":
      return textOf(field.require("text").string());
    case "translatable":
      return readTranslation(field, depth);
    case "keybind":
      return { type: "keybind", key: field.require("keybind").string(), ...BARE };
    case "score":
      return readScore(field.require("score"));
    case "selector":
      return readSelector(field, depth);
    case "nbt":
      return readNbt(field, depth);
    case "object":
      return readObject(field, depth);
  }
}

/** The content of a compound, as a component without style or children. */
export function readContent(field: Field, depth: number): Component {
  const kinds = choicesOf(field, "type", kindsIn(field));
  if (kinds.length === 0) {
    field.repair(
      "a component needs one of text, translate, keybind, score, selector, nbt, sprite and player",
      "it has empty text",
    );
    return textOf("");
  }
  if (kinds.length === 1) return readKind(kinds[0]!, field, depth);
  const wellFormed = kinds.filter((kind) => isWellFormed(field, kind));
  return readFirst(field, wellFormed.length > 0 ? wellFormed : kinds, (kind) => readKind(kind, field, depth));
}
