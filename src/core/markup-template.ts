// A template with markup values. They change the message's source, so a fill with other markup parses it again.
import type { Component } from "../model/component.js";
import type { Span } from "../model/source.js";
import type { Call } from "./context.js";
import { Expansion, type MarkupReplacement } from "./expansion.js";
import { nameOfSlot, writtenSlots } from "./filler.js";
import type { CompiledMessage } from "./format.js";
import { hasMarkupValue, isMarkupValue } from "./markup.js";
import type { Placeholders } from "./options.js";

/** The source of the markup value that a name has, if it has one. */
export type MarkupLookup = (name: string) => string | undefined;

/** What a dialect does for a template. */
export interface TemplateDialect {
  findReplacements(text: string, lookUp: MarkupLookup, call: Call): Iterable<MarkupReplacement>;
  /** Parses a source that has its markup values in it. `known` has the other values that are given already. */
  compile(source: string, call: Call, known: Placeholders): CompiledMessage;
}

/** The replacements for those matches of a pattern that have a markup value and are placeholders. */
export function* replacementsOf(
  text: string,
  pattern: RegExp,
  lookUp: MarkupLookup,
  isPlaceholder: (span: Span) => boolean,
): Generator<MarkupReplacement> {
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

/** `placeholders` has the values that are known already. A fill with the same markup does not read the message again. */
export function compileWithMarkup(
  dialect: TemplateDialect,
  input: string,
  placeholders: Placeholders | undefined,
  call: Call,
): CompiledMessage {
  const expand = (values: Placeholders, expanding: Call): Expansion =>
    new Expansion(input, (text) => dialect.findReplacements(text, markupIn(values), expanding), expanding);
  const given = placeholders ?? {};
  const givenExpansion = hasMarkupValue(given) ? expand(given, call) : undefined;
  const known = givenExpansion ? withoutMarkup(given) : given;
  const source = givenExpansion?.text ?? input;
  const compile = (): CompiledMessage => dialect.compile(source, call, known);
  const compiled = givenExpansion ? givenExpansion.read(call, compile) : compile();

  function fillExpanded(expansion: Expansion, others: Placeholders, fillCall: Call): Component {
    return expansion.read(fillCall, () => {
      const message = expansion.text === source ? compiled : dialect.compile(expansion.text, fillCall, others);
      return message.fill(others, fillCall);
    });
  }

  return {
    names: () => (givenExpansion ? [...new Set([...givenExpansion.names, ...compiled.names()])] : compiled.names()),
    fill(values, fillCall: Call) {
      if (!givenExpansion && !hasMarkupValue(values)) return compiled.fill(values, fillCall);
      if (givenExpansion && values === given) return fillExpanded(givenExpansion, known, fillCall);
      return fillExpanded(expand(values, fillCall), withoutMarkup(values), fillCall);
    },
  };
}
