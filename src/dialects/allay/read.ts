import { body, DELIMITER } from "../../../grammars/allay/grammar.js";
import { run } from "../../../grammars/combinators/run.js";
import { invalidOption, type Call } from "../../core/context.js";
import { followsBackslash } from "../../core/mask.js";
import type { Readable } from "../../core/template.js";
import type { Component } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import { defineFromCode, defineSection, settingsFor } from "./definitions.js";
import type { AllayReadOptions } from "./options.js";
import { Definitions, Reducer } from "./reducer.js";

export function findDelimiter(input: string, { delimiter }: AllayReadOptions): Span | undefined {
  if (delimiter !== undefined && (typeof delimiter !== "string" || delimiter === ""))
    invalidOption("delimiter", delimiter, "some text");
  const text = delimiter ?? DELIMITER.exec(input)?.[0];
  const start = text === undefined ? -1 : input.indexOf(text);
  return start < 0 ? undefined : { start, end: start + text!.length };
}

function readAllay(input: string, options: AllayReadOptions, call: Call): Component {
  const definitions = new Definitions();
  if (options.definitions !== undefined) defineFromCode(options.definitions, definitions, call);
  const delimiter = findDelimiter(input, options);
  try {
    if (delimiter) defineSection(input.slice(0, delimiter.start), definitions, call);
    const from = input.length - input.slice(delimiter?.end).trimStart().length;
    const content = run(body, input.trimEnd(), settingsFor(definitions, call, from));
    return new Reducer(definitions, call).wrap(content, definitions.parent, 0);
  } catch (error) {
    call.rethrow(error, "allay/syntax");
  }
}

export const allayReader: Readable = {
  read: readAllay,
  isPlaceholder(source, { start, end }) {
    const before = source.slice(Math.max(0, start - 80), start);
    if (source[start] === "\\") return false;
    // In `%0%1` the percent signs belong to a template's own slots.
    if (source[start] === "%") return !/^%\d+%\d/.test(source.slice(start, end + 1));
    return (
      !followsBackslash(source, start) && !(source[start] === "<" ? /hover_text\s*=\s*$/ : /\$\w+\s*=\s*$/).test(before)
    );
  },
};
