import type { Call } from "../../core/context.js";
import { Excerpt } from "../../core/excerpt.js";
import { Expansion, type ReplacementFinder } from "../../core/expansion.js";
import { replacementsOf } from "../../core/markup-template.js";
import { hasMarkupValue, isMarkupValue } from "../../core/markup.js";
import { followsBackslash } from "../../core/mask.js";
import type { Placeholders } from "../../core/options.js";
import type { Component } from "../../model/component.js";
import { checkTagOptions } from "../custom-tags.js";
import type { TagReadOptions } from "../tag-options.js";
import { SECTION_CODE } from "./escape.js";
import { notePlaceholders, replacementsIn } from "./markup-values.js";
import type { StyleWatcher } from "./style-watcher.js";
import { Reducer, type EmbeddedDialect, type SharedState } from "./reducer.js";
import type { TagValues } from "./value-tags.js";

/** What a language's entry is read with. */
export interface Translating {
  readonly args: readonly Component[];
  readonly watcher: StyleWatcher;
}

function byLowerCase(values: Placeholders): Map<string, unknown> {
  const named = new Map<string, unknown>();
  for (const name of Object.keys(values)) named.set(name.toLowerCase(), values[name]);
  return named;
}

function valuesOf({ placeholders, filling }: TagReadOptions, args?: readonly Component[]): TagValues | undefined {
  const given = filling?.values ?? placeholders;
  return given || args ? { named: byLowerCase(given ?? {}), args, filling } : undefined;
}

function sharedState(
  options: TagReadOptions,
  call: Call,
  values: TagValues | undefined,
  embedded?: EmbeddedDialect,
): SharedState {
  checkTagOptions(options);
  const isStandard = !(options.customTags ?? options.allowedTags);
  return { options, call, values, isStandard, embedded, takesNotes: true };
}

export function readTags(input: string, options: TagReadOptions, call: Call, embedded: EmbeddedDialect): Component {
  return new Reducer(new Excerpt(input), sharedState(options, call, valuesOf(options), embedded)).reduce();
}

const SECTION_CODES = new RegExp(SECTION_CODE, "gi");

function refuseLegacyCodes(input: string, call: Call): void {
  for (const { index: start } of input.matchAll(SECTION_CODES)) {
    const span = { start, end: start + 2 };
    const code = input.slice(span.start, span.end);
    call.failOrNote("minimessage/legacy-code", `the legacy code ${code} is not allowed in MiniMessage`, span);
    call.notes?.add({ kind: "invalid", ...span });
  }
}

function readSource(source: string, shared: SharedState, watcher: StyleWatcher | undefined): Component {
  if (source.includes("§")) refuseLegacyCodes(source, shared.call);
  return new Reducer(new Excerpt(source), shared, 0, watcher).reduce();
}

const BARE_TAG = /<[^<>:'"\\/]+>/g;
const BARE_TAG_OR_ARGUMENT = new RegExp(`${BARE_TAG.source}|<arg(?:ument)?:\\d+>`, "gi");

function withMarkupValues(input: string, { named, args }: TagValues, call: Call): Expansion {
  // In a language's entry, `<arg:0>` is the translation's argument and not the value named `0`.
  const pattern = args ? BARE_TAG : BARE_TAG_OR_ARGUMENT;
  function lookUp(name: string): string | undefined {
    const value = named.get(name.toLowerCase());
    return isMarkupValue(value) ? value.source : undefined;
  }
  const find: ReplacementFinder = (part) =>
    replacementsOf(part, pattern, lookUp, ({ start }) => !followsBackslash(part, start));
  return new Expansion(input, (text) => replacementsIn(text, find, call), call);
}

export function readMessage(input: string, options: TagReadOptions, call: Call, translating?: Translating): Component {
  const values = valuesOf(options, translating?.args);
  const shared = sharedState(options, call, values);
  const watcher = translating?.watcher;
  if (!options.placeholders || !hasMarkupValue(options.placeholders)) return readSource(input, shared, watcher);
  const expansion = withMarkupValues(input, values!, call);
  const component = expansion.read(call, () => readSource(expansion.text, shared, watcher));
  notePlaceholders(expansion, call);
  return component;
}

export const readMiniMessage = (input: string, options: TagReadOptions, call: Call): Component =>
  readMessage(input, options, call);
