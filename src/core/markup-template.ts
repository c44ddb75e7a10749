// A template with markup values. They change the message's source, so other ones need another reading.
import type { Span } from "../model/source.js";
import type { Call } from "./context.js";
import { Expansion, type Replacement } from "./expansion.js";
import { nameOfSlot, writtenSlots } from "./filler.js";
import type { CompiledMessage } from "./format.js";
import { hasMarkupValue, isMarkupValue } from "./markup.js";
import type { Placeholders } from "./options.js";

/** The source of the markup value that a name has, if it has one. */
export type MarkupLookup = (name: string) => string | undefined;

/** What a dialect does for a template. */
export interface TemplateDialect {
  findReplacements(text: string, lookUp: MarkupLookup, call: Call): Iterable<Replacement>;
  /** Parses a source that has its markup values in it. */
  compile(source: string, call: Call): CompiledMessage;
}

/** For the matches of a pattern that have a markup value and are placeholders. */
export function* replacementsOf(
  text: string,
  pattern: RegExp,
  lookUp: MarkupLookup,
  isPlaceholder: (span: Span) => boolean,
): Generator<Replacement> {
  for (const { start, end, original } of writtenSlots(text, pattern)) {
    const name = nameOfSlot(original);
    const source = lookUp(name);
    if (source !== undefined && isPlaceholder({ start, end })) yield { start, end, name, text: source };
  }
}

export const markupIn =
  (values: Placeholders): MarkupLookup =>
  (name) => {
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    return isMarkupValue(value) ? value.source : undefined;
  };

const withoutMarkup = (values: Placeholders): Placeholders =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => !isMarkupValue(value)));

/** `given` has the values that are known already. A fill with the same markup does not read the message again. */
export function compileWithMarkup(
  dialect: TemplateDialect,
  input: string,
  given: Placeholders | undefined,
  call: Call,
): CompiledMessage {
  const expand = (values: Placeholders, expanding: Call): Expansion =>
    new Expansion(input, (text) => dialect.findReplacements(text, markupIn(values), expanding), expanding);
  const first = given && hasMarkupValue(given) ? expand(given, call) : undefined;
  const source = first?.text ?? input;
  const compiled = first ? first.read(call, () => dialect.compile(source, call)) : dialect.compile(source, call);
  return {
    names: () => (first ? [...new Set([...first.names, ...compiled.names()])] : compiled.names()),
    fill(values, filling: Call) {
      if (!first && !hasMarkupValue(values)) return compiled.fill(values, filling);
      const expansion = first && values === given ? first : expand(values, filling);
      return expansion.read(filling, () => {
        const message = expansion.text === source ? compiled : dialect.compile(expansion.text, filling);
        return message.fill(withoutMarkup(values), filling);
      });
    },
  };
}
