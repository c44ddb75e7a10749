// A tag that is shown as text because one of its brackets or quotes is missing: `<red Hello`, `<hover:show_text:'It's'>`.
import { followsBackslash } from "../../../../core/mask.js";
import { show } from "../../../../model/error.js";
import { error } from "../../../diagnostics.js";
import type { Dialect } from "../../dialect.js";
import type { Mistake } from "../../report.js";
import { replacing, spanOf, withFix, type ReadText } from "../rule.js";

/** One way to break a tag. The first group of its pattern is the tag's name. */
interface Breakage {
  readonly pattern: RegExp;
  /** Set if the tag has arguments. Otherwise its name must be one that works alone. */
  readonly hasArguments?: boolean;
  describe(name: string, written: string): string;
  /** What to write in place of the match, if that is certain. */
  readonly repaired?: (written: string) => string | undefined;
}

const NAME = "([a-z_]{3,}|#[\\da-fA-F]{6})";
const pattern = (source: string): RegExp => new RegExp(source, "g");

const BREAKAGES: readonly Breakage[] = [
  {
    // `<hover:show_text:'It's'>`: the start of a tag with arguments, which the reader did not take for one
    pattern: pattern(`<${NAME}:`),
    hasArguments: true,
    describe: (name) =>
      `this <${name}:…> is shown as text, since the quotes or brackets up to here do not pair up; ` +
      `put each value between two ' and end each tag with >, and write \\' for a ' inside`,
  },
  {
    // `<\red>`
    pattern: pattern(`<\\\\${NAME}>`),
    describe: (name, written) => `${written} has a backslash, and is shown as text; write </${name}>`,
    repaired: (written) => written.replace("\\", "/"),
  },
  {
    // `< red>`, `</ red>`, `<red >`
    pattern: pattern(`<(?=\\/? |\\/?[\\w#]+ >) ?\\/? ?${NAME} ?>`),
    describe: (_, written) =>
      `${show(written)} has a space, and is shown as text; write ${written.replaceAll(" ", "")}`,
    // `< reset >` may be the label of a button.
    repaired: (written) => (/^< \w+ >$/.test(written) ? undefined : written.replaceAll(" ", "")),
  },
  {
    // `<red Hello`
    pattern: pattern(`<\\/?${NAME}(?![a-z_:])(?![^<>]*>)`),
    describe: (_, written) => `${show(written)} lacks its ">", and is shown as text; write ${written}>`,
  },
  {
    // `red>Hello`, `Hello/red>`
    pattern: pattern(`(?<=^|[\\s>])\\/?${NAME}>|(?<![<\\s])\\/${NAME}>`),
    describe: (_, written) => `${show(written)} lacks its "<", and is shown as text; write <${written}`,
  },
];

function isTagName(name: string, hasArguments: boolean, { words }: Dialect): boolean {
  if (name.startsWith("#")) return !hasArguments;
  const word = words.find((known) => known.name === name);
  if (!word) return false;
  if (hasArguments) return word.needsArguments === true || word.effect === "paint";
  // `</hover` is a broken tag too, while `<key` is more likely a placeholder.
  const isEventOrFont = word.effect === "style" && name.length > 3;
  return !word.needsArguments || isEventOrFont;
}

export function* brokenTag({ reading, masked, tags }: ReadText): Generator<Mistake> {
  if (!reading?.dialect.hasTags || !/[<>]/.test(masked)) return;
  // A message with an escaped tag explains the markup, and its other examples need not work.
  if (/\\<\w/.test(masked)) return;
  const tagStarts = new Set(tags.map(({ start }) => start));
  const tagEnds = new Set(tags.map(({ end }) => end));
  for (const { pattern, hasArguments = false, describe, repaired } of BREAKAGES) {
    for (const match of masked.matchAll(pattern)) {
      const [written] = match;
      const name = (match[1] ?? match[2])!;
      const span = spanOf(match);
      const isRead = written.startsWith("<") ? !repaired && tagStarts.has(span.start) : tagEnds.has(span.end);
      if (isRead || followsBackslash(masked, span.start) || !isTagName(name, hasArguments, reading.dialect)) continue;
      const found = { ...error("check/broken-tag", describe(name, written), span), tag: name };
      const fixed = repaired?.(written);
      yield withFix(found, `Change to ${fixed}`, fixed ? [replacing(span, fixed)] : undefined);
      // What follows a broken tag is misread, so a second finding would only be a guess.
      return;
    }
  }
}
