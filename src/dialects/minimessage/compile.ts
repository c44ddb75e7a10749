// A MiniMessage template. What a formatter tag does depends on its value, so a fill that has one reads the message again.
import { Call } from "../../core/context.js";
import type { ReplacementFinder } from "../../core/expansion.js";
import { nameOfSlot, PLACEHOLDER_OR_ARGUMENT, writtenSlots } from "../../core/filler.js";
import type { CompiledMessage } from "../../core/format.js";
import { compileWithMarkup, replacementsOf, type TemplateDialect } from "../../core/markup-template.js";
import type { Diagnostic, Placeholders } from "../../core/options.js";
import { maskAndParse, type Masking, type Readable } from "../../core/template.js";
import { valueOrList } from "../../core/values.js";
import type { TagReadOptions } from "../tag-options.js";
import { replacementsIn } from "./markup-values.js";
import { TemplateTags } from "./template-tags.js";

const MASKING: Masking = { pattern: PLACEHOLDER_OR_ARGUMENT, checkValue: valueOrList };

/** The names of the plain placeholders and of the tags, in the order of the source. */
function namesInOrder(source: string, plainNames: string[], tags: TemplateTags): string[] {
  if (tags.places.size === 0) return plainNames;
  const places = new Map(tags.places);
  for (const { original, start } of writtenSlots(source, PLACEHOLDER_OR_ARGUMENT)) {
    const name = nameOfSlot(original);
    places.set(name, Math.min(start, places.get(name) ?? start));
  }
  return [...new Set([...plainNames, ...tags.places.keys()])].sort((a, b) => places.get(a)! - places.get(b)!);
}

/** Runs `read`, and puts its warnings about the tags of `tagNames` into `held` instead of reporting them. */
function holdingWarnings<Result>(tagNames: Set<string>, held: Diagnostic[], call: Call, read: () => Result): Result {
  const { listener } = call;
  if (!listener || call.notes) return read();
  call.listener = (found) => {
    if (found.tag !== undefined && tagNames.has(found.tag.toLowerCase())) held.push(found);
    else listener(found);
  };
  try {
    return read();
  } finally {
    call.listener = listener;
  }
}

function compileSource(
  format: Readable,
  source: string,
  options: TagReadOptions,
  call: Call,
  known: Placeholders,
): CompiledMessage {
  const parse = (reading: Call, readerValues?: Placeholders): CompiledMessage =>
    maskAndParse(format, source, options, reading, { ...MASKING, readerValues });
  const tags = new TemplateTags(source, options, known);
  const knownReaderValues = tags.readerValuesOf(known);
  const held: Diagnostic[] = [];
  const parsed = holdingWarnings(tags.awaitingValue, held, call, () => parse(call, knownReaderValues));
  return {
    names() {
      // A formatter that has its value shows one branch, and the others may have placeholders too.
      const unformatted = knownReaderValues ? parse(new Call({ limits: call.limits }, source)) : parsed;
      return namesInOrder(source, unformatted.names(), tags);
    },
    fill(values, fillCall: Call) {
      const readerValues = tags.readerValuesOf(values);
      const mustParseAgain = values !== known && (readerValues ?? knownReaderValues) !== undefined;
      if (mustParseAgain) return parse(fillCall, readerValues).fill(values, fillCall);
      for (const warning of held) fillCall.listener?.(warning);
      return parsed.fill(values, fillCall);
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
    compile: (source, reading, known) => compileSource(format, source, options, reading, known),
  };
  return compileWithMarkup(dialect, input, options.placeholders, call);
}
