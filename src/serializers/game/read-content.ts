import { NEWEST } from "../../core/versions.js";
import {
  BARE,
  textOf,
  type Component,
  type NbtComponent,
  type PlayerProfile,
  type TranslationArgument,
} from "../../model/component.js";
import type { Mutable } from "../../model/style.js";
import type { Field } from "./field.js";
import { readComponent, readId, tryComponent } from "./read.js";
import { nbtProblem, PLAIN_WITH_INTERPRET, profileProblem, selectorProblem, type Problem } from "./rules.js";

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

/** A field that the game treats as absent when its type is wrong. */
function lenientField(owner: Field, key: string, fits: (field: Field) => boolean): Field | undefined {
  const field = owner.get(key);
  if (!field || fits(field)) return field;
  field.warn("game/ignored", `${field.describe()} does not fit here, so it is left out`);
  return undefined;
}

/** A separator or a fallback. The game treats one that it cannot read as absent. */
function readEmbedded<Key extends string>(
  owner: Field,
  key: Key,
  depth: number,
): Partial<Record<Key, Component>> | undefined {
  const field = owner.get(key)?.as({ repairs: false });
  const read = field && tryComponent(field, depth);
  if (!read) return undefined;
  if (!(read instanceof Error)) return { [key]: read } as Record<Key, Component>;
  owner.reading.call.warn("game/ignored", `${read.reason}, so the ${key} is left out`, read.span);
  return undefined;
}

export function readArgument(field: Field, depth: number): TranslationArgument {
  const { node } = field;
  if (node.type === "boolean" && !field.reading.json) return { type: "byte", value: Number(node.value) };
  if (node.type === "boolean" || field.number !== undefined) return field.tag() as TranslationArgument;
  return readComponent(field, depth);
}

function readTranslation(field: Field, depth: number): Component {
  const key = field.require("translate").string();
  const items = field.get("with")?.requireItems() ?? [];
  const args = items.map((item) => readArgument(item, depth));
  const fallback = lenientField(field, "fallback", ({ node }) => node.type === "string");
  return { type: "translatable", key, args, ...(fallback && { fallback: fallback.string() }), ...BARE };
}

function readScore(score: Field): Component {
  const name = score.require("name").string();
  const objective = score.require("objective").string();
  const value = score.get("value")?.as({ strict: false, json: true }).string();
  score.finish();
  return { type: "score", name, objective, ...(value !== undefined && { value }), ...BARE };
}

function readNbt(field: Field, depth: number): Component {
  const present = SOURCES.filter((source) => field.peek(source));
  const source =
    readChoice(field, "source", present) ??
    present[0] ??
    field.fail('"nbt" needs one of "block", "entity" and "storage"');
  const flag = (key: string): boolean | undefined =>
    lenientField(field, key, ({ node }) => typeof node.value !== "object")
      ?.as({ strict: false })
      .boolean();
  const component: NbtComponent = {
    type: "nbt",
    path: field.require("nbt").string(),
    source,
    target: field.require(source).string(),
    ...(flag("interpret") && { interpret: true }),
    ...(flag("plain") && { plain: true }),
    ...readEmbedded(field, "separator", depth),
    ...BARE,
  };
  const hasBothFlags = component.interpret && component.plain;
  forgiveProblem(field, hasBothFlags ? PLAIN_WITH_INTERPRET : nbtProblem(component, NEWEST));
  return component;
}

function readProperties(field: Field): PlayerProfile["properties"] {
  const { node } = field;
  if (node.type === "compound") {
    return node.value.flatMap(([name, values]) =>
      (field.as({}, values).items() ?? []).map((value) => ({ name, value: value.string() })),
    );
  }
  return field.requireItems().map((item) => {
    const signature = item.get("signature")?.string();
    return {
      name: item.require("name").string(),
      value: item.require("value").string(),
      ...(signature !== undefined && { signature }),
    };
  });
}

function readProfile(field: Field): PlayerProfile {
  if (field.node.type !== "compound") return { name: field.string() };
  const profile: Mutable<PlayerProfile> = {};
  for (const key of ["name", "texture", "cape", "elytra"] as const) {
    const text = field.get(key)?.string();
    if (text !== undefined) profile[key] = text;
  }
  const id = field.get("id")?.uuid();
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

function readObject(field: Field, depth: number): Component {
  const present = (["atlas", "player"] as const).filter((kind) => field.peek(kind === "atlas" ? "sprite" : kind));
  const fallback = readEmbedded(field, "fallback", depth);
  const kind = readChoice(field, "object", present) ?? present[0];
  if (kind === "atlas") {
    const atlas = field.get("atlas");
    return {
      type: "sprite",
      sprite: readId(field.require("sprite")),
      ...(atlas && { atlas: readId(atlas) }),
      ...fallback,
      ...BARE,
    };
  }
  const profile = readProfile(field.require("player"));
  forgiveProblem(field, profileProblem(profile));
  return { type: "playerHead", profile, hat: field.get("hat")?.boolean() ?? true, ...fallback, ...BARE };
}

/** The content of a compound, as a component without style or children. */
export function readContent(field: Field, depth: number): Component {
  const present = kindsIn(field);
  const kind = readChoice(field, "type", present) ?? present.find((name) => isWellFormed(field, name)) ?? present[0];
  switch (kind) {
    case "text":
      return textOf(field.require("text").string());
    case "translatable":
      return readTranslation(field, depth);
    case "keybind":
      return { type: "keybind", key: field.require("keybind").string(), ...BARE };
    case "score":
      return readScore(field.require("score"));
    case "selector": {
      const pattern = field.require("selector");
      forgiveProblem(pattern, selectorProblem(pattern.string(), NEWEST));
      return { type: "selector", pattern: pattern.string(), ...readEmbedded(field, "separator", depth), ...BARE };
    }
    case "nbt":
      return readNbt(field, depth);
    case "object":
      return readObject(field, depth);
    default:
      field.repair(
        "a component needs one of text, translate, keybind, score, selector, nbt, sprite and player",
        "it has empty text",
      );
      return textOf("");
  }
}
