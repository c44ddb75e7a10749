// Where markup values go in a template.
import type { Call } from "../../core/context.js";
import { Expansion, type MarkupReplacement } from "../../core/expansion.js";
import { PLACEHOLDER } from "../../core/filler.js";
import { markupIn, replacementsOf, type MarkupLookup } from "../../core/markup-template.js";
import type { Placeholders } from "../../core/options.js";
import type { Span } from "../../model/source.js";

/** `&{red}` is a directive, and `{{` an escape. */
export const isPlaceholder = (source: string, { start }: Span): boolean =>
  source[start] !== "{" || !/[&{]/.test(source[start - 1] ?? "");

export const findReplacements = (text: string, lookUp: MarkupLookup): Iterable<MarkupReplacement> =>
  replacementsOf(text, PLACEHOLDER, lookUp, (span) => isPlaceholder(text, span));

/** The option `placeholders` fills only variables. */
export function expandVariables(input: string, values: Placeholders, call: Call): Expansion {
  const find = (text: string): Iterable<MarkupReplacement> =>
    replacementsOf(
      text,
      PLACEHOLDER,
      markupIn(values),
      (span) => text[span.start] === "{" && isPlaceholder(text, span),
    );
  return new Expansion(input, find, call);
}
