// The two parts of an input: its definition section, if it has one, and its body.
import { body, DELIMITER } from "../../../grammars/allay/grammar.js";
import type { AllayContent } from "../../../grammars/allay/nodes.js";
import { run } from "../../../grammars/combinators/run.js";
import { invalidOption, type Call } from "../../core/context.js";
import type { Component } from "../../model/component.js";
import { styled } from "../../model/group.js";
import type { Span } from "../../model/source.js";
import { settingsFor } from "./definitions.js";
import type { AllayNotes } from "./notes.js";
import type { AllayReadOptions } from "./options.js";
import { Reducer } from "./reducer.js";
import { Scope, type Definitions } from "./scope.js";

export function findDelimiter(input: string, { delimiter }: AllayReadOptions): Span | undefined {
  if (delimiter !== undefined && (typeof delimiter !== "string" || delimiter === ""))
    invalidOption("delimiter", delimiter, "some text");
  const text = delimiter ?? DELIMITER.exec(input)?.[0];
  const start = text === undefined ? -1 : input.indexOf(text);
  return start < 0 ? undefined : { start, end: start + text!.length };
}

/** The body is what follows the delimiter, without the white space at its ends. */
export function bodySpan(input: string, delimiter: Span | undefined): Span {
  return { start: input.length - input.slice(delimiter?.end).trimStart().length, end: input.trimEnd().length };
}

/** It may throw a `GrammarError`. */
export function parseBody(input: string, { start, end }: Span, definitions: Definitions, call: Call): AllayContent {
  return run(body, input.slice(0, end), settingsFor(definitions, call, start));
}

export function reduceBody(content: AllayContent, definitions: Definitions, call: Call, notes?: AllayNotes): Component {
  const scope = new Scope(definitions, call);
  const pieces = new Reducer(scope, notes).pieces(content, 0);
  const component = styled(pieces, new Reducer(scope).style(definitions.parent, 0));
  notes?.finish(component);
  return component;
}
