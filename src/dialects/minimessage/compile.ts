// A MiniMessage template. What a formatter tag does depends on its value, so a fill that has one reads the message again.
import type { Call } from "../../core/context.js";
import type { ReplacementFinder } from "../../core/expansion.js";
import { nameOfSlot, PLACEHOLDER_OR_ARGUMENT, writtenSlots } from "../../core/filler.js";
import type { CompiledMessage } from "../../core/format.js";
import { compileWithMarkup, replacementsOf, type TemplateDialect } from "../../core/markup-template.js";
import { followsBackslash } from "../../core/mask.js";
import type { Diagnostic, Placeholders } from "../../core/options.js";
import { compileHidden, type Masking, type Readable } from "../../core/template.js";
import { valueOrList } from "../../core/values.js";
import { hasCustomTag } from "../custom-tags.js";
import type { TagReadOptions } from "../tag-options.js";
import { replacementsIn } from "./markup-values.js";
import { tagNamed } from "./tag-table.js";
import { isArgumentTag, takesArguments } from "./value-tags.js";

const MASKING: Masking = { pattern: PLACEHOLDER_OR_ARGUMENT, checkValue: valueOrList };

/** The name of a tag with arguments, and the start of the first one. */
const TAG_START = /<(\w[\w.-]{0,63}):(?!\/\/)['"]?([^<>:'"]{0,20})/g;
const NUMBER_FORMAT = /^(?:[#0,]+\.[#0]|\d+#)/;

/** The tags of a source that a value may give a meaning. */
interface ValueTags {
  /** The name of each tag with arguments, in lower case. */
  readonly formatterNames: Set<string>;
  /** The numbers in the rarer spellings of `<arg:0>`, such as `<arg:'0'/>`, which are not masked. */
  readonly argumentNames: Set<string>;
  /** The names of those that count as placeholders, and where each is first written. */
  readonly places: Map<string, number>;
  /** Their tags' names in lower case. */
  readonly placeholderTags: Set<string>;
}

function valueTagsIn(source: string, options: TagReadOptions): ValueTags {
  const tags: ValueTags = {
    formatterNames: new Set(),
    argumentNames: new Set(),
    places: new Map(),
    placeholderTags: new Set(),
  };
  for (const { 1: written = "", 2: argument = "", index } of source.matchAll(TAG_START)) {
    const tagName = written.toLowerCase();
    if (followsBackslash(source, index) || hasCustomTag(options, tagName)) continue;
    const number = isArgumentTag(tagName) ? /^\d+/.exec(argument)?.[0] : undefined;
    const name = number === undefined ? written : `${Number(number)}`;
    tags.formatterNames.add(tagName);
    const isMasked = source.startsWith(`<${written}:${name}>`, index);
    if (number !== undefined && !isMasked) tags.argumentNames.add(name);
    // A built-in tag is no placeholder, unless it is meant for a number, as `<score:'0.0'>` is.
    if (tagNamed(tagName) && !NUMBER_FORMAT.test(argument)) continue;
    tags.placeholderTags.add(tagName);
    if (!tags.places.has(name)) tags.places.set(name, index);
  }
  return tags;
}

/** The names of the plain placeholders and of the tags, in the order of the source. */
function namesInOrder(source: string, plainNames: readonly string[], tags: ValueTags): string[] {
  const places = new Map(tags.places);
  for (const { original, start } of writtenSlots(source, PLACEHOLDER_OR_ARGUMENT)) {
    const name = nameOfSlot(original);
    places.set(name, Math.min(start, places.get(name) ?? start));
  }
  return [...new Set([...plainNames, ...tags.places.keys()])].sort((a, b) => places.get(a)! - places.get(b)!);
}

/** The values that the reader must put in itself, or undefined if there are none. */
function readerValuesOf(values: Placeholders, { formatterNames, argumentNames }: ValueTags): Placeholders | undefined {
  if (formatterNames.size + argumentNames.size === 0) return undefined;
  const wanted: [string, Placeholders[string]][] = [];
  for (const name in values) {
    const value = values[name]!;
    if (argumentNames.has(name) || (takesArguments(value) && formatterNames.has(name.toLowerCase())))
      wanted.push([name, value]);
  }
  return wanted.length > 0 ? Object.fromEntries(wanted) : undefined;
}

/** Runs `read`, and holds back its warnings about tags that a value may yet give a meaning. */
function holdingWarnings<Result>(tags: ValueTags, held: Diagnostic[], call: Call, read: () => Result): Result {
  const { listener } = call;
  if (!listener || call.notes) return read();
  call.listener = (found) => {
    if (found.tag !== undefined && tags.placeholderTags.has(found.tag.toLowerCase())) held.push(found);
    else listener(found);
  };
  try {
    return read();
  } finally {
    call.listener = listener;
  }
}

function compileSource(format: Readable, source: string, options: TagReadOptions, call: Call): CompiledMessage {
  const tags = valueTagsIn(source, options);
  const held: Diagnostic[] = [];
  const compiled = holdingWarnings(tags, held, call, () => compileHidden(format, source, options, call, MASKING));
  return {
    names: () => (tags.places.size > 0 ? namesInOrder(source, compiled.names(), tags) : compiled.names()),
    fill(values, filling: Call) {
      const readerValues = readerValuesOf(values, tags);
      if (readerValues)
        return compileHidden(format, source, options, filling, { ...MASKING, readerValues }).fill(values, filling);
      for (const warning of held) filling.listener?.(warning);
      return compiled.fill(values, filling);
    },
  };
}

/** `format` is one whose reader is MiniMessage's. */
export function compileTags(format: Readable, input: string, options: TagReadOptions, call: Call): CompiledMessage {
  const dialect: TemplateDialect = {
    findReplacements(text, lookUp, expanding) {
      const find: ReplacementFinder = (part) =>
        replacementsOf(part, MASKING.pattern, lookUp, (span) => format.isPlaceholder!(part, span, options));
      return replacementsIn(text, find, expanding);
    },
    compile: (source, reading) => compileSource(format, source, options, reading),
  };
  return compileWithMarkup(dialect, input, options.placeholders, call);
}
