// The content that a standalone, such as `{@p}` or `{translate="key"}`, stands for.
import type { AllayEntry, AllayEntryValues } from "../../../grammars/allay/nodes.js";
import { BARE, textOf, type Component, type TranslationArgument } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import type { Mutable } from "../../model/style.js";
import { readArgument } from "../../serializers/game/read-content.js";
import type { Scope } from "./scope.js";

type Key = AllayEntry["key"];
type Values = Partial<Mutable<AllayEntryValues>>;

/** Each kind of standalone, and the other keys that it takes. */
const KINDS: Partial<Record<Key, readonly Key[]>> = {
  selector: ["separator"],
  translate: ["with"],
  score: [],
  key: [],
  nbt: ["block", "entity", "storage", "separator", "interpret"],
};
const NBT_SOURCES = ["block", "entity", "storage"] as const;

/** Of two entries with one key, the last counts. */
function valuesOf(entries: readonly AllayEntry[], scope: Scope): Values {
  const values: Values = {};
  for (const { key, value, start, end } of entries) {
    scope.chargeExpansion(end - start);
    Object.assign(values, { [key]: typeof value === "string" ? scope.fill(value) : value });
  }
  return values;
}

function checkKeys(values: Values, span: Span, scope: Scope): void {
  const keys = Object.keys(values) as Key[];
  const [kind, ...otherKinds] = keys.filter((key) => KINDS[key]);
  if (!kind || otherKinds.length > 0)
    scope.fail("allay/standalone", "a standalone needs exactly one of a selector, translate, score, key and nbt", span);
  for (const key of keys) {
    if (key !== kind && !KINDS[kind]!.includes(key))
      scope.call.warn("allay/ignored", `${key} has no effect beside ${kind}`, scope.site ?? span);
  }
}

function separatorOf({ separator }: Values): { separator?: Component } {
  return separator === undefined ? {} : { separator: textOf(separator) };
}

/** `with` is a list of arguments, or a single one. */
function argumentsOf(values: Values, scope: Scope, depth: number): TranslationArgument[] {
  if (!values.with) return [];
  const field = scope.json(values.with);
  return field.mapItems((item) => readArgument(item, depth + 1)) ?? [readArgument(field, depth + 1)];
}

function nbtOf(values: Values, span: Span, scope: Scope): Component {
  const [source, ...otherSources] = NBT_SOURCES.filter((key) => key in values);
  if (!source || otherSources.length > 0)
    scope.fail("allay/standalone", "nbt needs exactly one of block, entity and storage", span);
  return {
    type: "nbt",
    path: values.nbt!,
    source,
    target: values[source]!,
    ...(values.interpret && { interpret: true }),
    ...separatorOf(values),
    ...BARE,
  };
}

export function readStandalone(entries: readonly AllayEntry[], span: Span, scope: Scope, depth: number): Component {
  const values = valuesOf(entries, scope);
  checkKeys(values, span, scope);
  const { selector, key, score, translate } = values;
  if (selector !== undefined) return { type: "selector", pattern: selector, ...separatorOf(values), ...BARE };
  if (key !== undefined) return { type: "keybind", key: `key.${key}`, ...BARE };
  if (score) return { type: "score", name: scope.fill(score[0]), objective: scope.fill(score[1]), ...BARE };
  if (translate === undefined) return nbtOf(values, span, scope);
  return { type: "translatable", key: translate, args: argumentsOf(values, scope, depth), ...BARE };
}
