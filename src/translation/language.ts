import { jsonDocument } from "../../grammars/json.js";
import { run } from "../../grammars/combinators/run.js";
import { Call, choice, invalidOption } from "../core/context.js";
import { InksacError, show } from "../model/error.js";
import { entryReadersOf, withEntryReaders } from "./markup-entries.js";

/** Translation templates by key. */
export type Language = ReadonlyMap<string, string>;

/** The game's loader turns `%d` and `%.2f` into `%s`, even in `%%d`, where the `%` is escaped. */
export const rewriteNumbers = (template: string): string => template.replace(/%(\d+\$)?[\d.]*[df]/g, "%$1s");

function* langEntries(text: string): Generator<[string, string]> {
  for (const line of text.split(/\r\n|[\r\n]/)) {
    const equals = line.indexOf("=");
    if (equals >= 0 && !line.startsWith("#")) yield [line.slice(0, equals), line.slice(equals + 1)];
  }
}

function jsonEntries(text: string): [string, string][] {
  const call: Call = new Call({}, text);
  try {
    const root = run(jsonDocument, text, { maxDepth: call.limits.depth });
    if (root.type !== "compound") call.fail("language/invalid", "a language file is one JSON object", root);
    return root.value.map(([key, node]) => {
      if (typeof node.value === "object") call.fail("language/invalid", `the value of ${show(key)} is not text`, node);
      return [key, node.type === "string" ? node.value : text.slice(node.start, node.end)];
    });
  } catch (error) {
    call.rethrow(error, "language/invalid");
  }
}

/** A number or a boolean becomes text, as it does in a file. */
function objectEntries(source: unknown): [string, string][] {
  // `instanceof` would miss an object from another realm.
  const kind = Object.prototype.toString.call(source).slice("[object ".length, -1);
  if (!["Object", "Module", "Map"].includes(kind))
    throw new InksacError("input/invalid", `expected a string, a plain object or a Map, got ${show(source)}`);
  const entries = kind === "Map" ? [...(source as Map<unknown, unknown>)] : Object.entries(source as object);
  return entries.map(([key, value]: [unknown, unknown]) => {
    if (typeof value !== "string" && typeof value !== "number" && typeof value !== "boolean")
      throw new InksacError("language/invalid", `the value of ${show(key)} is not text`);
    return [String(key), String(value)];
  });
}

/** The entries of a file's text or of an object, as they are written. */
export function languageEntries(source: string | object, type: "json" | "lang"): Iterable<[string, string]> {
  choice("the type", type, ["json", "lang"]);
  if (typeof source !== "string") return objectEntries(source);
  const withoutBom = source.replace(/^\ufeff/, "");
  return type === "lang" ? langEntries(withoutBom) : jsonEntries(withoutBom);
}

/**
 * Reads the text of a `.json` or `.lang` language file as the game does. It also takes an object or a Map of templates
 * by key, such as the `language` of minecraft-data.
 *
 * @example
 * ```ts
 * import { loadLanguage } from "inksac";
 *
 * loadLanguage("shop.price=%d coins", "lang").get("shop.price"); // => "%s coins"
 * loadLanguage({ "shop.price": "%d coins" }).get("shop.price"); // => "%s coins"
 * ```
 */
export function loadLanguage(source: string | object, type: "json" | "lang" = "json"): Language {
  return new Map(Array.from(languageEntries(source, type), ([key, template]) => [key, rewriteNumbers(template)]));
}

export function checkLanguage(language: Language): Language {
  return typeof language?.get === "function"
    ? language
    : invalidOption("language", language, "a Map, as loadLanguage gives");
}

/** One language in which each key comes from the first of `languages` that has it: the locale, then its fallbacks. */
export function layerLanguages(...languages: Language[]): Language {
  const layered = new Map(languages.toReversed().flatMap((language) => [...checkLanguage(language)]));
  if (!languages.some(entryReadersOf)) return layered;
  return withEntryReaders(layered, (key) => {
    const owner = languages.find((language) => language.has(key));
    return owner && entryReadersOf(owner)?.(key);
  });
}
