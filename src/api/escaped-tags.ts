// A message with codes often has tags too. Its reader takes them for text, and the target's writer escapes them.
// `convert` gives the warning, because neither of those knows the other's format.
import type { Call } from "../core/context.js";
import type { AnyFormat, MarkupWord } from "../core/format.js";
import { weaklyMemoized } from "../core/memoized.js";
import type { ReadOptions } from "../core/options.js";
import { withoutUsage } from "../core/usage.js";
import { isOnlyCodes, isTagWord } from "../core/vocabulary.js";
import type { Component } from "../model/component.js";
import { show } from "../model/error.js";
import { runsOf } from "../model/runs.js";
import type { Span } from "../model/source.js";

/** The groups are the name, and the colon before any arguments. An argument in quotes may hold other tags. */
const TAG = /<!?(#?\w{1,30})(?:(:)(?:[^<>'\n]|'[^'\n]{0,200}'){1,200})?>/g;
const HEX_COLOR = /^#[\da-f]{6}$/i;
const CODE = /[&§][\da-fk-or]/gi;

/** Enough of the text on each side of a tag to judge it by. */
const CONTEXT = 200;

/** `<red>` in `/dye <red>`, `<red> <green>` or `the value <red>.` A tag that styles is closed, or text touches it. */
export function isArgument(text: string, { start, end }: Span): boolean {
  const tag = text.slice(start, end);
  if (!/^<\w+>$/.test(tag)) return false;
  const isClosed = text.slice(end, end + CONTEXT).includes(`</${tag.slice(1)}`);
  if (isClosed) return false;
  if (start === 0) return text.startsWith(" <", end);
  const upToTag = text.slice(Math.max(0, start - CONTEXT), end).replace(CODE, "");
  const isInUsage = withoutUsage(upToTag).endsWith(" ");
  const hasTextRightAfter = /[^\s,.)\]|]/.test(text.charAt(end));
  return isInUsage || !hasTextRightAfter;
}

/** Each format's tags are kept, because its vocabulary takes longer to make than a message takes to convert. */
const tagsOf = weaklyMemoized((format: AnyFormat): ReadonlyMap<string, MarkupWord> => {
  const words = format.vocabulary?.({}).filter(isTagWord) ?? [];
  return new Map(words.map((word) => [word.name, word]));
});

/** The tags in a text that would work in a format. */
function* tagsIn(text: string, format: AnyFormat): Generator<{ tag: string; name: string; span: Span }> {
  const known = tagsOf(format);
  if (known.size === 0) return;
  for (const { 0: tag, 1: name = "", 2: colon, index: start } of text.matchAll(TAG)) {
    const word = known.get(name);
    const works = word ? !word.needsArguments || colon !== undefined : HEX_COLOR.test(name);
    if (works) yield { tag, name, span: { start, end: start + tag.length } };
  }
}

/** The tags that are still text after reading. An option may have read others, or filled them as placeholders. */
function tagsShownBy(component: Component, format: AnyFormat): Set<string> {
  const texts = runsOf(component).map((run) => (run.type === "text" ? run.text : ""));
  const shown = new Set<string>();
  for (const { tag } of tagsIn(texts.join(""), format)) shown.add(tag);
  return shown;
}

interface Conversion {
  readonly source: AnyFormat;
  readonly target: AnyFormat;
  readonly options: ReadOptions;
}

/** Where the source format has only codes, warns of the first tag that it left as text and that the target has. */
export function warnOfEscapedTag(component: Component, { source, target, options }: Conversion, call: Call): void {
  const input = call.source;
  if (!call.listener || !input?.includes("<") || tagsOf(source).size > 0) return;
  const hasTag = !tagsIn(input, target).next().done;
  if (!hasTag || !isOnlyCodes(source.vocabulary?.(options) ?? [])) return;
  const shown = tagsShownBy(component, target);
  for (const { tag, name, span } of tagsIn(input, target)) {
    if (!shown.has(tag) || isArgument(input, span)) continue;
    const message = `${show(tag)} is text in ${source.name}, so it is escaped; the option mixed reads tags among codes`;
    return call.warn("hint/other-dialect", message, span, { tag: name });
  }
}
