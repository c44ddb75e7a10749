import type { Call } from "../../core/context.js";
import { followsBackslash } from "../../core/mask.js";
import type { Readable } from "../../core/template.js";
import type { Component } from "../../model/component.js";
import type { Span } from "../../model/source.js";
import { analyzeAllay } from "./analyze.js";
import { defineFromCode, defineSection } from "./definitions.js";
import type { AllayReadOptions } from "./options.js";
import { Definitions } from "./scope.js";
import { bodySpan, findDelimiter, parseBody, reduceBody } from "./sections.js";

function readAllay(input: string, options: AllayReadOptions, call: Call): Component {
  if (call.notes) return analyzeAllay(input, options, call, call.notes);
  const definitions = new Definitions();
  if (options.definitions !== undefined) defineFromCode(options.definitions, definitions, call);
  const delimiter = findDelimiter(input, options);
  try {
    if (delimiter) defineSection(input.slice(0, delimiter.start), definitions, call);
    return reduceBody(parseBody(input, bodySpan(input, delimiter), definitions, call), definitions, call);
  } catch (error) {
    call.rethrow(error, "allay/syntax");
  }
}

function isPlaceholder(source: string, { start, end }: Span): boolean {
  const opener = source[start];
  if (opener === "\\") return false;
  // In `%0%1` the percent signs belong to a template's own slots.
  if (opener === "%") return !/^%\d+%\d/.test(source.slice(start, end + 1));
  if (followsBackslash(source, start)) return false;
  // `hover_text=<word>` is a hover, and `$name={word}` a template.
  const keyBefore = opener === "<" ? /hover_text\s*=\s*$/ : /\$\w+\s*=\s*$/;
  return !keyBefore.test(source.slice(Math.max(0, start - 80), start));
}

export const allayReader: Readable = { takesNotes: true, read: readAllay, isPlaceholder };
