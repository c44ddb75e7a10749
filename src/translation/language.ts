import { jsonDocument } from "../../grammars/json.js";
import { run } from "../../grammars/combinators/run.js";
import { checkText } from "../core/call.js";
import { Call, choice, invalidOption } from "../core/context.js";
import { show } from "../model/error.js";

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

/**
 * Reads the text of a `.json` or `.lang` language file as the game does.
 *
 * @example
 * ```ts
 * import { loadLanguage } from "inksac";
 *
 * loadLanguage("shop.price=%d coins", "lang").get("shop.price"); // => "%s coins"
 * ```
 */
export function loadLanguage(text: string, type: "json" | "lang" = "json"): Language {
  checkText(text);
  choice("the type", type, ["json", "lang"]);
  const withoutBom = text.replace(/^\ufeff/, "");
  const entries = type === "lang" ? langEntries(withoutBom) : jsonEntries(withoutBom);
  return new Map(Array.from(entries, ([key, template]) => [key, rewriteNumbers(template)]));
}

export function checkLanguage(language: Language): Language {
  return typeof language?.get === "function"
    ? language
    : invalidOption("language", language, "a Map, as loadLanguage gives");
}

/** One language in which each key comes from the first of `languages` that has it: the locale, then its fallbacks. */
export function layerLanguages(...languages: Language[]): Language {
  return new Map(languages.toReversed().flatMap((language) => [...checkLanguage(language)]));
}
