// The mistakes that people make with tags. A plugin's own tags and placeholders look just like them.
import type { Mask } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import { show } from "../../../model/error.js";
import type { Span } from "../../../model/source.js";
import { asDiagnostic, error, warning } from "../../diagnostics.js";
import { spanOf } from "./codes.js";
import type { Dialect } from "../dialect.js";
import { intendedArgument, intendedTag } from "./misspellings.js";
import { standsAsWord } from "../placeholders.js";

const didYouMean = (guess: string | undefined): string => (guess ? `; did you mean "${guess}"?` : "");

function unknownTag(name: string, span: Span, text: string, dialect: Dialect): Diagnostic | undefined {
  const tags = dialect.format.tags!;
  const tag = text.slice(span.start, span.end);
  const unknown = `there is no tag ${show(name)}`;
  if (name.startsWith("#")) return error("check/misspelt", unknown + didYouMean("#rrggbb"), span);
  const [, glued = ""] = /^([a-z]+)[ =]?#[\da-f]{6}/i.exec(name) ?? [];
  if (tags.knows(glued)) return error("check/misspelt", `${unknown}; a ":" must follow "${glued}"`, span);

  const hasArguments = tag.includes(":");
  const guess = intendedTag(name, hasArguments, tags);
  const isCloser = tag.startsWith("</");
  if (!guess || standsAsWord(text, span) || (isCloser && text.lastIndexOf(`<${name}`, span.start) >= 0))
    return undefined;
  // A word in another language is often one slip from a tag. Only its use can show that it is meant as one.
  const effect = dialect.effectOf(tag.replace(name, guess.name));
  const isUsedAsStyle =
    /^[\p{L}\p{N}]/u.test(text.slice(span.end)) || tag === text || text.includes(`</${name}>`, span.end);
  const isCertain = !guess.isBorrowed && effect !== "none" && effect !== "reset" && (hasArguments || isUsedAsStyle);
  return { ...(isCertain ? error : warning)("check/misspelt", unknown + didYouMean(guess.name), span), tag: name };
}

/**
 * A reader's warning as a finding, or undefined if it is only about a plugin's own placeholder. `mayBeOpen` has the
 * tags that earlier lines of the same list open, which plugins often join. Invalid ones are added to it.
 */
export function judgeTag(
  found: Diagnostic,
  text: string,
  dialect: Dialect,
  mask: Mask,
  mayBeOpen: Set<string>,
): Diagnostic | undefined {
  const { tag: name, span } = found;
  const { tags } = dialect.format;
  if (!tags || name === undefined || !span) return found;
  if (!tags.knows(name)) return mask.occursIn(name) ? undefined : unknownTag(name, span, text, dialect);
  if (found.code.endsWith("/unmatched-close"))
    return mayBeOpen.has(name.toLowerCase()) ? undefined : { ...found, severity: "error" };
  if (!/\/(?:invalid|ignored)-tag$/.test(found.code)) return found;
  // `<key>` and `<color>` without arguments are placeholders, and so is what completes `<color:{team}>`.
  const tag = text.slice(span.start, span.end);
  const isBare = !tag.includes(":") && !name.startsWith("#");
  const isCompleted = (mask.occursIn(tag) || /\$\w|[%{]/.test(tag)) && !intendedArgument(tag);
  mayBeOpen.add(name.toLowerCase());
  return isBare || isCompleted
    ? undefined
    : asDiagnostic({ code: found.code, reason: found.message + didYouMean(intendedArgument(tag)), span });
}

/** `#fffff` is a number to the reader, and so another colour than its author meant. */
export function* shortHexColors(text: string): Generator<Diagnostic> {
  for (const { 0: tag, index } of text.matchAll(/<(?:#|(?:gradient|transition|colou?r|c):)[^<>]{1,200}>/gi)) {
    for (const match of tag.matchAll(/(?<=[<:])#(?:[\da-f]{1,5}|[\da-f]{7})(?=[:>])/gi)) {
      const { start, end } = spanOf(match);
      const read = `#${match[0].slice(1).padStart(6, "0").slice(-6)}`;
      yield warning("check/misspelt", `${show(match[0])} does not have six digits, and is read as ${read}`, {
        start: index + start,
        end: index + end,
      });
    }
  }
}
